import { hydrate } from 'svelte';
import App from './App.svelte';

// The elements start on the server's HTML first, and the test says when to hydrate.
Object.assign(window, { hydrate: () => void hydrate(App, { target: document.querySelector('#app')! }) });

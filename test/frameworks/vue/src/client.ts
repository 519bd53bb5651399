import { createWebHistory } from 'vue-router';
import { createApp } from './app';

// The elements start on the server's HTML first, and the test says when to hydrate.
Object.assign(window, { hydrate: async () => void (await createApp(createWebHistory())).mount('#app') });

import { readFileSync, writeFileSync } from 'node:fs';
import { render } from 'svelte/server';
import App from './App.svelte';

writeFileSync('dist/index.html', readFileSync('dist/index.html', 'utf8').replace('<!--app-->', render(App).body));

import { readFileSync, writeFileSync } from 'node:fs';
import { createMemoryHistory } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { createApp } from './app';

const html = await renderToString(await createApp(createMemoryHistory()));
writeFileSync('dist/index.html', readFileSync('dist/index.html', 'utf8').replace('<!--app-->', html));

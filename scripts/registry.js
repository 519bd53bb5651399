// The registry of tags, read from its source so that it is there before anything is built.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { inProject } from './project.js';

const source = readFileSync(inProject('src/elements/registry.ts'), 'utf8');
const { code } = transformSync(source, { loader: 'ts' });

export const { folderOf, MODULES_FOLDER, REGISTRY, scriptFileName } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

export function entryOf(tag) {
  return REGISTRY.find((entry) => entry.tag === tag);
}

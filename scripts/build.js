// Writes dist/: modules and types for bundlers in lib/, and scripts and a style sheet for pages.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeClassicScripts, writeModules } from './build-scripts.js';
import { minifyCss } from './bundler-plugins.js';
import { inProject, runNode } from './project.js';
import { writeTemplateTypes } from './template-types.js';

/** These are checked with the rest of the source, but no entry of the package leads to them. */
const UNSHIPPED_FOLDERS = ['dist/lib/bundles', 'dist/lib/builder'];

rmSync(inProject('dist'), { recursive: true, force: true });
runNode('node_modules/typescript/bin/tsc');
await writeClassicScripts();
await writeModules();
writeFileSync(inProject('dist/scroll-story.css'), minifyCss(readFileSync(inProject('src/scroll-story.css'), 'utf8')));
for (const folder of UNSHIPPED_FOLDERS) rmSync(inProject(folder), { recursive: true, force: true });
writeTemplateTypes();

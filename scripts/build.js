// Writes dist/: modules and types for bundlers in lib/, and scripts and a style sheet for pages.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeClassicScripts, writeModules } from './build-scripts.js';
import { minifyCss } from './bundler-plugins.js';
import { inProject, runNode } from './project.js';
import { folderOf, REGISTRY } from './registry.js';
import { writeTemplateTypes } from './template-types.js';

/** These are checked with the rest of the source, but no entry of the package leads to them. */
const UNSHIPPED_FOLDERS = ['dist/lib/bundles', 'dist/lib/builder'];

/**
 * An element's `placeholder.css` reserves the layout that it will take, so that the page does not jump when a deferred
 * script arrives. None may pin anything, or hide it for good: if the script never comes, all of the page must be readable.
 */
function writePlaceholderStyles() {
  const paths = REGISTRY.map((entry) => inProject('src', folderOf(entry), 'placeholder.css')).filter(existsSync);
  const sheets = paths.map((path) => readFileSync(path, 'utf8'));
  writeFileSync(inProject('dist/scroll-story.css'), minifyCss(sheets.join('\n')));
}

rmSync(inProject('dist'), { recursive: true, force: true });
runNode('node_modules/typescript/bin/tsc');
await writeClassicScripts();
await writeModules();
writePlaceholderStyles();
for (const folder of UNSHIPPED_FOLDERS) rmSync(inProject(folder), { recursive: true, force: true });
writeTemplateTypes();

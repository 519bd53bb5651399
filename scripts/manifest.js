// Writes what is made from the registry and the elements' JSDoc: custom-elements.json, the reference, and each tag's
// entry in package.json. With --check, it fails when they are out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { analyseElements } from './analyse-elements.js';
import { inProject, readJson } from './project.js';
import { renderReference } from './reference.js';
import { folderOf, REGISTRY } from './registry.js';

function toJson(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Tools look for the modules in the published package. */
function withPublishedPaths(json) {
  return json.replace(/"\/?src\/(?<module>.+?)\.[jt]s"/g, '"dist/lib/$<module>.js"');
}

function withTagExports(packageJson) {
  const exports = { ...packageJson.exports };
  for (const entry of REGISTRY) {
    const index = `./dist/lib/${folderOf(entry)}/index`;
    exports[`./${entry.tag}`] = { types: `${index}.d.ts`, default: `${index}.js` };
  }
  return { ...packageJson, exports };
}

function isUpToDate(file, content) {
  return existsSync(inProject(file)) && readFileSync(inProject(file), 'utf8') === content;
}

const manifest = analyseElements();
const files = {
  'custom-elements.json': withPublishedPaths(toJson(manifest)),
  'docs/reference.md': renderReference(manifest),
  'package.json': toJson(withTagExports(readJson('package.json'))),
};

for (const [file, content] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(inProject(file), content);
  } else if (!isUpToDate(file, content)) {
    console.error(`${file} is out of date. Run "npm run manifest".`);
    process.exitCode = 1;
  }
}

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { readElements } from '../../scripts/elements.js';
import { LAYERS } from '../../scripts/import-rules.js';
import { inProject, readJson } from '../../scripts/project.js';
import { REGISTRY } from '../../scripts/registry.js';

const read = (file) => readFileSync(inProject('src', file), 'utf8');
const files = readdirSync(inProject('src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

/** The source files that one imports, for types too. */
function importsOf(file) {
  return ts
    .preProcessFile(read(file), true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'));
}

test('no file imports itself by any path', () => {
  const cleared = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), `a circle: ${[...path.slice(path.indexOf(file)), file].join(' > ')}`);
    if (cleared.has(file)) return;
    for (const imported of importsOf(file)) visit(imported, [...path, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
  assert.ok(importsOf('engine/engine.ts').includes('engine/subject.ts'));
});

test('every folder has its place in the import rules, and none imports an entry of the package', () => {
  const nested = files.filter((file) => file.includes('/'));
  assert.deepEqual(new Set(nested.map((file) => file.split('/')[0])), new Set(LAYERS.flat()));
  const importsEntry = (file) => !file.startsWith('bundles/') && importsOf(file).some((each) => !each.includes('/'));
  assert.deepEqual(nested.filter(importsEntry), []);
});

test('the engine names no tag', () => {
  const tagInString = RegExp(`['"\`](${REGISTRY.map(({ tag }) => tag).join('|')})['"\`]`);
  assert.deepEqual(
    files.filter((file) => file.startsWith('engine/') && tagInString.test(read(file))),
    [],
  );
});

test('"step" is only offered on the elements that read it', () => {
  const offers = ({ attributes }) => attributes.some(({ name, deprecated }) => name === 'step' && !deprecated);
  const withoutStep = (elements) =>
    elements.filter((element) => !offers(element)).map((each) => each.tagName ?? each.name);
  assert.deepEqual(withoutStep(readElements()), ['scroll-step', 'scroll-story']);
  assert.deepEqual(withoutStep(readJson('dist/html-data.json').tags), ['scroll-step', 'scroll-story']);
  const [common] = /## Common attributes.*?## Range/s.exec(readFileSync(inProject('docs/reference.md'), 'utf8'));
  assert.doesNotMatch(common, /`step`/);
});

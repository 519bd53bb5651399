import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { readElements } from '../../scripts/elements.js';
import { inProject } from '../../scripts/project.js';
import { ALL, open } from '../support/driver.js';
import { MANUAL, playSnippet, snippets } from '../support/manual.js';

for (const { name, html } of snippets) test(`${name} plays with no warning`, () => playSnippet(html));

test('the manifest describes exactly the attributes that each element has', async () => {
  const page = await open('', { head: ALL });
  for (const { tagName, attributes, events } of readElements()) {
    const observed = await page.evaluate((tag) => customElements.get(tag).observedAttributes, tagName);
    assert.deepEqual(attributes.map(({ name }) => name).sort(), observed.sort());
    assert.deepEqual(
      [...attributes, ...events].filter(({ description }) => !description),
      [],
    );
  }
});

test('every link between pages leads somewhere', () => {
  for (const file of MANUAL) {
    const prose = readFileSync(inProject(file), 'utf8').replace(/`[^`\n]*`/g, '');
    for (const [, path] of prose.matchAll(/\]\((?!http|#)([^)#]+)/g)) {
      assert.ok(existsSync(inProject(dirname(file), path)), `${file} links to ${path}`);
    }
  }
});

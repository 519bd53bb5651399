import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { inProject } from '../../scripts/project.js';
import { ALL, gap, open } from './driver.js';

export const MANUAL = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every `html` code block that holds one of our tags. Script tags with a `src` are left out, as test pages have their own. */
export const snippets = MANUAL.flatMap((file) =>
  [...readFileSync(inProject(file), 'utf8').matchAll(/^```html\n(.*?)^```/gms)]
    .map(([, html], i) => ({ name: `${file} #${i + 1}`, html: html.replace(/<script src.*\n+/g, '') }))
    .filter(({ html }) => /<[a-z]+-[a-z]+/.test(html)),
);

/** Scrolls through a snippet, which may use the demo's pictures, and describes what its elements hold. */
export async function playSnippet(html) {
  const page = await open(gap(600) + html + gap(900), { head: `<base href="/site/">${ALL}` });
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  for (let top = 600; top < height + 900; top += 900) await page.scroll(top);
  assert.deepEqual(page.warnings, []);
  assert.deepEqual(await page.evaluate(() => spy.events.filter(({ phase }) => phase === 'error')), []);
  const elements = await page.$$eval('[state]', (all) =>
    all.map((element) => ({
      tag: element.localName,
      owner: element.parentElement.closest('[state]')?.localName,
      progress: element.progress,
      // WordPress curls quotes and joins dashes in text.
      text: element.textContent.replace(/[^\p{L}\d]/gu, ''),
      staged: element.querySelectorAll(':scope > [slot=stage]').length,
      attributes: element
        .getAttributeNames()
        .map((name) => `${name}=${element.getAttribute(name).replace(/\s+/g, ' ')}`),
    })),
  );
  assert.ok(elements.length);
  await page.close();
  return elements;
}

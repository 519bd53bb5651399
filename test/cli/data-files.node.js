import { writeXlsx } from 'hucre';
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseStory, renderStory } from '../../dist/lib/markdown/index.js';
import { inProject } from '../../scripts/project.js';
import { scratchFolder, scrollStory } from '../support/commands.js';
import { visit } from '../support/driver.js';

const FERRIES = readFileSync(inProject('test/fixtures/ferries.xlsx'));

function build(name, data, settings = '') {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), data);
  writeFileSync(
    join(folder, 'story.md'),
    `---\ntitle: T\n---\n---\ndata: ${name}\nsort: rows\n${settings}\n---\n## A\nText`,
  );
  return { folder, ...scrollStory(folder, ['build', 'story.md', '-o', 'out/index.html']) };
}

/** The values on the bars of the built page, and the notes and messages under them. */
async function shownIn(folder) {
  const page = await visit(pathToFileURL(join(folder, 'out/index.html')).href);
  await page.locator('scroll-chart').scrollIntoViewIfNeeded();
  await page.locator('[part=value]').first().waitFor();
  return (await page.locator('[part=value], #notes, #message').allTextContents()).filter(Boolean);
}

test('a sheet of a workbook is written into the page', async () => {
  const { folder, status, stderr } = build('f.xlsx', FERRIES, 'sheet: ferries\ny: On time\nunit: "%"');
  assert.deepEqual([status, stderr], [0, '']);
  assert.deepEqual(await shownIn(folder), ['7%', '91.5%', '100%', 'Source: made up']);
  assert.equal(existsSync(join(folder, 'out/scroll-story.xlsx.js')), false);
});

test('a long sheet stays in its file, and brings the script that opens it', async () => {
  const rows = [['n', 'v'], ...Array.from({ length: 2001 }, (_, i) => [i, 1])];
  const { folder, status } = build('long.xlsx', await writeXlsx({ sheets: [{ name: 'A', rows }] }), 'chart: line');
  assert.equal(status, 0);
  for (const name of ['long.xlsx', 'scroll-story.xlsx.js']) assert.ok(existsSync(join(folder, 'out', name)), name);
});

test('a wrong sheet and a damaged workbook stop the build, with their causes', () => {
  const wrong = build('f.xlsx', FERRIES, 'sheet: Feries');
  assert.match(wrong.stderr, /story.md:\d+: f.xlsx: there is no sheet "Feries" \(did you mean "Ferries"\?\)/);
  const damaged = build('f.xlsx', FERRIES.subarray(0, 900));
  assert.match(damaged.stderr, /f.xlsx: this is not an .xlsx workbook, or it is damaged/);
  assert.deepEqual([wrong.status, damaged.status], [1, 1]);
});

test('a doubt is a warning that names the setting, and the page shows what the build read', async () => {
  const data = 'Leeds;1.250;0,5\nLEEDS;2.125;1,5\nYork;3.000;2,5';
  assert.match(build('a.csv', data).stderr, /warning: a.csv: .*Add "decimal: comma" to confirm/);
  const { folder, stderr } = build('a.csv', data, 'decimal: point');
  assert.equal(stderr, '');
  assert.deepEqual(await shownIn(folder), [
    '3.375',
    '3',
    'Several rows are added up for Leeds.\nCounting “LEEDS” as “Leeds”.',
  ]);
});

test("another tool's values for header, encoding and x_scale are passed over with a warning", () => {
  const { status, stderr } = build('a.csv', 'a,b\nx,1', 'header: Big news\nencoding: none\nx_scale: sqrt');
  assert.deepEqual([status, stderr.match(/warning: (header|encoding|x_scale): expected/g).length], [0, 3]);
});

test('prose and code that start with such a word are not taken for settings', () => {
  const story = '# T\n\nText\n\n---\nheader: my thoughts\n\n---\n\n## A\n```yaml\nencoding: utf-8\n```';
  assert.match(renderStory(parseStory(story)), /header: my thoughts[^]*encoding: utf-8/);
});

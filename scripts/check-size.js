// Opens one page of each kind, and reports the gzipped bytes of script that it loads. It fails when one has grown by
// more than a tenth over the table in docs/performance.md. With --record, it rewrites that table. It needs dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../test/support/browsers.js';
import { inProject, root } from './project.js';
import { REGISTRY, scriptFileName } from './registry.js';
import { listen, serveFolder } from './static-server.js';

const RECORD = 'docs/performance.md';
const HEADINGS = '| Kind of page | Through the loader | With classic scripts |\n|---|---|---|\n';
const MOST_GROWTH = 1.1;

const storyWith = (stage) => `<scroll-story>${stage}<scroll-step>Text</scroll-step></scroll-story>`;

/** Each kind's markup, and the classic scripts that it needs. */
const PAGES = {
  'A story': { html: storyWith('<p slot="stage">Stage</p>'), scripts: ['core'] },
  Layers: { html: '<plx-layer effect="fade-up">Text</plx-layer>', scripts: ['core'] },
  'A sequence': {
    html: '<frame-sequence src="/docs/story.webp /docs/story.webp"></frame-sequence>',
    scripts: ['core'],
  },
  'A video sequence': {
    html: '<frame-sequence src="/test/fixtures/one-keyframe.webm"></frame-sequence>',
    scripts: ['core', 'video'],
  },
  'A story with a counter': {
    html: storyWith('<scroll-counter slot="stage">9</scroll-counter>'),
    scripts: ['core', 'widgets'],
  },
  'A chart story': {
    html: storyWith('<scroll-chart slot="stage" src="/demo/data/river.csv"></scroll-chart>'),
    scripts: ['core', 'chart'],
  },
  'A story with a scene': { html: storyWith('<markdy-scene slot="stage"></markdy-scene>'), scripts: ['core', 'scene'] },
  'A Markdown story': { html: '<scroll-markdown src="/LICENSE"></scroll-markdown>', scripts: ['all'] },
};

/** Runs in the page. */
function hasStarted(tags) {
  return [...document.querySelectorAll(tags)].every((element) => element.hasAttribute('state') && element.count !== 0);
}

async function measure(browser, origin, html, scripts) {
  const page = await browser.newPage();
  let bytes = 0;
  page.on('request', (request) => {
    if (request.resourceType() !== 'script') return;
    bytes += gzipSync(readFileSync(inProject(new URL(request.url()).pathname)), { level: 9 }).length;
  });
  const tags = scripts.map((script) => `<script src="/dist/${scriptFileName(script)}"></script>`);
  await page.route(`${origin}/`, (route) =>
    route.fulfill({ contentType: 'text/html', body: `<!doctype html>${tags.join('')}${html}` }),
  );
  await page.goto(`${origin}/`);
  await page.waitForFunction(hasStarted, REGISTRY.map(({ tag }) => tag).join(','));
  await page.close();
  return bytes;
}

async function measurePages() {
  const server = await listen(serveFolder(root));
  const browser = await launchChromium();
  try {
    const rows = [];
    for (const [kind, { html, scripts }] of Object.entries(PAGES)) {
      const loader = await measure(browser, server.origin, html, ['auto']);
      rows.push({ kind, loader, classic: await measure(browser, server.origin, html, scripts) });
    }
    return rows;
  } finally {
    await browser.close();
    server.close();
  }
}

function writeTable(rows) {
  const withCommas = (bytes) => bytes.toLocaleString('en');
  const lines = rows.map(
    ({ kind, loader, classic }) => `| ${kind} | ${withCommas(loader)} | ${withCommas(classic)} |\n`,
  );
  return HEADINGS + lines.join('');
}

/** The table as it stands in the record, up to the empty line after it. */
function findTable(record) {
  const start = record.indexOf(HEADINGS);
  if (start < 0) throw Error(`${RECORD} has no table with these headings:\n${HEADINGS}`);
  return record.slice(start, record.indexOf('\n\n', start) + 1);
}

function readTable(table) {
  const rows = table.matchAll(/^\| (?<kind>.+) \| (?<loader>[\d,]+) \| (?<classic>[\d,]+) \|$/gm);
  const toBytes = (text) => Number(text.replaceAll(',', ''));
  return [...rows].map(({ groups }) => ({
    kind: groups.kind,
    loader: toBytes(groups.loader),
    classic: toBytes(groups.classic),
  }));
}

function checkGrowth(rows, recordedRows) {
  for (const row of rows) {
    const recorded = recordedRows.find(({ kind }) => kind === row.kind);
    for (const way of ['loader', 'classic']) {
      if (recorded && row[way] <= recorded[way] * MOST_GROWTH) continue;
      console.error(
        `${row.kind} (${way}) is ${row[way]} bytes, and ${RECORD} records ${recorded?.[way] ?? 'nothing'}.`,
      );
      console.error('If a feature needs the bytes, run "npm run size -- --record" and give the reason in the commit.');
      process.exitCode = 1;
    }
  }
}

const record = readFileSync(inProject(RECORD), 'utf8');
const rows = await measurePages();
console.log(`Bytes of script after gzip:\n\n${writeTable(rows)}`);
if (process.argv.includes('--record'))
  writeFileSync(inProject(RECORD), record.replace(findTable(record), writeTable(rows)));
else checkGrowth(rows, readTable(findTable(record)));

// Compares the formats that `scroll-story frames` writes, each at the command's own size and quality.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { inProject } from '../../scripts/project.js';
import { COUNT, FOLDER, makeFootage } from './footage.js';
import { PAGES } from './frames.js';
import { compare } from './harness.js';
import { table } from './report.js';
import { COLUMNS, measureScrubbing, ourSequence } from './scrubbing.js';

const FORMATS = { JPEG: 'jpg', WebP: 'webp', AVIF: 'avif' };
/**
 * AVIF takes seconds a frame to write, so fewer pictures are made, and each is served under several URLs.
 * With this many, one of them is frame 123, which `measureScrubbing` looks for.
 */
const PICTURES = 18;

/** The frames are kept until the encoder changes. */
function folderFor(format) {
  const encoder = readFileSync(inProject('dist/lib/cli/frames/encoder.js'));
  const version = createHash('sha256').update(encoder).digest('hex').slice(0, 12);
  return `/.cache/formats-${version}/${format}`;
}

function listPictures(format) {
  return JSON.parse(readFileSync(inProject(folderFor(format), 'frames.json'), 'utf8')).frames;
}

async function makeFrames(format) {
  const output = inProject(folderFor(format));
  if (existsSync(`${output}/repeated.json`)) return;
  console.log(`Writing the ${format} frames...`);
  const command = [inProject('dist/lib/cli/main.js'), 'frames', inProject(FOLDER, 'clip.mp4')];
  await promisify(execFile)(process.execPath, [...command, '-o', output, '--count', PICTURES, '--format', format]);
  const names = listPictures(format);
  const urls = Array.from({ length: COUNT }, (_, frame) => {
    const nearest = names[Math.round((frame * (PICTURES - 1)) / (COUNT - 1))];
    return `/alias/${frame}${folderFor(format)}/${nearest}`;
  });
  writeFileSync(`${output}/repeated.json`, JSON.stringify(urls));
}

function meanKilobytes(format) {
  const sizes = listPictures(format).map((name) => statSync(inProject(folderFor(format), name)).size);
  return sizes.reduce((sum, size) => sum + size) / sizes.length / 1000;
}

/** Adds the CPU time of all the browser's processes, which is where decoding shows. */
async function measureWithAllProcesses(tab, html, name) {
  const session = await tab.browser.newBrowserCDPSession();
  async function cpuSeconds() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }
  async function scroll(frames, stride) {
    const before = await cpuSeconds();
    const figures = await tab.scroll(frames, stride);
    allProcesses = (((await cpuSeconds()) - before) * 1000) / frames;
    return figures;
  }
  let allProcesses;
  const figures = await measureScrubbing({ ...tab, scroll }, html, name);
  return { ...figures, allProcesses };
}

export async function run() {
  await makeFootage();
  const pages = { 'no library': PAGES['no library'] };
  for (const [name, format] of Object.entries(FORMATS)) {
    await makeFrames(format);
    pages[name] = ourSequence(`src="${folderFor(format)}/repeated.json"`);
  }
  const results = await compare(pages, measureWithAllProcesses);
  for (const [name, format] of Object.entries(FORMATS)) results[name].weight = meanKilobytes(format);
  table(`${COUNT} frames of 1080p`, results, { weight: 'kB a frame', allProcesses: 'all processes, ms', ...COLUMNS });
}

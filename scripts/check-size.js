import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from './project.js';

/** Bytes after gzip. */
const BUDGETS = {
  'scroll-story.js': 30_000,
  'scroll-story.widgets.js': 18_000,
  'scroll-story.chart.js': 45_000,
  'scroll-story.scene.js': 24_000,
  'scroll-story.all.js': 260_000,
  'scroll-story.video.js': 78_000,
  'scroll-story.css': 1_000,
};

for (const file of readdirSync(inProject('dist')).filter((name) => /^scroll-story.*\.(js|css)$/.test(name))) {
  const size = gzipSync(readFileSync(inProject('dist', file)), { level: 9 }).length;
  const fits = size <= BUDGETS[file];
  console.log(`${file}: ${size} bytes gzipped, ${fits ? 'within' : 'OVER'} its budget of ${BUDGETS[file]}`);
  if (!fits) process.exitCode = 1;
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/project.js';
import { scratchFolder, succeed } from '../support/commands.js';
import { repeat } from '../support/markup.js';
import { median, RUNS } from './harness.js';
import { table, target } from './report.js';

const sectionOf = (i) => `---
chart: bar
data: rain
x: town
y: mm
---
## Section ${i}

${'A sentence with *emphasis* and a [link](#section-0). '.repeat(8)}

![A picture](picture.svg)

${repeat(3, (step) => `::step{focus="Town ${step}"}\nThe text of a **step**.\n::\n\n`)}`;

/** Milliseconds for the whole command, with the start of Node. */
export function timeBuild(sections, dist = 'dist') {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'story.md'),
    `---\ntitle: Rain\ndata: { rain: rain.csv }\n---\n${repeat(sections, sectionOf)}`,
  );
  writeFileSync(join(folder, 'rain.csv'), `town,mm\n${repeat(20, (i) => `Town ${i},${500 + i}\n`)}`);
  writeFileSync(join(folder, 'picture.svg'), '<svg xmlns="http://www.w3.org/2000/svg"/>');
  const once = () => {
    const began = performance.now();
    succeed(folder, process.execPath, inProject(dist, 'lib/cli/main.js'), 'build', 'story.md');
    return performance.now() - began;
  };
  return median(Array.from({ length: RUNS }, once));
}

export function run() {
  const [one, some, many] = [1, 100, 1000].map((sections) => timeBuild(sections));
  table(
    'Sections',
    { 1: { time: one }, 100: { time: some }, 1000: { time: many } },
    { time: 'scroll-story build, ms' },
  );
  target('100 sections, ms', some, { most: 1000 });
  target('1,000 sections against 100, above the cost of one', (many - one) / (some - one), { most: 999 / 99 });
}

// `npm run bench` runs every suite, and `npm run bench -- layers steps` those named.
import { cpus } from 'node:os';
import { RUNS, server, withTab } from './harness.js';

const SUITES = ['layers', 'steps', 'frames', 'video', 'charts', 'build'];
const asked = process.argv.length > 2 ? process.argv.slice(2) : SUITES;

try {
  const unknown = asked.find((name) => !SUITES.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${SUITES.join(', ')}`);
  const version = await withTab(({ browser }) => browser.version());
  console.log(
    `Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}, median of ${RUNS}. Ratios are above the page with no library.`,
  );
  for (const name of asked) await (await import(`./${name}.js`)).run();
} finally {
  server.close();
}

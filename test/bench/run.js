// `npm run bench` runs every suite, and `npm run bench -- layers steps` those named.
// With `--against COMMIT`, it compares this code with that commit instead of with the peers.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { COMPARISONS } from './against.js';
import { RUNS, server, withTab } from './harness.js';
import { buildCommit } from './other-commit.js';

const SUITES = ['layers', 'steps', 'frames', 'formats', 'video', 'charts', 'tables', 'text', 'build'];

try {
  const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
  const asked = positionals.length > 0 ? positionals : SUITES;
  const unknown = asked.find((name) => !SUITES.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${SUITES.join(', ')}`);
  const otherDist = values.against && buildCommit(values.against);
  const version = await withTab(({ browser }) => browser.version());
  console.log(
    `Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}, median of ${RUNS}. Ratios are above the page with no library.`,
  );
  for (const name of asked) {
    // The tables suite always has the first release as its peer.
    if (otherDist && COMPARISONS[name]) await COMPARISONS[name](otherDist);
    else await (await import(`./${name}.js`)).run();
  }
} finally {
  server.close();
}

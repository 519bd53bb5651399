// Runs the tests in Chromium or, with --all, in three engines and against the real frameworks and CMS too.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject, root } from './project.js';

const all = process.argv.includes('--all');
const tallyFile = inProject('.cache/tally.jsonl');
let brokenRuns = 0;

function run(args, env) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, TALLY_FILE: tallyFile, ...env },
  });
  if (status !== 0) brokenRuns++;
}

const nodeTests = readdirSync(inProject('test'), { recursive: true })
  .filter((file) => !file.includes('node_modules') && (file.endsWith('.node.js') || (all && file.endsWith('.slow.js'))))
  .map((file) => `test/${file}`)
  .sort();
const reporters = ['spec', './test/support/tally.js'].flatMap((name) => [
  `--test-reporter=${name}`,
  '--test-reporter-destination=stdout',
]);

mkdirSync(inProject('.cache'), { recursive: true });
writeFileSync(tallyFile, '');
run(['--test', '--test-concurrency=1', ...reporters, ...nodeTests]);
for (const ENGINE of all ? ['chromium', 'firefox', 'webkit'] : ['chromium'])
  run(['node_modules/@web/test-runner/dist/bin.js'], { ENGINE });

const counts = readFileSync(tallyFile, 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => JSON.parse(line));
const total = (key) => counts.reduce((sum, each) => sum + each[key], 0);
// A runner that crashes has failed, even though it counted no test.
const failed = Math.max(total('failed'), brokenRuns);
console.log(`\n${total('skipped')} skipped\n${total('passed')} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;

// Runs the tests in Chromium or, with --all, in three engines and against the real frameworks and CMS too.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject, root } from './project.js';

const runsAll = process.argv.includes('--all');
/** Each runner adds a line of its counts to this file. */
const tallyFile = inProject('.cache/tally.jsonl');

const NODE_TEST_ENDINGS = runsAll ? ['.node.js', '.slow.js'] : ['.node.js'];
const MORE_BROWSER_RUNS = [
  { ENGINE: 'firefox' },
  { ENGINE: 'webkit' },
  { ENGINE: 'chromium', SCRIPTS: 'add-on-first' },
  { ENGINE: 'chromium', SCRIPTS: 'core-first' },
  { ENGINE: 'chromium', SCRIPTS: 'loader' },
];
const BROWSER_RUNS = [{ ENGINE: 'chromium' }, ...(runsAll ? MORE_BROWSER_RUNS : [])];

/** Returns whether the runner succeeded. */
function run(args, variables) {
  const env = { ...process.env, TALLY_FILE: tallyFile, ...variables };
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', env }).status === 0;
}

function runNodeTests() {
  const files = readdirSync(inProject('test'), { recursive: true })
    .filter((file) => !file.includes('node_modules') && NODE_TEST_ENDINGS.some((ending) => file.endsWith(ending)))
    .map((file) => `test/${file}`);
  const reporters = ['spec', './test/support/tally.js'].flatMap((name) => [
    `--test-reporter=${name}`,
    '--test-reporter-destination=stdout',
  ]);
  return run(['--test', '--test-concurrency=1', ...reporters, ...files.sort()]);
}

function runBrowserTests(variables) {
  return run(['node_modules/@web/test-runner/dist/bin.js'], variables);
}

function readTotal(key) {
  const lines = readFileSync(tallyFile, 'utf8').split('\n').filter(Boolean);
  return lines.reduce((total, line) => total + JSON.parse(line)[key], 0);
}

mkdirSync(inProject('.cache'), { recursive: true });
writeFileSync(tallyFile, '');
const outcomes = [runNodeTests(), ...BROWSER_RUNS.map(runBrowserTests)];

// A runner that crashes has failed, even though it counted no test.
const brokenRuns = outcomes.filter((succeeded) => !succeeded).length;
const failed = Math.max(readTotal('failed'), brokenRuns);
console.log(`\n${readTotal('skipped')} skipped\n${readTotal('passed')} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

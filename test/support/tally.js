// Reporters that append each runner's counts to the file in TALLY_FILE, for the closing line of a test run.
import { appendFileSync } from 'node:fs';

function record(counts) {
  if (process.env.TALLY_FILE) appendFileSync(process.env.TALLY_FILE, `${JSON.stringify(counts)}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export function browserTally() {
  return {
    onTestRunFinished({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
      const skipped = tests.filter((test) => test.skipped).length;
      const passed = tests.filter((test) => test.passed).length;
      record({ passed, skipped, failed: tests.length - passed - skipped });
    },
  };
}

export default async function* nodeTally(events) {
  const counts = { passed: 0, skipped: 0, failed: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') counts[data.skip ? 'skipped' : 'passed']++;
    if (type === 'test:fail') counts.failed++;
  }
  record(counts);
  yield '';
}

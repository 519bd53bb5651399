import { defaultReporter } from '@web/test-runner';
import { closeFixtures, serveFixture } from './test/support/fixture-server.js';
import { launchers } from './test/support/launchers.js';
import { browserTally } from './test/support/tally.js';

const engine = process.env.ENGINE ?? 'chromium';

export default {
  files: 'test/**/*.browser.js',
  browsers: [await launchers[engine]()],
  concurrency: engine === 'chromium' ? 2 : 1,
  // Given `localhost` or `127.0.0.1`, the runner listens on every interface. In capitals it stays on loopback.
  hostname: 'LOCALHOST',
  nodeResolve: true,
  browserLogs: !!process.env.LOGS,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000, grep: process.env.GREP } },
  reporters: [defaultReporter(), browserTally()],
  plugins: [{ name: 'fixtures', serverStop: closeFixtures }],
  middleware: [
    (context, next) => {
      // Test pages get files as they are, without the runner's module rewriting.
      if (!/^\/(fx|dist|site|test\/fixtures)\/|^\/test\/support\/spies|\.min\.js$/.test(context.path)) return next();
      context.respond = false;
      return serveFixture(context.req, context.res);
    },
  ],
};

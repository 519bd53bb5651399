import { defaultReporter } from '@web/test-runner';
import { closeFixtures, serveFixture } from './test/support/fixture-server.js';
import { launchers } from './test/support/launchers.js';
import { browserTally } from './test/support/tally.js';

const engine = process.env.ENGINE ?? 'chromium';
const scripts = process.env.SCRIPTS ?? 'usual';
/** The host pages to generate, as `7` or `1-2000`. See test/engine/random-walk.browser.js. */
const seeds = process.env.SEEDS ?? '';
if (!/^(\d+(-\d+)?)?$/.test(seeds)) throw new Error(`SEEDS must be like 7 or 1-2000, not ${seeds}`);

/** These run again for each order of the scripts. See test/support/markup.js. */
const MAIN_CASES = [
  'test/engine/{position,random-walk}.browser.js',
  'test/elements/{story-*,step-actions,sequence-painting,widgets,scene}.browser.js',
];
/** These assert that no observer is left on the page, and the loader keeps one to find later tags. */
const CLASSIC_CASES = ['test/engine/lifecycle.browser.js', 'test/elements/chart.browser.js'];

function findFiles() {
  if (scripts === 'usual') return 'test/**/*.browser.js';
  return scripts === 'loader' ? MAIN_CASES : [...MAIN_CASES, ...CLASSIC_CASES];
}

/** Test pages get these as they are. The runner resolves the imports of the rest, dist/lib among them. */
const PAGE_FILES = /^\/(fx|dist(?!\/lib)|site|test\/fixtures)\/|^\/test\/support\/spies|\.min\.js$/;

export default {
  files: findFiles(),
  testRunnerHtml: (framework) =>
    `<!doctype html><body><script>SCRIPTS = '${scripts}'; SEEDS = '${seeds}'</script><script type="module" src="${framework}"></script>`,
  browsers: [await launchers[engine]()],
  concurrency: engine === 'chromium' ? 2 : 1,
  // Given `localhost` or `127.0.0.1`, the runner listens on every interface. In capitals it stays on loopback.
  hostname: 'LOCALHOST',
  nodeResolve: true,
  browserLogs: !!process.env.LOGS,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: seeds ? 7_200_000 : 600_000,
  testFramework: { config: { timeout: 60_000, grep: process.env.GREP } },
  reporters: [defaultReporter(), browserTally()],
  plugins: [{ name: 'fixtures', serverStop: closeFixtures }],
  middleware: [
    (context, next) => {
      if (!PAGE_FILES.test(context.path)) return next();
      context.respond = false;
      return serveFixture(context.req, context.res);
    },
  ],
};

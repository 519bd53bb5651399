import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findOnPath } from '../../scripts/project.js';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/** Playwright launch options for the first Chromium found: `CHROME_PATH`, PATH, Playwright's own, or the one from npm. */
export async function chromiumOptions() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, where there is no file`);
  const installed =
    CHROME_PATH ||
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome') ||
    [chromium.executablePath()].find((path) => existsSync(path));
  if (installed) return { executablePath: installed, args: QUIET };
  if (process.platform !== 'linux') {
    throw new Error('No Chromium was found. Set CHROME_PATH, or run "npx playwright install chromium".');
  }
  // The package only unpacks the system libraries that it ships when it believes that it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: shipped } = await import('@sparticuz/chromium');
  return { executablePath: await shipped.executablePath(), args: QUIET };
}

export async function launchChromium(...args) {
  const options = await chromiumOptions();
  return chromium.launch({ ...options, args: [...options.args, ...args] });
}

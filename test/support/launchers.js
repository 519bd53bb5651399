import { chromeLauncher } from '@web/test-runner-chrome';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../scripts/project.js';
import { listen } from '../../scripts/static-server.js';
import { chromiumOptions } from './browsers.js';

const viewport = { width: 1300, height: 1000 };

function need(what, ...names) {
  const path = findOnPath(...names);
  if (!path) throw new Error(`${names[0]} is not on PATH. On Debian, install ${what}.`);
  return path;
}

async function webkit() {
  const driverPath = need('webkit2gtk-driver', 'WebKitWebDriver');
  const screen = spawn(need('xvfb', 'Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1200x24']);
  const display = `:${String((await once(screen.stdout, 'data'))[0]).trim()}`;
  const probe = await listen(() => {});
  const port = Number(new URL(probe.origin).port);
  probe.close();
  const driver = spawn(driverPath, [`--port=${port}`, '--host=127.0.0.1'], {
    // With no graphics card, compositing would take 60 ms a frame.
    env: { ...process.env, DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
  });
  process.on('exit', () => [driver, screen].forEach((child) => child.kill()));
  for (let tries = 0; tries < 100 && !(await fetch(`${probe.origin}/status`).catch(() => false)); tries++)
    await sleep(100);
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { args: ['--automation', `--geometry=${viewport.width}x${viewport.height + 100}`] },
    },
  });
}

export const launchers = {
  chromium: async () =>
    playwrightLauncher({
      launchOptions: await chromiumOptions(),
      createBrowserContext: ({ browser }) => browser.newContext({ viewport }),
    }),
  firefox: () =>
    chromeLauncher({
      concurrency: 1,
      launchOptions: {
        browser: 'firefox',
        executablePath: need('firefox-esr', 'firefox-esr', 'firefox'),
        headless: true,
        args: [],
        defaultViewport: viewport,
      },
    }),
  webkit,
};

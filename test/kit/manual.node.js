// The examples in docs/writing-elements.md, used as that page says.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { inProject, root } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { scratchFolder } from '../support/commands.js';
import { gap, open, visit } from '../support/driver.js';

const manual = readFileSync(inProject('docs/writing-elements.md'), 'utf8');
const firstBlock = (language) => RegExp(`^\`\`\`${language}\\n(?<code>.*?)^\`\`\``, 'ms').exec(manual).groups.code;

for (const script of ['scroll-story.js', 'scroll-story.auto.js']) {
  test(`the dial turns and names each step, with ${script}`, async (t) => {
    const folder = scratchFolder();
    for (const file of [script, 'scroll-story-modules'])
      cpSync(inProject('dist', file), join(folder, file), { recursive: true });
    writeFileSync(join(folder, 'my-dial.js'), firstBlock('js'));
    const html = firstBlock('html').replace('scroll-story.js', script);
    writeFileSync(join(folder, 'index.html'), `<!doctype html><body style="margin: 0">${html}`);
    const server = await listen(serveFolder(folder));
    t.after(server.close);

    const page = await visit(server.origin);
    await page.waitForSelector('#caption:text("Morning")');
    const end = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
    for (const [share, degrees, caption] of [
      [0.5, 360, 'Noon'],
      [1, 720, 'Night'],
      [0.125, 90, 'Morning'],
    ]) {
      await page.scroll(end * share);
      assert.equal(await page.$eval('#hand', (hand) => getComputedStyle(hand).rotate), `${degrees}deg`);
      assert.equal(await page.textContent('#caption'), caption);
    }
    assert.deepEqual(page.warnings, []);
  });
}

const DECORATORS = {
  experimental: { settings: { experimentalDecorators: true, useDefineForClassFields: false }, adapt: (code) => code },
  standard: {
    settings: {},
    adapt: (code) => code.replace('count?: Option<number>', 'accessor count: Option<number> = null'),
  },
};

for (const [kind, { settings, adapt }] of Object.entries(DECORATORS)) {
  test(`the stars compile with ${kind} decorators, fill, and are whole under reduced motion`, async () => {
    const folder = scratchFolder();
    const compilerOptions = {
      strict: true,
      noImplicitOverride: true,
      target: 'ES2022',
      module: 'NodeNext',
      types: [],
      ...settings,
    };
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/scroll-story-elements'), 'junction');
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['stars.ts'] }));
    writeFileSync(join(folder, 'stars.ts'), adapt(firstBlock('ts')));
    await promisify(execFile)(process.execPath, [inProject('node_modules/typescript/bin/tsc')], { cwd: folder });
    const [bundle] = buildSync({ entryPoints: [join(folder, 'stars.js')], bundle: true, write: false }).outputFiles;

    const page = await open(`${gap(1000)}<my-stars count="4"></my-stars>${gap(1000)}`, { head: '' });
    await page.addScriptTag({ content: bundle.text });
    await page.scroll(610);
    assert.equal(await page.textContent('my-stars span'), '★★☆☆');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.waitForSelector('my-stars span:text("★★★★")');
    assert.deepEqual(page.warnings, []);
  });
}

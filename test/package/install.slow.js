import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inProject, root } from '../../scripts/project.js';
import { scratchFolder, succeed } from '../support/commands.js';
import { visit } from '../support/driver.js';
import { expectFirstExampleWorks, writeFirstExample } from '../support/first-example.js';
import { install, pack } from '../support/tarball.js';

/** A repository of the files as they are now, which has no dist/. */
function gitUrl() {
  const folder = scratchFolder();
  const files = succeed(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && existsSync(inProject(each))))
    cpSync(inProject(file), join(folder, file));
  succeed(folder, 'git', 'init');
  succeed(folder, 'git', 'add', '.');
  succeed(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(folder).href}`;
}

for (const [name, source] of [
  ['npm pack', pack],
  ['a git URL', gitUrl],
]) {
  test(`installed from ${name}, the script and the command work`, async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{}');
    install(folder, source());
    await writeFirstExample(folder, 'node_modules/scroll-story-elements/dist/scroll-story.js');
    await expectFirstExampleWorks(pathToFileURL(join(folder, 'index.html')).href);
    assert.match(
      succeed(folder, 'npx', '--no', 'scroll-story', 'frames', 'turn', '-o', 'out', '--count', '3'),
      /Wrote 3 frames/,
    );
    writeFileSync(join(folder, 'story.md'), '# A story\n::step{image="spring.jpg"}\nThaw.\n::');
    succeed(folder, 'npx', '--no', '--', 'scroll-story', 'build', 'story.md', '-o', 'site/index.html');
    const page = await visit(pathToFileURL(join(folder, 'site/index.html')).href);
    await page.$eval('scroll-step', (step) => step.scrollIntoView({ block: 'center' }));
    await page.waitForSelector('scroll-step[state=active]');
  });
}

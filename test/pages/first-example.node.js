import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { scratchFolder } from '../support/commands.js';
import { expectFirstExampleWorks, writeFirstExample } from '../support/first-example.js';

const folder = scratchFolder();
copyFileSync(inProject('dist/scroll-story.js'), join(folder, 'scroll-story.js'));
await writeFirstExample(folder, 'scroll-story.js');

test('the four elements work from one script over HTTP', async (t) => {
  const server = await listen(serveFolder(folder));
  t.after(server.close);
  await expectFirstExampleWorks(server.origin);
});

test('and from file://', () => expectFirstExampleWorks(pathToFileURL(join(folder, 'index.html')).href));

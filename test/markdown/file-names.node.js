import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSite } from '../../dist/lib/cli/build/site.js';

test('the command finds a picture of any name, as a figure or within a line', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'story-names-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const story = join(folder, 'story.md');
  for (const name of ['plan #2.png', '#1.png', '100%.png', 'été #3.png']) {
    writeFileSync(join(folder, name), '');
    writeFileSync(story, `# T\n![](${name})\n\nSee ![](<${name}>)`);
    const { html, messages } = await buildSite(story, join(folder, 'index.html'), {});
    assert.deepEqual(messages, []);
    assert.deepEqual(html.match(/(?<=<img src=")[^"]*/g), Array(2).fill(encodeURIComponent(name)));
  }
});

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inProject } from '../../scripts/project.js';
import { scratchFolder } from '../support/commands.js';
import { testWordPress } from '../support/wordpress.js';

const script = fileURLToPath(new URL('wordpress.php', import.meta.url));

const wordpress = (input, ...theme) =>
  execFileSync('php', [script, process.env.WORDPRESS_PATH ?? '/usr/share/wordpress', ...theme], {
    input,
    encoding: 'utf8',
  });

testWordPress(wordpress);

test("the manual's allow-list lets an author post a story, and still no script", () => {
  const folder = scratchFolder();
  const theme = join(folder, 'functions.php');
  const story =
    '<scroll-story pin-top="9px"><p slot="stage" data-step="a">A</p><scroll-step name="a" zoom-to="p">B</scroll-step></scroll-story>';
  copyFileSync(inProject('custom-elements.json'), join(folder, 'custom-elements.json'));
  writeFileSync(theme, '');
  assert.equal(wordpress(story, theme), '<p data-step="a">A</p>B');
  writeFileSync(
    theme,
    `<?php ${/add_filter\('wp_kses.*?\n\}, 10, 2\);/s.exec(readFileSync(inProject('docs/cms.md'), 'utf8'))}`,
  );
  assert.equal(wordpress(story.replace('pin-top', 'onclick="x()" pin-top'), theme), story);
});

import assert from 'node:assert/strict';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { findOnPath, inProject } from '../../scripts/project.js';
import { listen, serveFolder } from '../../scripts/static-server.js';
import { readBarcode } from '../support/barcode.js';
import { scratchFolder, scrollStory } from '../support/commands.js';
import { frameOnScreen, pageOf, visit } from '../support/driver.js';
import { barcodeImage } from '../support/fixture-server.js';

const VIDEO = inProject('test/fixtures/one-keyframe.mp4');
const needsFfmpeg = { skip: !process.env.FFMPEG_PATH && !findOnPath('ffmpeg') && 'ffmpeg is not installed' };

async function folderWith(...names) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'in'));
  for (const [i, name] of names.entries()) writeFileSync(join(cwd, 'in', name), await barcodeImage(i).png().toBuffer());
  return cwd;
}

function numbersIn(folder) {
  const { frames } = JSON.parse(readFileSync(join(folder, 'frames.json'), 'utf8'));
  return Promise.all(
    frames.map(async (name) =>
      readBarcode(
        await sharp(readFileSync(join(folder, name)))
          .resize(120, 1, { fit: 'fill' })
          .greyscale()
          .raw()
          .toBuffer(),
        1,
      ),
    ),
  );
}

const snapshot = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]));

/** Serves the folder's page, whose sequence has five frames, and scrolls three quarters of the way. */
async function expectFourthFrame(t, cwd) {
  const server = await listen(serveFolder(cwd));
  t.after(server.close);
  const page = await visit(server.origin, { width: 960, height: 540 });
  await page.scroll(810);
  await page.waitForFunction(() => document.querySelector('frame-sequence').frame === 3);
  assert.equal(await frameOnScreen(page), 3);
}

test('a folder is taken in natural order, and the printed HTML plays', async (t) => {
  const cwd = await folderWith('shot.png', 'shot (2).PNG', 'Shot (9).png', 'shot (10).png', 'shot (11) $(x) [1].png');
  writeFileSync(join(cwd, 'in/notes.txt'), '');
  const { status, stdout, stderr } = scrollStory(cwd, ['frames', 'in', '-o', 'my "frames" #1']);
  assert.equal(status, 0);
  assert.deepEqual(await numbersIn(join(cwd, 'my "frames" #1')), [0, 1, 2, 3, 4]);
  assert.match(stdout, /5 frames .* \d+ kB in all/);
  assert.match(stderr, /notes\.txt[^]*\[#+\] 5\/5/);

  copyFileSync(inProject('dist/scroll-story.js'), join(cwd, 'core.js'));
  writeFileSync(
    join(cwd, 'index.html'),
    pageOf(stdout.slice(stdout.indexOf('<')), { head: '<script src="core.js"></script>' }),
  );
  await expectFourthFrame(t, cwd);
});

test('a first frame with a space in its address plays', async (t) => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'my shots'));
  for (let i = 0; i < 5; i++) await barcodeImage(i).toFile(join(cwd, `my shots/00${i + 1}.png`));
  copyFileSync(inProject('dist/scroll-story.js'), join(cwd, 'core.js'));
  const sequence = '<frame-sequence src="/my shots/001.png" frames="5"></frame-sequence>';
  writeFileSync(join(cwd, 'index.html'), pageOf(sequence, { head: '<script src="core.js"></script>' }));
  await expectFourthFrame(t, cwd);
});

test('a video of any name gives evenly spread frames', needsFfmpeg, async () => {
  const cwd = scratchFolder();
  const name = "-i http:%03d 'é';.mp4";
  copyFileSync(VIDEO, join(cwd, name));
  for (const [count, wanted] of [
    ['5', [0, 15, 30, 44, 59]],
    ['1', [0]],
    ['99', [...Array(60).keys()]],
  ]) {
    assert.equal(scrollStory(cwd, ['frames', '-o', 'out', '--count', count, '--', name]).status, 0);
    assert.deepEqual(await numbersIn(join(cwd, 'out')), wanted);
  }
});

for (const [typed, extension, format] of [
  ['JPEG', 'jpg', 'jpeg'],
  ['avif', 'avif', 'heif'],
]) {
  test(`--format ${typed}, --width and --portrait shape the files`, async () => {
    const cwd = await folderWith('1.png');
    const { stdout } = scrollStory(cwd, [
      'frames',
      'in',
      '-o',
      'out',
      '--format',
      typed,
      '--width',
      '128px',
      '--portrait',
    ]);
    const shapes = await Promise.all(
      ['', 'portrait-'].map((prefix) => sharp(join(cwd, `out/${prefix}0001.${extension}`)).metadata()),
    );
    assert.deepEqual(
      shapes.map((each) => [each.format, each.width, each.height]),
      [
        [format, 128, 72],
        [format, 41, 72],
      ],
    );
    assert.match(stdout, /src-portrait="out\/portrait.json"/);
  });
}

test("a phone's sideways photo is turned upright", async () => {
  const cwd = await folderWith();
  await barcodeImage(1).withMetadata({ orientation: 6 }).toFile(join(cwd, 'in/1.jpg'));
  assert.match(scrollStory(cwd, ['frames', 'in', '-o', 'out']).stdout, /width="135" height="240"/);
});

test('a second run replaces its own files, and never touches any other', async () => {
  const cwd = await folderWith('1.png', '2.png', '3.png', '4.png');
  const out = join(cwd, 'out');
  scrollStory(cwd, ['frames', 'in', '-o', 'out']);
  for (const name of ['0004.jpg', 'mine.jpg']) writeFileSync(join(out, name), 'mine');
  const before = snapshot(out);
  const refused = scrollStory(cwd, ['frames', 'in', '-o', 'out']);
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /0004\.jpg: this file is in the way/);
  assert.deepEqual(snapshot(out), before);
  assert.equal(scrollStory(cwd, ['frames', 'in', '-o', 'out', '--count', '2']).status, 0);
  assert.deepEqual(
    readdirSync(out).filter((name) => name.endsWith('.jpg')),
    ['0001.jpg', '0002.jpg', '0004.jpg', 'mine.jpg'],
  );
});

test('an unreadable image is named, and earlier output stays as it was', async () => {
  const cwd = await folderWith('1.png', '2.png');
  scrollStory(cwd, ['frames', 'in', '-o', 'out']);
  const before = snapshot(join(cwd, 'out'));
  // The second has a whole header, so it fails only after other frames have been made.
  for (const content of ['not a picture', readFileSync(join(cwd, 'in/1.png')).subarray(0, -60)]) {
    writeFileSync(join(cwd, 'in/3.png'), content);
    for (const output of ['out', 'new']) {
      const { status, stderr } = scrollStory(cwd, ['frames', 'in', '-o', output, '--format', 'jpg']);
      assert.equal(status, 1);
      assert.match(stderr, /^in.3\.png: this image cannot be read/m);
    }
  }
  assert.deepEqual([snapshot(join(cwd, 'out')), existsSync(join(cwd, 'new'))], [before, false]);
});

test('a file that is no video is named', needsFfmpeg, () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.mp4'), 'not a video');
  const { status, stderr } = scrollStory(cwd, ['frames', 'a.mp4', '-o', 'out']);
  assert.equal(status, 1);
  assert.match(stderr, /^a\.mp4: ffmpeg cannot read this as a video/);
});

for (const [args, status, message, env] of [
  [['frames', VIDEO, '-o', 'out'], 1, /needs ffmpeg.*FFMPEG_PATH/, { FFMPEG_PATH: 'no-such-program' }],
  [['frames', 'gone.mp4', '-o', 'out'], 1, /^gone\.mp4: there is no such file/],
  [['frames', '.', '-o', 'out'], 1, /holds no images/],
  [['frames', '.'], 2, /-o FOLDER/],
  [['frames', '.', '-o', '.'], 2, /another folder/],
  [['frames', '.', '-o', 'out', '--count', '20001'], 2, /limit of 20,000/],
  [['frames', '.', '-o', 'out', '--widht', '9'], 2, /did you mean "--width"/],
  [['frame'], 2, /did you mean "frames"/],
  [['--help'], 0, /--portrait/],
]) {
  test(`status ${status}: ${message.source}`, () => {
    const result = scrollStory(scratchFolder(), args, env);
    assert.equal(result.status, status);
    assert.match(status ? result.stderr : result.stdout, message);
  });
}

test('in a terminal, the progress bar is one line that is redrawn', async () => {
  const cwd = await folderWith('1.png', '2.png', '3.png');
  const asTerminal = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };
  const { stderr } = scrollStory(cwd, ['frames', 'in', '-o', 'out'], asTerminal);
  assert.match(stderr, /^\r\[#{10}-{20}\] 1\/3\r\[#{20}-{10}\] 2\/3\r\[#{30}\] 3\/3\n$/);
});

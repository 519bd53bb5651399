// What `frames` makes of each kind of video and picture.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { findOnPath } from '../../scripts/project.js';
import { scratchFolder, scrollStory, succeed } from '../support/commands.js';

const FFMPEG = process.env.FFMPEG_PATH || findOnPath('ffmpeg');
const needsFfmpeg = { skip: !FFMPEG && 'ffmpeg is not installed' };
const needsShell = { skip: needsFfmpeg.skip || (process.platform === 'win32' && 'there is no shell') };

/** What lossy frames may be off by, in each channel. The wrong matrix or curve is off by 20 or more. */
const TOLERANCE = 8;
const H264 = '-c:v libx264 -qp 4 -pix_fmt yuv420p';
const VP8 = '-c:v libvpx -pix_fmt yuv420p';
const VP9 = '-c:v libvpx-vp9 -lossless 1 -pix_fmt yuv420p10le';
const BT_2020 = '-colorspace bt2020nc -color_primaries bt2020';
const HALF_CLEAR_RED = '-f lavfi -i color=0xc8463c@0.5:64x64:d=0.1,format=rgba';

const ffmpeg = (cwd, options) => succeed(cwd, FFMPEG, '-v', 'error', ...options.split(' '));
const picture = (alpha) =>
  sharp({ create: { width: 64, height: 64, channels: 4, background: { r: 200, g: 70, b: 60, alpha } } });

function folderForInput() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'in'));
  return cwd;
}

/** Runs the command, and gives the name of its first frame and the colours of that frame's upright stripes. */
async function firstFrame(cwd, input, stripes = 1) {
  const { status, stderr } = scrollStory(cwd, ['frames', input, '-o', 'out']);
  assert.equal(status, 0, stderr);
  const name = readdirSync(join(cwd, 'out')).find((each) => each.startsWith('0001'));
  const image = sharp(readFileSync(join(cwd, 'out', name)));
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const colors = Array.from({ length: stripes }, (_, stripe) => {
    const start = Math.floor(((stripe + 0.5) * info.width) / stripes) * info.channels;
    return [...data.subarray(start, start + info.channels)];
  });
  return { name, colors: colors.flat(), stderr };
}

function assertColors(actual, wanted) {
  const isClose = actual.length === wanted.length && wanted.every((each, i) => Math.abs(each - actual[i]) <= TOLERANCE);
  assert.ok(isClose, `${actual} should be ${wanted}`);
}

/** The planes Y, U and V of four stripes: two greys, a brown and a green. */
const STRIPES = Buffer.from([110, 180, 90, 120, 128, 128, 110, 105, 128, 128, 160, 105]);
/** The stripes in screenshots of Chromium 156. It only converts gamuts and HDR when it has a GPU, or SwiftShader. */
const SHOWN = {
  bt601: [109, 109, 109, 191, 191, 191, 137, 67, 50, 84, 149, 75],
  bt709: [109, 109, 109, 191, 191, 191, 144, 73, 48, 80, 138, 73],
  p3: [109, 109, 109, 191, 191, 191, 154, 68, 41, 57, 140, 64],
  bt2020: [109, 109, 109, 190, 190, 190, 169, 51, 44, 0, 146, 63],
  hlg: [83, 83, 83, 186, 186, 186, 124, 38, 31, 0, 113, 50],
  pq: [93, 93, 93, 253, 253, 253, 201, 0, 0, 0, 172, 0],
  pqUpTo4000: [93, 93, 93, 224, 224, 224, 201, 0, 0, 0, 172, 0],
};
const PQ = `${BT_2020} -color_trc smpte2084`;

for (const [what, height, options, file, shown] of [
  ['untagged SD video', 576, H264, 'a.mp4', SHOWN.bt601],
  ['untagged HD video', 720, H264, 'a.mp4', SHOWN.bt709],
  ['untagged HD video in VP8', 720, VP8, 'a.webm', SHOWN.bt709],
  ['small VP8 video that is tagged BT.709', 64, `${VP8} -colorspace bt709`, 'a.webm', SHOWN.bt709],
  ['HD video that is tagged BT.601', 720, `${H264} -colorspace smpte170m`, 'a.mp4', SHOWN.bt601],
  ['Display P3 video', 64, `${H264} -colorspace bt709 -color_primaries smpte432`, 'a.mp4', SHOWN.p3],
  ['BT.2020 video', 64, `${VP9} ${BT_2020} -color_trc bt2020-10`, 'a.webm', SHOWN.bt2020],
  ['HLG video', 64, `${VP9} ${BT_2020} -color_trc arib-std-b67`, 'a.webm', SHOWN.hlg],
  ['PQ video', 64, `${VP9} ${PQ}`, 'a.webm', SHOWN.pq],
  [
    'PQ video that states its peak',
    64,
    `-c:v libx265 -crf 2 -pix_fmt yuv420p10le ${PQ} -x265-params max-cll=4000,100`,
    'a.mp4',
    SHOWN.pqUpTo4000,
  ],
]) {
  test(`${what} has the colours that a browser shows`, needsFfmpeg, async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'stripes.yuv'), STRIPES);
    // The tags go on the input too, or newer versions of ffmpeg would convert the stripes to them.
    const tags = options.match(/-color\S+ \S+ ?/g)?.map((tag) => tag.trim()) ?? [];
    const input = ['-f rawvideo -pix_fmt yuv444p -s 4x1', ...tags, '-i stripes.yuv'].join(' ');
    ffmpeg(cwd, `${input} -vf scale=256:${height}:flags=neighbor,setsar=1 ${options} ${file}`);
    assertColors((await firstFrame(cwd, file, 4)).colors, shown);
  });
}

test('a photo with a Display P3 profile keeps its colours', async () => {
  const cwd = folderForInput();
  await picture(1).withIccProfile('p3').toFile(join(cwd, 'in/1.jpg'));
  assertColors((await firstFrame(cwd, 'in')).colors, [200, 70, 60]);
});

test('an AVIF that names Display P3 by its code keeps its colours', async () => {
  const cwd = folderForInput();
  const file = await picture(1).avif({ lossless: true }).toBuffer();
  const displayP3 = 12;
  file.writeUInt16BE(displayP3, file.indexOf('colrnclx') + 'colrnclx'.length);
  writeFileSync(join(cwd, 'in/1.avif'), file);
  assertColors((await firstFrame(cwd, 'in')).colors, [217, 56, 51]);
});

for (const [codec, options, file] of [
  ['VP8', '-c:v libvpx -auto-alt-ref 0 -pix_fmt yuva420p', 'a.webm'],
  ['VP9', '-c:v libvpx-vp9 -pix_fmt yuva420p', 'a.webm'],
  ['ProRes 4444', '-c:v prores_ks -profile:v 4444 -pix_fmt yuva444p10le', 'a.mov'],
]) {
  test(`${codec} keeps its transparency`, needsFfmpeg, async () => {
    const cwd = scratchFolder();
    ffmpeg(cwd, `${HALF_CLEAR_RED} ${options} ${file}`);
    assertColors((await firstFrame(cwd, file)).colors, [200, 70, 60, 128]);
  });
}

test('frames are JPEG, unless any of them is transparent', async () => {
  for (const [lastAlpha, name] of [
    [1, '0001.jpg'],
    [0.5, '0001.webp'],
  ]) {
    const cwd = folderForInput();
    await picture(1).toFile(join(cwd, 'in/1.png'));
    await picture(lastAlpha).toFile(join(cwd, 'in/2.png'));
    assert.equal((await firstFrame(cwd, 'in')).name, name);
    assert.equal((await sharp(join(cwd, 'out', name.replace('1', '2'))).metadata()).hasAlpha, lastAlpha < 1);
  }
});

test('a folder keeps its format until --format says otherwise', async () => {
  const cwd = folderForInput();
  await picture(1).toFile(join(cwd, 'in/1.png'));
  for (const format of ['webp', 'avif', 'jpg']) {
    scrollStory(cwd, ['frames', 'in', '-o', 'out', '--format', format]);
    assert.equal((await firstFrame(cwd, 'in')).name, `0001.${format}`);
  }
  await picture(0).toFile(join(cwd, 'in/1.png'));
  const { name, stderr } = await firstFrame(cwd, 'in');
  assert.equal(name, '0001.jpg');
  assert.match(stderr, /transparent parts become white.*--format webp/);
});

test('BMP pictures are read, and a damaged one is named', needsFfmpeg, async () => {
  const cwd = folderForInput();
  ffmpeg(cwd, `${HALF_CLEAR_RED} -pix_fmt bgr24 in/%d.bmp`);
  assertColors((await firstFrame(cwd, 'in')).colors, [200, 70, 60]);
  writeFileSync(join(cwd, 'in/2.bmp'), 'BM and no more');
  assert.match(scrollStory(cwd, ['frames', 'in', '-o', 'out']).stderr, /^in.2\.bmp: this image cannot be read/);
});

for (const [name, content, message] of [
  ['9.HEIC', '\0\0\0\x18ftypheic\0\0\0\0mif1heic', /^in.9\.HEIC: HEIC pictures cannot be read\. Export them as JPEG/],
  ['9.bmp', 'BM', /^in.9\.bmp: .*needs ffmpeg/],
]) {
  test(`${name} is refused with the fix, before any frame is written`, async () => {
    const cwd = folderForInput();
    await picture(1).toFile(join(cwd, 'in/1.png'));
    writeFileSync(join(cwd, 'in', name), content);
    const args = ['frames', 'in', '-o', 'out', '--format', 'jpg'];
    const { status, stderr } = scrollStory(cwd, args, { FFMPEG_PATH: 'no-such-program' });
    assert.equal(status, 1);
    assert.match(stderr, message);
    assert.ok(!existsSync(join(cwd, 'out')));
  });
}

for (const [file, options] of [
  ['a.mp4', `${H264} -movflags +faststart`],
  ['a.webm', VP8],
]) {
  test(`${file} that is cut short says so`, needsFfmpeg, () => {
    const cwd = scratchFolder();
    ffmpeg(cwd, `-f lavfi -i testsrc2=s=64x64:d=2 ${options} ${file}`);
    const whole = readFileSync(join(cwd, file));
    writeFileSync(join(cwd, file), whole.subarray(0, whole.length >> 1));
    assert.match(scrollStory(cwd, ['frames', file, '-o', 'out']).stderr, /^a\.\w+: this video is cut short or damaged/);
  });
}

for (const [kind, name] of [
  ['decoder', 'libvpx-vp9'],
  ['filter', 'showinfo'],
]) {
  test(`an ffmpeg that lacks a ${kind} is told from a bad video`, needsShell, () => {
    const cwd = scratchFolder();
    ffmpeg(cwd, `${HALF_CLEAR_RED} -c:v libvpx-vp9 -pix_fmt yuva420p a.webm`);
    // This asks the real ffmpeg for a name that it does not have, so that the complaint is in its own words.
    const rename = `for each; do shift; set -- "$@" "$(printf %s "$each" | sed s/^${name}/no${name}/)"; done`;
    writeFileSync(join(cwd, 'lesser'), `#!/bin/sh\n${rename}\nexec "${FFMPEG}" "$@"`, { mode: 0o755 });
    const { status, stderr } = scrollStory(cwd, ['frames', 'a.webm', '-o', 'out'], { FFMPEG_PATH: './lesser' });
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`^a.webm: reading this needs the ${kind} "no${name}".*FFMPEG_PATH`));
  });
}

// 300 frames of 1080p, as JPEG files and as a video. Grain gives them the weight of photographs.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import sharp from 'sharp';
import { drawFlight } from '../../demo/art/valley.js';
import { inProject } from '../../scripts/project.js';
import { barcodeImage } from '../support/fixture-server.js';

export const COUNT = 300;
export const FOLDER = '/.cache/footage';
const [width, height] = [1920, 1080];

function ffmpeg(settings) {
  execFileSync(process.env.FFMPEG_PATH ?? 'ffmpeg', `-v error -y ${settings}`.split(' '), { cwd: inProject(FOLDER) });
}

const H264 = '-c:v libx264 -preset fast -g 60 -pix_fmt yuv420p';

/** The clip at 40 Mbit/s, which is 50 MB. As a camera does, it writes the index last. Ten minutes repeat the usual clip. */
export async function makeLargeClips() {
  await makeFootage();
  if (existsSync(inProject(FOLDER, 'ten-minutes.mp4'))) return;
  ffmpeg(`-r 30 -i %d.jpg ${H264} -b:v 40M -maxrate 40M -bufsize 20M -x264-params nal-hrd=cbr heavy.mp4`);
  ffmpeg('-stream_loop 59 -i clip.mp4 -c copy -movflags +faststart ten-minutes.mp4');
}

export async function makeFootage() {
  if (existsSync(inProject(FOLDER, 'clip.mp4'))) return;
  console.log('Making the footage...');
  mkdirSync(inProject(FOLDER), { recursive: true });
  const noise = { type: 'gaussian', mean: 128, sigma: 8 };
  const grain = await sharp({
    create: { width: width / 2, height: height / 2, channels: 3, background: '#000', noise },
  })
    .resize(width)
    .png({ compressionLevel: 0 })
    .toBuffer();
  for (let i = 0; i < COUNT; i++) {
    const bars = await barcodeImage(i, { width, height: 90 }).png().toBuffer();
    await sharp(Buffer.from(drawFlight(i / (COUNT - 1))))
      .resize(width)
      .composite([
        { input: grain, blend: 'hard-light' },
        { input: bars, gravity: 'north' },
      ])
      .jpeg({ quality: 80 })
      .toFile(inProject(FOLDER, `${i + 1}.jpg`));
  }
  ffmpeg(`-r 30 -i %d.jpg ${H264} -movflags +faststart clip.mp4`);
}

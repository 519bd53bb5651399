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
  const encoding = '-c:v libx264 -preset fast -g 60 -pix_fmt yuv420p -movflags +faststart'.split(' ');
  execFileSync(
    process.env.FFMPEG_PATH ?? 'ffmpeg',
    ['-v', 'error', '-r', '30', '-i', '%d.jpg', ...encoding, 'clip.mp4'],
    { cwd: inProject(FOLDER) },
  );
}

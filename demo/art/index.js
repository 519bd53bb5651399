// Makes the demo's pictures, frames and video.
import { BufferTarget, EncodedPacket, EncodedVideoPacketSource, Output, WebMOutputFormat } from 'mediabunny';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { DAWN, SEASONS } from './palettes.js';
import { drawFlight, drawLayers, drawValley } from './valley.js';

const FRAMES = 90;
const [WIDTH, HEIGHT] = [1280, 720];
/** The RIFF header and the header of its one chunk. */
const WEBP_HEADER_BYTES = 20;

const toWebp = (svg, width) =>
  sharp(Buffer.from(svg)).resize(width).removeAlpha().webp({ quality: 86, effort: 2 }).toBuffer();

/** A lossy WebP holds one VP8 keyframe, so the frames make a video with no encoder. */
async function toWebm(pictures) {
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  const source = new EncodedVideoPacketSource('vp8');
  output.addVideoTrack(source, { frameRate: 30 });
  await output.start();
  for (const [i, picture] of pictures.entries()) {
    const packet = new EncodedPacket(picture.subarray(WEBP_HEADER_BYTES), 'key', i / 30, 1 / 30);
    await source.add(packet, { decoderConfig: { codec: 'vp8', codedWidth: WIDTH, codedHeight: HEIGHT } });
  }
  await output.finalize();
  return Buffer.from(output.target.buffer);
}

export async function writeArt(folder) {
  const write = (name, content) => writeFileSync(join(folder, name), content);
  mkdirSync(join(folder, 'flight'), { recursive: true });
  for (const [i, [season, palette]] of Object.entries(SEASONS).entries()) {
    write(`${season}.webp`, await toWebp(drawValley(palette, [700 + i * 70, [190, 110, 250, 290][i]]), 1600));
  }
  drawLayers(DAWN, [860, 380]).forEach((layer, i) => write(`layer-${i}.svg`, layer));
  const frames = await Promise.all(
    Array.from({ length: FRAMES }, (_, i) => toWebp(drawFlight(i / (FRAMES - 1)), WIDTH)),
  );
  frames.forEach((frame, i) => write(`flight/${String(i + 1).padStart(4, '0')}.webp`, frame));
  write('flight.webm', await toWebm(frames));
}

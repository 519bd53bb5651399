import { InputError } from '../errors.js';
import { runFfmpeg } from './ffmpeg.js';
import type { Footage, RawImage } from './footage.js';
import { readPamImages } from './pam-stream.js';

const DEFAULT_COUNT = 150;
const STRETCH_TO_SQUARE_PIXELS = 'scale=iw*sar:ih';
const AS_GRAY_BYTES = ['-pix_fmt', 'gray', '-f', 'rawvideo'];
const AS_PAM_IMAGES = ['-pix_fmt', 'rgba', '-c:v', 'pam', '-f', 'image2pipe'];

/** Containers often state no count, or a wrong one. So each frame is shrunk to one byte, and the bytes are counted. */
async function countFrames(file: string): Promise<number> {
  let count = 0;
  for await (const chunk of runFfmpeg(file, 'scale=1:1', AS_GRAY_BYTES)) count += chunk.length;
  return count;
}

function takeFrames(file: string, total: number, count: number): AsyncIterable<RawImage> {
  // For a single frame, the stride is so long that only the first is selected.
  const stride = count > 1 ? (total - 1) / (count - 1) : total * 2;
  const selectNearestToEachStride = `select='eq(n,round(round(n/${stride})*${stride}))'`;
  const filter = `${selectNearestToEachStride},${STRETCH_TO_SQUARE_PIXELS}`;
  return readPamImages(runFfmpeg(file, filter, ['-frames:v', String(count), ...AS_PAM_IMAGES]));
}

export async function openVideoFile(file: string): Promise<Footage> {
  const total = await countFrames(file);
  if (total === 0) throw new InputError(`${file}: this video has no frames`);
  return { path: file, total, defaultCount: DEFAULT_COUNT, take: (count) => takeFrames(file, total, count) };
}

import { InputError } from '../errors.js';
import { createSrgbConverter, needsConversion } from './color.js';
import { firstErrorIn, runFfmpeg, UnreadableVideoError } from './ffmpeg.js';
import type { Footage, RawImage } from './footage.js';
import { AS_PAM_IMAGES, readPamImages } from './pam-stream.js';
import { probeVideo, type VideoFormat } from './video-probe.js';

interface Video {
  file: string;
  format: VideoFormat;
  total: number;
}

const DEFAULT_COUNT = 150;
const STRETCH_TO_SQUARE_PIXELS = 'scale=iw*sar:ih';
/** Without these, ffmpeg takes a short cut that darkens every colour a little. */
const EXACT_COLORS = 'flags=bicubic+accurate_rnd+full_chroma_int';
const AS_GRAY_BYTES = ['-pix_fmt', 'gray', '-f', 'rawvideo'];

/** Containers often state no count, or a wrong one. So each frame is shrunk to one byte, and the bytes are counted. */
async function countFrames(file: string, { decoderOptions }: VideoFormat): Promise<number> {
  let count = 0;
  const describeDamage = (reason: string): string => `${file}: this video is cut short or damaged (${reason})`;
  // ffmpeg takes some damage, such as a WebM file that stops half way, for the end of the video, and only logs it.
  const onLog = (log: string): void => {
    if (log.trim()) console.error(`${describeDamage(firstErrorIn(log))}. Using the ${count} frames that can be read.`);
  };
  const job = { file, inputOptions: decoderOptions, filter: 'scale=1:1', outputOptions: AS_GRAY_BYTES, onLog };
  try {
    for await (const chunk of runFfmpeg(job)) count += chunk.length;
  } catch (error) {
    if (!(error instanceof UnreadableVideoError)) throw error;
    throw new InputError(
      `${describeDamage(error.reason)}. Get a whole copy, or save what is left with "ffmpeg -i VIDEO rescued.mp4"`,
    );
  }
  return count;
}

async function* takeFrames({ file, format, total }: Video, count: number): AsyncGenerator<RawImage> {
  // For a single frame, the stride is so long that only the first is selected.
  const stride = count > 1 ? (total - 1) / (count - 1) : total * 2;
  const selectNearestToEachStride = `select='eq(n,round(round(n/${stride})*${stride}))'`;
  const toSrgb = needsConversion(format) ? createSrgbConverter(format) : undefined;
  const scale = `${STRETCH_TO_SQUARE_PIXELS}:in_color_matrix=${format.matrix}:in_range=${format.range}:${EXACT_COLORS}`;
  const output = runFfmpeg({
    file,
    inputOptions: format.decoderOptions,
    filter: `${selectNearestToEachStride},${scale},format=${toSrgb ? 'rgba64be' : 'rgba'}`,
    outputOptions: ['-frames:v', String(count), ...AS_PAM_IMAGES],
  });
  for await (const image of readPamImages(output)) yield toSrgb ? toSrgb(image) : image;
}

export async function openVideoFile(file: string): Promise<Footage> {
  const format = await probeVideo(file);
  const total = await countFrames(file, format);
  if (total === 0) throw new InputError(`${file}: this video has no frames`);
  return {
    path: file,
    total,
    defaultCount: DEFAULT_COUNT,
    inspect: () => Promise.resolve({ hasAlphaChannel: format.hasAlphaChannel }),
    take: (count) => takeFrames({ file, format, total }, count),
  };
}

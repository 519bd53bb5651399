// PAM is an image format with a short header in text, and then raw pixels.
import type { RawImage } from './footage.js';

interface Header {
  width: number;
  height: number;
  /** The offsets at which the image's pixels start and end. */
  pixelsStart: number;
  pixelsEnd: number;
}

/** The options that make ffmpeg write such a stream. */
export const AS_PAM_IMAGES = ['-c:v', 'pam', '-f', 'image2pipe'];

const HEADER = /^(?<text>P7\nWIDTH (?<width>\d+)\nHEIGHT (?<height>\d+)\nDEPTH 4\nMAXVAL (?<max>\d+)\n.*?ENDHDR\n)/s;
const MAX_HEADER_BYTES = 200;
const CHANNELS = 4;

/** There is none until all of it has arrived. */
function readHeader(bytes: Buffer): Header | undefined {
  const header = HEADER.exec(bytes.toString('latin1', 0, MAX_HEADER_BYTES))?.groups;
  if (!header) return undefined;
  const width = Number(header.width);
  const height = Number(header.height);
  const pixelsStart = header.text.length;
  const bytesPerChannel = Number(header.max) > 255 ? 2 : 1;
  return { width, height, pixelsStart, pixelsEnd: pixelsStart + width * height * CHANNELS * bytesPerChannel };
}

/** Splits a stream of PAM images in RGBA. */
export async function* readPamImages(stream: AsyncIterable<Buffer>): AsyncGenerator<RawImage> {
  let chunks: Buffer[] = [];
  let bytesHeld = 0;
  // Joining chunks copies them, so it waits until a whole image is there, once its size is known.
  let bytesNeeded = 0;

  for await (const chunk of stream) {
    chunks.push(chunk);
    bytesHeld += chunk.length;
    while (bytesHeld >= bytesNeeded) {
      const bytes = Buffer.concat(chunks);
      const header = readHeader(bytes);
      if (!header) break;
      const { width, height, pixelsStart, pixelsEnd } = header;
      bytesNeeded = pixelsEnd;
      if (bytesHeld < bytesNeeded) break;

      yield { kind: 'raw', pixels: bytes.subarray(pixelsStart, pixelsEnd), width, height };
      chunks = [bytes.subarray(pixelsEnd)];
      bytesHeld -= pixelsEnd;
      bytesNeeded = 0;
    }
  }
}

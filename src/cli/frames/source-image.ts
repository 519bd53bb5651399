// Opens the images that frames are made from.
import { readFile } from 'node:fs/promises';
import type { default as createSharp, Sharp } from 'sharp';
import { causeOf, InputError } from '../errors.js';
import { readColorCodes } from './color-codes.js';
import { createSrgbConverter, needsConversion, type ColorSpace } from './color.js';
import { runFfmpeg, UnreadableVideoError } from './ffmpeg.js';
import type { RawImage, SourceImage } from './footage.js';
import { AS_PAM_IMAGES, readPamImages } from './pam-stream.js';

const BMP_SIGNATURE = /^BM/;
const HEIC_SIGNATURE = /^.{4}ftyp.*(heic|heix|hevc|hevx)/s;
const SIGNATURE_BYTES = 32;
const BMP_HEADER_SIZE_AT = 14;
/** Browsers ignore a fourth channel unless the header is long enough to declare it. */
const BMP_HEADER_WITH_ALPHA = 56;
const OPAQUE = 255;

/** sharp is an optional dependency, so it is imported only when frames are made. */
async function loadSharp(): Promise<typeof createSharp> {
  const { default: sharp } = await import('sharp').catch(() => {
    throw new InputError('sharp: writing frames needs this package. Run "npm install sharp"');
  });
  return sharp;
}

/** sharp cannot read BMP, and any ffmpeg can. */
async function readBmp(file: string, bytes: Buffer): Promise<RawImage> {
  const hasAlpha = bytes[BMP_HEADER_SIZE_AT] >= BMP_HEADER_WITH_ALPHA;
  const filter = hasAlpha ? 'format=rgba' : 'format=rgb24,format=rgba';
  const job = { file, inputOptions: ['-f', 'bmp_pipe'], filter, outputOptions: AS_PAM_IMAGES };
  for await (const image of readPamImages(runFfmpeg(job))) return image;
  throw new Error('it holds no picture');
}

/**
 * Only a sharp that was built for it decodes HEIC. ffmpeg is no way round that:
 * many versions give just one tile of a phone's photo.
 */
async function checkDecodesHeic(image: Sharp, path: string): Promise<void> {
  try {
    await image.clone().resize(1, 1).raw().toBuffer();
  } catch {
    throw new InputError(
      `${path}: HEIC pictures cannot be read. Export them as JPEG, for example with Preview on a Mac or with heif-convert`,
    );
  }
}

async function convertToSrgb(image: Sharp, colorSpace: ColorSpace): Promise<RawImage> {
  const deepImage = image.toColourspace('rgb16').ensureAlpha().raw({ depth: 'ushort' });
  const { data, info } = await deepImage.toBuffer({ resolveWithObject: true });
  return createSrgbConverter(colorSpace)({
    kind: 'raw',
    pixels: data.swap16(),
    width: info.width,
    height: info.height,
  });
}

async function openImage(source: SourceImage): Promise<Sharp> {
  const sharp = await loadSharp();
  if (source.kind === 'raw') {
    return sharp(source.pixels, { raw: { width: source.width, height: source.height, channels: 4 } });
  }
  // Given a path, sharp would read `[...]` at its end as options.
  const bytes = await readFile(source.path);
  const signature = bytes.toString('latin1', 0, SIGNATURE_BYTES);
  if (BMP_SIGNATURE.test(signature)) return openImage(await readBmp(source.path, bytes));
  const image = sharp(bytes, { autoOrient: true });
  if (HEIC_SIGNATURE.test(signature)) await checkDecodesHeic(image, source.path);

  const colorSpace = readColorCodes(bytes);
  if (!colorSpace || !needsConversion(colorSpace)) return image;
  const { hasProfile } = await image.metadata();
  return hasProfile ? image : openImage(await convertToSrgb(image, colorSpace));
}

/** Calls `use` with the image, upright. If a file fails at any point, the error names it. */
export async function withImage<Result>(source: SourceImage, use: (image: Sharp) => Promise<Result>): Promise<Result> {
  try {
    return await use(await openImage(source));
  } catch (error) {
    const isFromFfmpeg = error instanceof UnreadableVideoError;
    const isExplained = error instanceof InputError && !isFromFfmpeg;
    if (source.kind === 'raw' || isExplained) throw error;
    throw new InputError(`${source.path}: this image cannot be read (${isFromFfmpeg ? error.reason : causeOf(error)})`);
  }
}

/** Many programs write an alpha channel and leave it opaque, so this looks at the pixels. */
export function isTransparent(source: SourceImage): Promise<boolean> {
  return withImage(source, async (image) => {
    const { hasAlpha } = await image.metadata();
    if (!hasAlpha) return false;
    const alpha = await image.extractChannel('alpha').raw().toBuffer();
    return !alpha.equals(Buffer.alloc(alpha.length, OPAQUE));
  });
}

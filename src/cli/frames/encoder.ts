import { readFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import { BadInput, causeOf } from '../failures.js';
import type { Picture } from './footage.js';

export const FORMATS = ['webp', 'avif', 'jpg'] as const;
export type Format = (typeof FORMATS)[number];

const QUALITY = { webp: 75, avif: 50, jpg: 78 };
const PORTRAIT_RATIO = 9 / 16;

export interface Encoded {
  data: Buffer;
  info: { width: number; height: number };
}

/** Returns a function that makes one frame, at most `widest` pixels wide. A portrait frame is the picture's middle. */
export async function loadEncoder(
  format: Format,
  widest: number,
): Promise<(picture: Picture, isPortrait: boolean) => Promise<Encoded>> {
  const { default: sharp } = await import('sharp').catch(() => {
    throw new BadInput('sharp: writing frames needs this package. Run "npm install sharp"');
  });
  const open = async (picture: Picture): Promise<Sharp> => {
    if (typeof picture !== 'string')
      return sharp(picture.pixels, { raw: { width: picture.width, height: picture.height, channels: 4 } });
    // Given a path, sharp would read `[...]` at its end as options.
    return sharp(await readFile(picture), { autoOrient: true });
  };
  return async (picture, isPortrait) => {
    try {
      const image = await open(picture);
      const natural = (await image.metadata()).autoOrient;
      const scale = Math.min(1, widest / natural.width);
      const width = isPortrait ? Math.min(natural.width, natural.height * PORTRAIT_RATIO) : natural.width;
      const [across, down] = [width, natural.height].map((size) => Math.round(size * scale) || 1);
      // JPEG has no transparency.
      if (format === 'jpg') image.flatten({ background: '#fff' });
      return await image
        .resize(across, down)
        .toFormat(format === 'jpg' ? 'jpeg' : format, { quality: QUALITY[format] })
        .toBuffer({ resolveWithObject: true });
    } catch (error) {
      throw typeof picture === 'string'
        ? new BadInput(`${picture}: this image cannot be read (${causeOf(error)})`)
        : error;
    }
  };
}

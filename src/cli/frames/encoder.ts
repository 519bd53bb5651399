import { readFile } from 'node:fs/promises';
import type { default as createSharp, Sharp } from 'sharp';
import { causeOf, InputError } from '../errors.js';
import type { SourceImage } from './footage.js';

export const FORMATS = ['webp', 'avif', 'jpg'] as const;

export type Format = (typeof FORMATS)[number];

/** A frame shows the whole image, or its middle at 9:16. */
export type Crop = 'whole' | 'portrait';

interface Size {
  width: number;
  height: number;
}

export interface EncodedFrame extends Size {
  data: Buffer;
}

const QUALITY: Record<Format, number> = { webp: 75, avif: 50, jpg: 78 };
const PORTRAIT_RATIO = 9 / 16;

/** Both crops are scaled alike, so that they have the same height. */
function frameSize(natural: Size, maxWidth: number, crop: Crop): Size {
  const scale = Math.min(1, maxWidth / natural.width);
  const croppedWidth = crop === 'portrait' ? Math.min(natural.width, natural.height * PORTRAIT_RATIO) : natural.width;
  return {
    width: Math.max(1, Math.round(croppedWidth * scale)),
    height: Math.max(1, Math.round(natural.height * scale)),
  };
}

/** Turns images into frames of one format, at most `maxWidth` pixels wide. */
export class FrameEncoder {
  /** sharp is an optional dependency, so it is imported only when frames are made. */
  static async load(format: Format, maxWidth: number): Promise<FrameEncoder> {
    const { default: sharp } = await import('sharp').catch(() => {
      throw new InputError('sharp: writing frames needs this package. Run "npm install sharp"');
    });
    return new FrameEncoder(sharp, format, maxWidth);
  }

  private constructor(
    private readonly sharp: typeof createSharp,
    private readonly format: Format,
    private readonly maxWidth: number,
  ) {}

  async encode(source: SourceImage, crop: Crop): Promise<EncodedFrame> {
    try {
      const image = await this.open(source);
      return await this.convert(image, crop);
    } catch (error) {
      if (source.kind === 'raw') throw error;
      throw new InputError(`${source.path}: this image cannot be read (${causeOf(error)})`);
    }
  }

  private async open(source: SourceImage): Promise<Sharp> {
    if (source.kind === 'raw') {
      return this.sharp(source.pixels, { raw: { width: source.width, height: source.height, channels: 4 } });
    }
    // Given a path, sharp would read `[...]` at its end as options.
    return this.sharp(await readFile(source.path), { autoOrient: true });
  }

  private async convert(image: Sharp, crop: Crop): Promise<EncodedFrame> {
    const { format } = this;
    const { autoOrient: uprightSize } = await image.metadata();
    const { width, height } = frameSize(uprightSize, this.maxWidth, crop);
    // JPEG has no transparency.
    if (format === 'jpg') image.flatten({ background: '#fff' });
    const { data, info } = await image
      .resize(width, height)
      .toFormat(format === 'jpg' ? 'jpeg' : format, { quality: QUALITY[format] })
      .toBuffer({ resolveWithObject: true });
    return { data, width: info.width, height: info.height };
  }
}

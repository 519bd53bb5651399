import type { SourceImage } from './footage.js';
import { withImage } from './source-image.js';

export const FORMATS = ['webp', 'avif', 'jpg'] as const;

export type Format = (typeof FORMATS)[number];

/** A frame shows the whole image, or its middle at 9:16. */
export type Crop = 'whole' | 'portrait';

export interface Encoding {
  format: Format;
  maxWidth: number;
}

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

export function encodeFrame(source: SourceImage, crop: Crop, { format, maxWidth }: Encoding): Promise<EncodedFrame> {
  return withImage(source, async (image) => {
    const { autoOrient: uprightSize } = await image.metadata();
    const { width, height } = frameSize(uprightSize, maxWidth, crop);
    // JPEG has no transparency.
    if (format === 'jpg') image.flatten({ background: '#fff' });
    const { data, info } = await image
      .resize(width, height)
      .toFormat(format === 'jpg' ? 'jpeg' : format, { quality: QUALITY[format] })
      .toBuffer({ resolveWithObject: true });
    return { data, width: info.width, height: info.height };
  });
}

import { closeWithBitmap } from './bitmaps.js';
import { isChromium } from './chromium.js';
import type { Size } from './source.js';
import { makeUpright } from './upright.js';

const JPEG = 'image/jpeg';

/**
 * Chromium decodes a JPEG straight to any number of eighths of its size, off the main thread.
 * Firefox has the same decoder interface, but reports each damaged file as an uncaught error.
 */
export function isScalableJpeg(picture: ImageBitmapSource): picture is Blob {
  return isChromium() && Boolean(self.ImageDecoder) && (picture as Partial<Blob>).type === JPEG;
}

export function roundUpToEighths(share: number): number {
  return Math.ceil(share * 8) / 8;
}

/** Does the job of `createImageBitmap`, which would decode every pixel and then scale them on the main thread. */
export async function decodeScaledJpeg(file: Blob, natural: Size, options: ImageBitmapOptions): Promise<ImageBitmap> {
  const { resizeWidth = natural.width } = options;
  // Chromium rounds down to an eighth, and `resizeWidth` has been rounded up to a pixel.
  const share = roundUpToEighths((resizeWidth - 1) / natural.width);
  const data = await file.arrayBuffer();
  const decoder = new ImageDecoder({
    type: JPEG,
    data,
    transfer: [data],
    desiredWidth: Math.ceil(natural.width * share),
    desiredHeight: Math.ceil(natural.height * share),
  });
  try {
    const { image } = await decoder.decode();
    const bitmap = await createImageBitmap(image, options);
    // A bitmap that had to be scaled further has pixels of its own.
    if (bitmap.width === image.displayWidth) closeWithBitmap(decoder, bitmap);
    else decoder.close();
    return makeUpright(bitmap, image);
  } catch (error) {
    decoder.close();
    throw error;
  }
}

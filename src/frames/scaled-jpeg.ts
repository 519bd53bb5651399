import { isChromium } from './chromium.js';
import { decoders } from './release.js';
import { upright } from './upright.js';

const JPEG = 'image/jpeg';

/**
 * Chromium decodes a JPEG straight to any number of eighths of its size, off the main thread.
 * Firefox has the same decoder interface, but reports each damaged file as an uncaught error.
 */
export function isScalable(picture: ImageBitmapSource): picture is Blob {
  return isChromium() && !!self.ImageDecoder && (picture as Blob).type === JPEG;
}

export function roundUpToEighths(share: number): number {
  return Math.ceil(share * 8) / 8;
}

/** As `createImageBitmap`, which would decode every pixel and then scale them on the main thread. */
export async function decodeScaled(file: Blob, size: number[], options: ImageBitmapOptions): Promise<ImageBitmap> {
  // Chromium rounds down to an eighth, and `resizeWidth` has been rounded up to a pixel.
  const share = roundUpToEighths((options.resizeWidth! - 1) / size[0]);
  const [desiredWidth, desiredHeight] = size.map((side) => Math.ceil(side * share));
  const data = await file.arrayBuffer();
  const decoder = new ImageDecoder({ type: JPEG, data, transfer: [data], desiredWidth, desiredHeight });
  try {
    const { image } = await decoder.decode();
    const bitmap = await createImageBitmap(image, options);
    // A bitmap that had to be scaled further has pixels of its own.
    if (bitmap.width === image.displayWidth) decoders.set(bitmap, decoder);
    else decoder.close();
    return upright(bitmap, image);
  } catch (error) {
    decoder.close();
    throw error;
  }
}

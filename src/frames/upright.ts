// Phones store a photo or a video as the sensor saw it, with a note that says how to rotate it.
import { drawingContext, releaseBitmap } from './bitmaps.js';
import { isChromium } from './chromium.js';
import { showsWideGamut } from './wide-gamut.js';

/** Drawing applies the rotation in every browser, which `createImageBitmap` does not. */
export function drawUpright(
  picture: CanvasImageSource,
  width: number,
  height: number,
  colorSpace?: PredefinedColorSpace,
): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  drawingContext(canvas, colorSpace).drawImage(picture, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}

/**
 * Chromium keeps a photo's rotation and its colour profile as notes on the bitmap. A `bitmaprenderer` ignores the
 * first, and without a graphics card the second too. Such a bitmap is released, and a redrawn one is returned.
 * `origin` is the video frame that the bitmap was made from, and is closed.
 */
export function makeUpright(bitmap: ImageBitmap, origin?: VideoFrame): ImageBitmap {
  if (!isChromium() || isKnownToShowRight(bitmap, origin)) return bitmap;
  const redrawn = drawUpright(bitmap, bitmap.width, bitmap.height, showsWideGamut() ? 'display-p3' : 'srgb');
  releaseBitmap(bitmap);
  return redrawn;
}

/** Drawing costs a copy, so it is worth asking first. Only a video frame tells its rotation and its colours. */
function isKnownToShowRight(bitmap: ImageBitmap, origin?: VideoFrame): boolean {
  let frame = origin;
  try {
    frame ??= new VideoFrame(bitmap, { timestamp: 0 });
    return frame.rotation === 0 && !frame.flip && (isSrgb(frame.colorSpace) || showsWideGamut());
  } catch {
    // A picture from a host without CORS headers cannot be asked.
    return false;
  } finally {
    frame?.close();
  }
}

function isSrgb({ primaries, transfer }: VideoColorSpace): boolean {
  return primaries === 'bt709' && (transfer === 'iec61966-2-1' || transfer === 'bt709');
}

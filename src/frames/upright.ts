// Phones store a photo or a video as the sensor saw it, with a note that says how to rotate it.
import { drawingContext, releaseBitmap } from './bitmaps.js';
import { isChromium } from './chromium.js';

/** Drawing applies the rotation in every browser, which `createImageBitmap` does not. */
export function drawUpright(picture: CanvasImageSource, width: number, height: number): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  drawingContext(canvas).drawImage(picture, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}

/**
 * Chromium keeps a photo's rotation as a note on the bitmap, which a `bitmaprenderer` ignores. Such a bitmap is
 * released, and a redrawn one is returned. `origin` is the video frame that the bitmap was made from, and is closed.
 */
export function makeUpright(bitmap: ImageBitmap, origin?: VideoFrame): ImageBitmap {
  if (!isChromium() || isKnownToBeUpright(bitmap, origin)) return bitmap;
  const redrawn = drawUpright(bitmap, bitmap.width, bitmap.height);
  releaseBitmap(bitmap);
  return redrawn;
}

/** Drawing costs a copy, so it is worth asking first. Only a video frame tells its rotation. */
function isKnownToBeUpright(bitmap: ImageBitmap, origin?: VideoFrame): boolean {
  let frame = origin;
  try {
    frame ??= new VideoFrame(bitmap, { timestamp: 0 });
    return frame.rotation === 0 && !frame.flip;
  } catch {
    // A picture from a host without CORS headers cannot be asked.
    return false;
  } finally {
    frame?.close();
  }
}

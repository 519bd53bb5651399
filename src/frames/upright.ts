import { isChromium } from './chromium.js';
import { releaseBitmap } from './release.js';

/** Drawing applies the turn of a phone's photo or video in every browser, which `createImageBitmap` does not. */
export function drawUpright(picture: CanvasImageSource, width: number, height: number): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.drawImage(picture, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}

/**
 * Chromium keeps a photo's turn as a note on the bitmap, which a `bitmaprenderer` ignores.
 * Drawing costs a copy, so a video frame is asked first: the one that the bitmap was made from,
 * or else a new one. That is closed, and so is the bitmap unless it is returned.
 */
export function upright(bitmap: ImageBitmap, frame?: VideoFrame): ImageBitmap {
  if (!isChromium()) return bitmap;
  try {
    frame ??= new VideoFrame(bitmap, { timestamp: 0 });
    if (frame.rotation === 0 && !frame.flip) return bitmap;
  } catch {
    // A picture from a host without CORS headers cannot be asked.
  } finally {
    frame?.close();
  }
  const drawn = drawUpright(bitmap, bitmap.width, bitmap.height);
  releaseBitmap(bitmap);
  return drawn;
}

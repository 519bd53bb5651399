export const BYTES_PER_PIXEL = 4;

/** The decoder that shares each bitmap's pixels. */
const decoders = new WeakMap<ImageBitmap, ImageDecoder>();

/** Keeps a decoder open until the bitmap that shares its pixels is released. */
export function closeWithBitmap(decoder: ImageDecoder, bitmap: ImageBitmap): void {
  decoders.set(bitmap, decoder);
}

/** Frees a bitmap. Its decoder lets go last, so that the memory is given back off the main thread. */
export function releaseBitmap(bitmap: ImageBitmap): void {
  bitmap.close();
  decoders.get(bitmap)?.close();
}

export function drawingContext(
  canvas: OffscreenCanvas,
  colorSpace?: PredefinedColorSpace,
): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d', { colorSpace });
  if (!context) throw new Error('the browser has no canvas to draw on');
  return context;
}

/** The decoder that shares each bitmap's pixels. */
export const decoders = new WeakMap<ImageBitmap, ImageDecoder>();

/** Frees a bitmap. Its decoder lets go last, so that the memory is given back off the main thread. */
export function releaseBitmap(bitmap?: ImageBitmap): void {
  bitmap?.close();
  decoders.get(bitmap!)?.close();
}

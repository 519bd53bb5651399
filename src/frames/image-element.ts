// Pictures by way of `<img>`, for what `fetch` may not read and what `createImageBitmap` cannot decode.
import type { RequestSettings } from '../utilities/requests.js';

/** The picture is loaded, and not yet decoded. */
export function loadImage(url: string, settings?: RequestSettings): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.crossOrigin = settings?.crossOrigin ?? null;
    image.referrerPolicy = settings?.referrerPolicy ?? '';
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error('the picture is missing, damaged or out of reach'));
    image.src = url;
    settings?.signal.addEventListener('abort', () => {
      if (!image.complete) image.src = '';
    });
  });
}

export async function imageOfBlob(file: Blob): Promise<HTMLImageElement> {
  const url = URL.createObjectURL(file);
  try {
    return await loadImage(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

import { createDownloads, DAMAGED } from './downloads.js';
import { decodeScaled, isScalable } from './scaled-jpeg.js';
import type { FrameSource, Opening } from './source.js';
import { upright } from './upright.js';

/** Holding more than this ahead makes scrubbing no smoother. */
const FRAMES_AHEAD = 5;

/** Frames from picture files: one a file, or a grid of them on each sprite sheet. */
export function createImageSource(
  urls: string[],
  count: number,
  [columns, rows]: number[],
  opening: Opening,
): FrameSource {
  const perFile = columns * rows;
  const [pictures, want] = createDownloads(urls, perFile, opening);
  const fileOf = (frame: number): number => Math.floor(frame / perFile);
  let size: [number, number] | undefined;
  /** A sheet stays decoded, or each cell would cost a decode of all the others. */
  let sheet: ImageBitmap | undefined;
  let sheetUrl = '';
  const dropSheet = (): void => {
    sheet?.close();
    sheetUrl = '';
    source.bytes = 0;
  };

  const source: FrameSource = {
    count,
    lanes: 1,
    ahead: FRAMES_AHEAD,
    has: (frame) => pictures.get(urls[fileOf(frame)]),

    fetch(urgent, all) {
      want(urgent.map(fileOf), all);
      if (!urgent.length) dropSheet();
    },

    async decode(frame, { sizing }) {
      const url = urls[fileOf(frame)];
      const picture = pictures.get(url)!;
      source.scalesFreely ??= perFile < 2 && isScalable(picture);
      try {
        if (size && perFile < 2) {
          const options = sizing(...size);
          const decodeWhole = (): Promise<ImageBitmap> => createImageBitmap(picture, options).then(upright);
          // A file that is only called a JPEG is still a picture.
          return await (options.resizeWidth && isScalable(picture)
            ? decodeScaled(picture, size, options).catch(decodeWhole)
            : decodeWhole());
        }
        // The first file is decoded whole too, to learn its size.
        if (sheetUrl !== url) {
          dropSheet();
          sheet = upright(await createImageBitmap(picture));
          sheetUrl = url;
        }
        const { width, height } = sheet!;
        const [across, down] = (size = [Math.floor(width / columns), Math.floor(height / rows)]);
        const cell = createImageBitmap(
          sheet!,
          (frame % columns) * across,
          (Math.floor(frame / columns) % rows) * down,
          across,
          down,
          // Unless it is resized, Firefox would show the whole sheet on the canvas.
          { resizeWidth: across, ...sizing(across, down) },
        );
        source.bytes = width * height * 4;
        if (perFile < 2) {
          dropSheet();
          source.lanes = 2;
        }
        return await cell;
      } catch {
        pictures.set(url, undefined);
        opening.failed(url, Error(DAMAGED));
      }
    },
  };
  return source;
}

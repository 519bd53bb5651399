import { BYTES_PER_PIXEL } from './bitmaps.js';
import { affordableScale } from './frame-size.js';
import { imageOfBlob } from './image-element.js';
import type { DecodeContext, Size } from './source.js';
import { makeUpright } from './upright.js';

/** How the frames lie on each file. A file that is one frame has one column and one row. */
export interface SpriteGrid {
  columns: number;
  rows: number;
}

/** A decoded sheet of frames. It is scaled down if it would not fit in the sequence's share of memory. */
export class SpriteSheet {
  readonly #bitmap: ImageBitmap;
  readonly #grid: SpriteGrid;
  /** The size of a frame in the file. */
  readonly #cell: Size;
  readonly #scale: number;

  static async decode(picture: ImageBitmapSource, grid: SpriteGrid): Promise<SpriteSheet> {
    const { width, height } = await measure(picture);
    const cell = { width: Math.floor(width / grid.columns), height: Math.floor(height / grid.rows) };
    const scale = affordableScale(cell, grid.columns * grid.rows);
    const sizing: ImageBitmapOptions = { resizeWidth: Math.floor(width * scale) || 1, resizeQuality: 'medium' };
    const bitmap = makeUpright(await createImageBitmap(picture, scale < 1 ? sizing : {}));
    return new SpriteSheet(bitmap, grid, cell, scale);
  }

  private constructor(bitmap: ImageBitmap, grid: SpriteGrid, cell: Size, scale: number) {
    this.#bitmap = bitmap;
    this.#grid = grid;
    this.#cell = cell;
    this.#scale = scale;
  }

  get bytes(): number {
    return this.#bitmap.width * this.#bitmap.height * BYTES_PER_PIXEL;
  }

  /** Whether the share of memory now calls for another size. */
  get isOutdated(): boolean {
    return this.#scale !== affordableScale(this.#cell, this.#grid.columns * this.#grid.rows);
  }

  cut(frame: number, context: DecodeContext): Promise<ImageBitmap> {
    const { columns, rows } = this.#grid;
    const { width, height } = this.#cell;
    const across = this.#locate(frame % columns, width);
    const down = this.#locate(Math.floor(frame / columns) % rows, height);
    // Unless it is resized, Firefox would show the whole sheet on the canvas.
    const sizing = { resizeWidth: width, ...context.sizing(width, height) };
    const resizeHeight = Math.ceil((sizing.resizeWidth * height) / width);
    const options = { ...sizing, resizeHeight };
    return createImageBitmap(this.#bitmap, across.start, down.start, across.length, down.length, options);
  }

  close(): void {
    this.#bitmap.close();
  }

  /** Where a column or a row lies in the bitmap. Scaling blends neighbouring frames, so their edges are left out. */
  #locate(index: number, cellLength: number): { start: number; length: number } {
    const margin = this.#scale < 1 ? 1 : 0;
    const start = Math.ceil(index * cellLength * this.#scale) + margin;
    const end = Math.floor((index + 1) * cellLength * this.#scale) - 2 * margin;
    return { start, length: Math.max(1, end - start) };
  }
}

/** An `<img>` tells a file's size without decoding it. Other pictures, and pages that forbid `blob:`, cost a decode. */
async function measure(picture: ImageBitmapSource): Promise<Size> {
  const image = picture instanceof Blob ? await imageOfBlob(picture).catch(() => undefined) : picture;
  if (image instanceof HTMLImageElement) return { width: image.naturalWidth, height: image.naturalHeight };
  const bitmap = await createImageBitmap(picture);
  const { width, height } = bitmap;
  bitmap.close();
  return { width, height };
}

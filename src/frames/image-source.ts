import { BYTES_PER_PIXEL } from './bitmaps.js';
import { Downloads } from './downloads.js';
import { DAMAGED_PICTURE } from './picture-loader.js';
import { decodeScaledJpeg, isScalableJpeg } from './scaled-jpeg.js';
import type { DecodeContext, FrameSource, Size, SourceOptions } from './source.js';
import { makeUpright } from './upright.js';

/** Holding more than this ahead makes scrubbing no smoother. */
const FRAMES_AHEAD = 5;
/** How many separate files are decoded at once, when their size is known. */
const FILE_LANES = 2;

/** How the frames lie on each file. A file that is one frame has one column and one row. */
export interface SpriteGrid {
  columns: number;
  rows: number;
}

/** Frames from picture files: one a file, or a grid of them on each sprite sheet. */
export class ImageSource implements FrameSource {
  readonly count: number;
  readonly ahead = FRAMES_AHEAD;
  lanes = 1;
  bytes = 0;
  scalesFreely?: boolean;

  readonly #urls: string[];
  readonly #grid: SpriteGrid;
  readonly #framesPerFile: number;
  readonly #options: SourceOptions;
  readonly #downloads: Downloads;
  #frameSize?: Size;
  /** A sheet stays decoded, or each cell would cost a decode of all the others. */
  #sheet?: { url: string; bitmap: ImageBitmap };

  constructor(urls: string[], count: number, grid: SpriteGrid, options: SourceOptions) {
    this.count = count;
    this.#urls = urls;
    this.#grid = grid;
    this.#framesPerFile = grid.columns * grid.rows;
    this.#options = options;
    this.#downloads = new Downloads(urls, this.#framesPerFile, options);
  }

  has(frame: number): boolean {
    return Boolean(this.#downloads.get(this.#urlOf(frame)));
  }

  pictureOf(frame: number): string | undefined {
    return this.#hasSheets || this.#options.loader ? undefined : this.#urlOf(frame);
  }

  fetch(urgent: number[], all: boolean): void {
    const files = urgent.map((frame) => this.#fileOf(frame));
    this.#downloads.fetch(files, all);
    if (urgent.length === 0) this.#dropSheet();
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const url = this.#urlOf(frame);
    const picture = this.#downloads.get(url);
    if (!picture) return undefined;
    this.scalesFreely ??= !this.#hasSheets && isScalableJpeg(picture);
    try {
      // Until the size of a frame is known, a single picture is decoded whole, like a sheet.
      if (this.#hasSheets || !this.#frameSize) return await this.#decodeFromSheet(frame, picture, context);
      return await decodePicture(picture, this.#frameSize, context);
    } catch {
      this.#downloads.discard(url);
      this.#options.failed(url, new Error(DAMAGED_PICTURE));
      return undefined;
    }
  }

  get #hasSheets(): boolean {
    return this.#framesPerFile > 1;
  }

  #fileOf(frame: number): number {
    return Math.floor(frame / this.#framesPerFile);
  }

  #urlOf(frame: number): string {
    return this.#urls[this.#fileOf(frame)];
  }

  async #decodeFromSheet(frame: number, picture: ImageBitmapSource, context: DecodeContext): Promise<ImageBitmap> {
    const url = this.#urlOf(frame);
    if (this.#sheet?.url !== url) {
      this.#dropSheet();
      this.#sheet = { url, bitmap: makeUpright(await createImageBitmap(picture)) };
    }
    const { bitmap } = this.#sheet;
    const cell = this.#cutCell(bitmap, frame, context);
    if (this.#hasSheets) {
      this.bytes = bitmap.width * bitmap.height * BYTES_PER_PIXEL;
    } else {
      this.#dropSheet();
      this.lanes = FILE_LANES;
    }
    return cell;
  }

  #cutCell(sheet: ImageBitmap, frame: number, context: DecodeContext): Promise<ImageBitmap> {
    const { columns, rows } = this.#grid;
    const width = Math.floor(sheet.width / columns);
    const height = Math.floor(sheet.height / rows);
    this.#frameSize = { width, height };
    const column = frame % columns;
    const row = Math.floor(frame / columns) % rows;
    // Unless it is resized, Firefox would show the whole sheet on the canvas.
    const sizing = { resizeWidth: width, ...context.sizing(width, height) };
    return createImageBitmap(sheet, column * width, row * height, width, height, sizing);
  }

  #dropSheet(): void {
    this.#sheet?.bitmap.close();
    this.#sheet = undefined;
    this.bytes = 0;
  }
}

async function decodePicture(picture: ImageBitmapSource, natural: Size, context: DecodeContext): Promise<ImageBitmap> {
  const sizing = context.sizing(natural.width, natural.height);
  if (sizing.resizeWidth && isScalableJpeg(picture)) {
    try {
      return await decodeScaledJpeg(picture, natural, sizing);
    } catch {
      // A file that is only called a JPEG is still a picture.
    }
  }
  return makeUpright(await createImageBitmap(picture, sizing));
}

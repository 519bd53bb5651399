import { Downloads } from './downloads.js';
import { DAMAGED_PICTURE } from './picture-loader.js';
import { decodeScaledJpeg, isScalableJpeg } from './scaled-jpeg.js';
import type { DecodeContext, FrameSource, Size, SourceOptions } from './source.js';
import { SpriteSheet, type SpriteGrid } from './sprite-sheet.js';
import { makeUpright } from './upright.js';

/** Holding more than this ahead makes scrubbing no smoother. */
const FRAMES_AHEAD = 5;
/** How many separate files are decoded at once, when their size is known. */
const FILE_LANES = 2;

export type { SpriteGrid };

/** Frames from picture files: one a file, or a grid of them on each sprite sheet. */
export class ImageSource implements FrameSource {
  readonly count: number;
  readonly ahead = FRAMES_AHEAD;
  lanes = 1;
  scalesFreely?: boolean;

  readonly #urls: string[];
  readonly #grid: SpriteGrid;
  readonly #framesPerFile: number;
  readonly #options: SourceOptions;
  readonly #downloads: Downloads;
  #frameSize?: Size;
  /** A sheet stays decoded, or each cell would cost a decode of all the others. */
  #sheet?: { url: string; decoded: SpriteSheet };

  constructor(urls: string[], count: number, grid: SpriteGrid, options: SourceOptions) {
    this.count = count;
    this.#urls = urls;
    this.#grid = grid;
    this.#framesPerFile = grid.columns * grid.rows;
    this.#options = options;
    this.#downloads = new Downloads(urls, this.#framesPerFile, options);
  }

  get bytes(): number {
    return this.#sheet?.decoded.bytes ?? 0;
  }

  get framesHeld(): number {
    return this.#hasSheets ? this.#framesPerFile : 0;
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
    if (urgent.length === 0 || this.#sheet?.decoded.isOutdated) this.#dropSheet();
  }

  async decode(frame: number, context: DecodeContext): Promise<ImageBitmap | undefined> {
    const url = this.#urlOf(frame);
    const picture = this.#downloads.get(url);
    if (!picture) return undefined;
    this.scalesFreely ??= !this.#hasSheets && isScalableJpeg(picture);
    try {
      if (this.#hasSheets) return await this.#decodeFromSheet(frame, picture, context);
      if (!this.#frameSize) return await this.#decodeFirst(picture, context);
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
      this.#sheet = { url, decoded: await SpriteSheet.decode(picture, this.#grid) };
    }
    return this.#sheet.decoded.cut(frame, context);
  }

  /** The first picture is decoded whole, which tells the size of them all. */
  async #decodeFirst(picture: ImageBitmapSource, context: DecodeContext): Promise<ImageBitmap> {
    const whole = makeUpright(await createImageBitmap(picture));
    const { width, height } = whole;
    this.#frameSize = { width, height };
    this.lanes = FILE_LANES;
    const scaled = createImageBitmap(whole, { resizeWidth: width, ...context.sizing(width, height) });
    whole.close();
    return scaled;
  }

  #dropSheet(): void {
    this.#sheet?.decoded.close();
    this.#sheet = undefined;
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

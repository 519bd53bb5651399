import type { InputVideoTrack, VideoSample } from 'mediabunny';
import type { Size } from '../../source.js';
import { FrameCopier } from './frame-copier.js';

/** The pictures are never sent anywhere, so this is as high as still decodes quickly. */
const QUALITY = 0.9;
const WIDE_PRIMARIES = ['smpte432', 'bt2020'];
const TEST_LEVEL = 100;
/** Some browsers add a little noise to a canvas, which nobody sees. */
const HARMLESS_NOISE = 8;

interface PictureFormat {
  type: string;
  settings: CanvasRenderingContext2DSettings;
}

/** Turns decoded samples into picture files, upright and at the size that they are shown. */
export class PictureWriter {
  readonly #canvas = new OffscreenCanvas(1, 1);
  readonly #context: OffscreenCanvasRenderingContext2D;
  readonly #type: string;
  /** A copy is in sRGB, so there is none for wider colours. */
  readonly #copier?: FrameCopier;
  /** A job that has been cancelled may still be writing when the next begins. */
  #lastWrite: Promise<unknown> = Promise.resolve();

  static async for(track: InputVideoTrack, showsWideGamut: boolean): Promise<PictureWriter> {
    const alpha = await track.canBeTransparent();
    const { primaries } = await track.getColorSpace();
    const colorSpace = showsWideGamut && WIDE_PRIMARIES.includes(primaries ?? '') ? 'display-p3' : 'srgb';
    // Safari cannot write WebP, and gives a PNG instead.
    return new PictureWriter({ type: alpha ? 'image/webp' : 'image/jpeg', settings: { alpha, colorSpace } });
  }

  constructor({ type, settings }: PictureFormat) {
    const context = this.#canvas.getContext('2d', settings);
    if (!context || isScrambled()) throw new Error('the browser does not let a canvas be read');
    this.#context = context;
    this.#type = type;
    if (settings.colorSpace === 'srgb') this.#copier = new FrameCopier();
  }

  write(sample: VideoSample, size: Size): Promise<Blob> {
    return this.#inTurn(async () => {
      const frame = sample.toVideoFrame();
      try {
        this.#draw((await this.#copier?.drawableOf(frame)) ?? frame, sample, size);
      } finally {
        frame.close();
      }
      return this.#canvas.convertToBlob({ type: this.#type, quality: QUALITY });
    });
  }

  /** Gives its pixels back until it is next used. */
  rest(): void {
    void this.#inTurn(() => {
      this.#copier?.release();
      this.#resize({ width: 1, height: 1 });
    });
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastWrite.then(work);
    this.#lastWrite = result.catch(() => undefined);
    return result;
  }

  #resize({ width, height }: Size): void {
    const canvas = this.#canvas;
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
  }

  #draw(picture: CanvasImageSource, { rotation, flip, displayWidth }: VideoSample, size: Size): void {
    const context = this.#context;
    this.#resize(size);
    context.resetTransform();
    context.clearRect(0, 0, size.width, size.height);
    // The quickest scaling skips pixels once it more than halves a picture.
    context.imageSmoothingQuality = size.width * 2 < displayWidth ? 'medium' : 'low';
    // From here the canvas is a square of side 1 round the origin, so a quarter turn needs no new sizes.
    context.setTransform(flip ? -size.width : size.width, 0, 0, size.height, size.width / 2, size.height / 2);
    context.rotate((rotation * Math.PI) / 180);
    context.drawImage(picture, -0.5, -0.5, 1, 1);
  }
}

/** To resist fingerprinting, a browser may give back random pixels from every canvas. */
function isScrambled(): boolean {
  const context = new OffscreenCanvas(4, 1).getContext('2d');
  if (!context) return true;
  context.fillStyle = `rgb(${TEST_LEVEL} ${TEST_LEVEL} ${TEST_LEVEL})`;
  context.fillRect(0, 0, 4, 1);
  const colours = context.getImageData(0, 0, 4, 1).data.filter((_, index) => index % 4 !== 3);
  return colours.some((level) => Math.abs(level - TEST_LEVEL) > HARMLESS_NOISE);
}

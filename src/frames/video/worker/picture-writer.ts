import type { InputVideoTrack, VideoSample } from 'mediabunny';
import type { Size } from '../../source.js';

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

  static async for(track: InputVideoTrack): Promise<PictureWriter> {
    const alpha = await track.canBeTransparent();
    const { primaries } = await track.getColorSpace();
    const colorSpace = WIDE_PRIMARIES.includes(primaries ?? '') ? 'display-p3' : 'srgb';
    // Safari cannot write WebP, and gives a PNG instead.
    return new PictureWriter({ type: alpha ? 'image/webp' : 'image/jpeg', settings: { alpha, colorSpace } });
  }

  constructor({ type, settings }: PictureFormat) {
    const context = this.#canvas.getContext('2d', settings);
    if (!context || isScrambled()) throw new Error('the browser does not let a canvas be read');
    this.#context = context;
    this.#type = type;
  }

  write(sample: VideoSample, { width, height }: Size): Promise<Blob> {
    const canvas = this.#canvas;
    if (canvas.width !== width || canvas.height !== height) {
      canvas.width = width;
      canvas.height = height;
    }
    this.#context.clearRect(0, 0, width, height);
    sample.drawWithFit(this.#context, { fit: 'fill' });
    return canvas.convertToBlob({ type: this.#type, quality: QUALITY });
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

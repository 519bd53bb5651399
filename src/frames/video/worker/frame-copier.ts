import { drawingContext } from '../../bitmaps.js';
import { isChromium } from './browsers.js';

const AS_RGBA = { format: 'RGBA' } as const;

/**
 * Chromium keeps the pixels of every frame that was decoded in software and then drawn, up to half a gigabyte of them.
 * Copying such a frame to a canvas first keeps nothing, and is also quicker.
 */
export class FrameCopier {
  readonly #canvas = new OffscreenCanvas(1, 1);
  #pixels?: ImageData;

  /** What to draw in place of the frame. It holds until the next call. */
  async drawableOf(frame: VideoFrame): Promise<CanvasImageSource> {
    if (!frame.visibleRect || !isWorthCopying(frame)) return frame;
    const { width, height } = frame.visibleRect;
    if (this.#pixels?.width !== width || this.#pixels.height !== height) {
      this.#pixels = new ImageData(width, height);
      this.#canvas.width = width;
      this.#canvas.height = height;
    }
    const pixels = this.#pixels;
    // Older versions ignore the format.
    if (frame.allocationSize(AS_RGBA) !== pixels.data.length) return frame;
    await frame.copyTo(pixels.data, AS_RGBA);
    drawingContext(this.#canvas).putImageData(pixels, 0, 0);
    return this.#canvas;
  }

  release(): void {
    this.#pixels = undefined;
    this.#canvas.width = 1;
    this.#canvas.height = 1;
  }
}

/** Other formats are transparent, or HDR that only drawing fits to the screen, or lie on the graphics card. */
function isWorthCopying({ format }: VideoFrame): boolean {
  return isChromium() && format === 'I420';
}

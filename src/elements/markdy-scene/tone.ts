/** What a background is like, which decides the colour of the text on it. */
export type Tone = 'dark' | 'light' | 'clear';

// Both are out of 255.
const LEAST_OPAQUE_ALPHA = 128;
const BRIGHTEST_DARK_LUMA = 140;

/** The colour is drawn on a canvas, which reads any colour that the browser can, in any colour space. */
export function toneOf(colour: string): Tone {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!context) return 'clear';
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  if (alpha < LEAST_OPAQUE_ALPHA) return 'clear';
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
  return luma <= BRIGHTEST_DARK_LUMA ? 'dark' : 'light';
}

// Test frames show their own number as black and white bars, so that a test can read which one is on screen.

const BARS = 12;

/** Raw RGBA pixels. With `transparent`, the black bars are holes. */
export function drawBarcode(number, width, height, transparent = false) {
  const row = new Uint8Array(width * 4);
  for (let x = 0; x < width; x++) {
    const level = (number >> Math.floor((x * BARS) / width)) & 1 ? 255 : 0;
    row.set([level, level, level, transparent ? level : 255], x * 4);
  }
  const pixels = new Uint8Array(row.length * height);
  for (let y = 0; y < height; y++) pixels.set(row, y * row.length);
  return pixels;
}

/** The number in one row of pixels. */
export function readBarcode(row, channels = 4) {
  const width = row.length / channels;
  let number = 0;
  for (let bar = 0; bar < BARS; bar++) {
    if (row[Math.floor(((bar + 0.5) * width) / BARS) * channels] > 127) number |= 1 << bar;
  }
  return number;
}

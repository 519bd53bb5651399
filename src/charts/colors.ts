/**
 * These are Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
 * Yellow is last, because it is too pale for a line.
 */
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8c8c8c', '#f0e442'];

export const COLOR_COUNT = PALETTE.length;

/** A CSS colour that the page can override. The colours repeat after the last. */
export function colorAt(index: number): string {
  const paletteIndex = index % COLOR_COUNT;
  return `var(--chart-color-${paletteIndex + 1},${PALETTE[paletteIndex]})`;
}

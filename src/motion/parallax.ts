import type { Box } from '../engine/geometry.js';
import type { Scroller } from '../engine/scroller.js';
import { clamp, cut, EVERYWHERE, fractionOf, widen, type Span } from '../engine/spans.js';

export type Parallax = [
  /** The positions at which the shifted layer can be seen. */
  seen: Span,
  /** The shift at each bend, as x and y, with its offset in the scrollable part of `seen`. */
  shifts: [shift: string[], offset: number][],
  /** How far a cover must reach beyond its place, down and across. */
  overhang: number[],
];

/** One linear shift across every position at which the layer can be seen, so that it never stops on screen. */
export function planParallax(
  box: Box,
  { max, sideways }: Scroller,
  speed: number,
  speedX: number,
  maxShift: number,
  isCover?: boolean,
): Parallax {
  const [start, end, viewport, pinned] = box;
  const rest = start < viewport ? 0 : (start + end - viewport) / 2;
  const rates = [1 - speed, speedX];
  const shiftAt = (position: number): number[] =>
    rates.map((rate) => clamp(rate * (position - rest), -maxShift, maxShift));
  const natural: Span = [start - viewport, end];
  // A slow layer is on screen for longer. A cover is clipped to its place, and so is not.
  const longer = Math.min(maxShift, (Math.max(rest - natural[0], end - rest) * Math.abs(1 - speed)) / Math.abs(speed));
  const seen = pinned ? EVERYWHERE : widen(natural, isCover ? 0 : longer);

  const span = cut(seen, max);
  const bends = rates.flatMap((rate) => (rate ? cut([rest - maxShift / rate, rest + maxShift / rate], max) : []));
  const inSpan = (positions: number[]): number[] => positions.map((at) => clamp(at, ...span));
  const shifts = inSpan([...span, ...bends]).map((position, i): Parallax[1][number] => {
    const [onward, across] = shiftAt(position);
    return [
      (sideways ? [onward * sideways + across, 0] : [across, onward]).map((shift) => `${shift}px`),
      i < 2 ? i : fractionOf(span, position),
    ];
  });

  // An edge of a cover may fall short wherever the viewport hides that much of its place.
  const gaps = inSpan([...span, ...bends, start, end - viewport]).map((position) => {
    const [onward, across] = shiftAt(position);
    const hidden = pinned ? 0 : Math.max(0, onward > 0 ? position - start : end - viewport - position);
    return [Math.abs(onward) - hidden, Math.abs(across)];
  });
  return [seen, shifts, [0, 1].map((axis) => Math.max(...gaps.map((gap) => gap[sideways ? 1 - axis : axis]), 0) + 1)];
}

// A caption is a layer that comes and goes over a sequence. Where there is no motion, each needs a frame of its own.
import { nearest } from '../../frames/frame-order.js';
import type { Turn } from '../../motion/turns.js';
import { contains, positionAt, type Span } from '../../utilities/span.js';
import type { TurnTaker } from '../stage-turns.js';

/** From a scroll position to a fraction of the frames. */
export type FractionAt = (position: number) => number;

/** A caption, and the fraction of the frames that stands for it on paper. */
export interface PrintedCaption {
  element: Element;
  fraction: number;
}

/** Two captions that overlap only while one fades into the other would be unreadable, so the first gives way. */
export function separateCaptions(takers: TurnTaker[]): TurnTaker[] {
  const all = takers.flatMap(({ turns }) => turns);
  const giveWay = ({ shown, peak }: Turn): Turn => {
    const later = all.filter((other) => other.shown.start > peak.start && other.peak.start > peak.end);
    const successors = later.filter((other) => other.shown.end > shown.end);
    const end = Math.min(shown.end, ...successors.map((other) => other.shown.start));
    return { shown: { start: shown.start, end }, peak };
  };
  return takers.map((taker) => ({ ...taker, turns: taker.turns.map(giveWay) }));
}

/** A caption that is there from the start goes with the first frame. */
export function captionsForPrint(takers: TurnTaker[], fractionAt: FractionAt): PrintedCaption[] {
  return takers.map(({ element, turns: [{ shown, peak }] }) => {
    if (shown.start === -Infinity) return { element, fraction: 0 };
    const end = shown.end === Infinity ? 1 : fractionAt(peak.end);
    return { element, fraction: (fractionAt(peak.start) + end) / 2 };
  });
}

/** The only fractions of the frames that show under reduced motion. */
export class Stills {
  readonly #fractions: number[];
  /** The fractions during which each caption shows, the shortest first. */
  readonly #stretches: Span[];

  /** A caption that has none of the `usual` stills gets one more. */
  constructor(usual: number[], takers: TurnTaker[], fractionAt: FractionAt) {
    this.#stretches = takers
      .flatMap(({ turns }) => turns)
      .map(({ shown }) => ({ start: fractionAt(shown.start), end: fractionAt(shown.end) }))
      .sort((a, b) => a.end - a.start - (b.end - b.start));
    this.#fractions = [...usual];
    for (const stretch of this.#stretches) {
      if (!this.#fractions.some((still) => contains(stretch, still))) this.#fractions.push(positionAt(stretch, 0.5));
    }
  }

  /** The nearest still that belongs to the caption on screen. */
  nearestTo(fraction: number): number {
    const stretch = this.#stretches.find((each) => contains(each, fraction));
    const allowed = stretch ? this.#fractions.filter((still) => contains(stretch, still)) : this.#fractions;
    return nearest(fraction, allowed) ?? 0;
  }
}

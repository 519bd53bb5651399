import { parseKeyword } from './values.js';

/** Turns progress, from 0 to 1, into how far an animation has got. */
export type Curve = (progress: number) => number;

const CSS_KEYWORDS = ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'];
/** A function such as `cubic-bezier(…)`, or `step-start` or `step-end`. */
const LEFT_TO_THE_BROWSER = /\(|^step/i;
/** How many straight pieces stand for a curve. */
const SAMPLE_COUNT = 200;

/** Each family's ease-in curve. */
const EASE_IN_CURVES: Record<string, Curve> = {
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: exponential,
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * (2.70158 * t - 1.70158),
  elastic: (t) => exponential(t) * Math.cos(((t - 1) * Math.PI) / 0.15),
  bounce,
};

const NAMED_CURVES = nameCurves();
const EASING_NAMES = [...CSS_KEYWORDS, ...NAMED_CURVES.keys()];

function exponential(t: number): number {
  return t === 0 ? 0 : 1024 ** (t - 1);
}

/** Four parabolas, each twice as wide as the one before. */
function bounce(t: number): number {
  const parabola = (width: number): number => (width * width - (22 * t - 3 * width + 2) ** 2) / 64;
  return Math.max(parabola(1), parabola(2), parabola(4), parabola(8));
}

function nameCurves(): Map<string, Curve> {
  const curves = new Map<string, Curve>();
  for (const [family, easeIn] of Object.entries(EASE_IN_CURVES)) {
    curves.set(`ease-in-${family}`, easeIn);
    curves.set(`ease-out-${family}`, (t) => 1 - easeIn(1 - t));
    curves.set(`ease-in-out-${family}`, (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2));
  }
  return curves;
}

/** A curve as a CSS `linear()` easing, which the compositor can run. */
export function sampleCurve(curve: Curve): string {
  const points = Array.from({ length: SAMPLE_COUNT + 1 }, (_, index) => curve(index / SAMPLE_COUNT).toFixed(4));
  return `linear(${points.join(',')})`;
}

/** A CSS easing. The arguments of a CSS function are left for the browser to judge. */
export function parseEasing(text: string): string {
  if (LEFT_TO_THE_BROWSER.test(text)) return text;
  const name = parseKeyword(text, EASING_NAMES, 'an easing such as ease-out-cubic');
  const curve = NAMED_CURVES.get(name);
  return curve ? sampleCurve(curve) : name;
}

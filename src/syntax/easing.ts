import { parseKeyword } from './values.js';

export type Curve = (progress: number) => number;

/** Each family's ease-in curve. */
const FAMILIES: Record<string, Curve> = {
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: (t) => t && 1024 ** (t - 1),
  circ: (t) => 1 - (1 - t * t) ** 0.5,
  back: (t) => t * t * (2.70158 * t - 1.70158),
  elastic: (t) => t && 1024 ** (t - 1) * Math.cos(((t - 1) * Math.PI) / 0.15),
  // Four parabolas, each twice as wide as the one before.
  bounce: (t) => Math.max(...[1, 2, 4, 8].map((width) => (width * width - (22 * t - 3 * width + 2) ** 2) / 64)),
};

const NAMED: Record<string, Curve> = {};
for (const [family, easeIn] of Object.entries(FAMILIES)) {
  NAMED[`ease-in-${family}`] = easeIn;
  NAMED[`ease-out-${family}`] = (t) => 1 - easeIn(1 - t);
  NAMED[`ease-in-out-${family}`] = (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
}

/** A curve as a CSS `linear()` easing, which the compositor can run. */
export function sampleCurve(curve: Curve): string {
  return `linear(${[...Array(201).keys()].map((i) => curve(i / 200).toFixed(4)).join()})`;
}

/** A CSS easing. The arguments of a CSS function are left for the browser to judge. */
export function parseEasing(text: string): string {
  if (/\(|^step/i.test(text)) return text;
  const names = ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', ...Object.keys(NAMED)];
  const name = parseKeyword(text, names, 'an easing such as ease-out-cubic');
  return NAMED[name] ? sampleCurve(NAMED[name]) : name;
}

import { expected, quote, readEach, type Report } from './problems.js';
import { kebabCase, split, tidyNumbers, words } from './text.js';
import { parseKeyword, quantity } from './values.js';

/** One property's value at one point of an animation, from 0 to 1. */
export type Key = [name: string, value: string, offset: number, easing?: string];

/** Each effect's start. It ends at the element's own style. */
const EFFECTS: Record<string, string> = {
  fade: 'opacity:0',
  'fade-up': 'opacity:0;y:40',
  'fade-down': 'opacity:0;y:-40',
  'fade-left': 'opacity:0;x:40',
  'fade-right': 'opacity:0;x:-40',
  'zoom-in': 'opacity:0;scale:.8',
  'zoom-out': 'opacity:0;scale:1.2',
  blur: 'blur:12',
  // `none` does not interpolate, so this one needs an end.
  wipe: 'clip-path:inset(0 100% 0 0)|100% clip-path:inset(0)',
  marquee: '',
};

export function parseDeclarations(text: string, report: Report, offset: number): Key[] {
  // A semicolon inside brackets belongs to a data URL.
  const parts = split(text, /;(?![^(;]*\))/);
  const keys = readEach(
    parts,
    (part): Key[] => {
      const [, name, typed] =
        /^([^ :]+) ?: ?(.+)/.exec(part.replace(/(^|\()[–—](?=[a-z])/gi, '$1--')) ??
        expected(`"property: value", not ${quote(part)}`);
      const [number, unit] = quantity(typed);
      return [
        [name.startsWith('--') ? name : kebabCase(name), isNaN(number) ? tidyNumbers(typed) : number + unit, offset],
      ];
    },
    report,
  );
  const easing = keys.find(([name]) => name === 'easing');
  return keys.filter((key) => key !== easing).map(([name, value]) => [name, value, offset, easing?.[1]]);
}

export function parseKeyframes(text: string, report: Report): Key[] {
  return readEach(
    split(text, '|'),
    (stop) => {
      const [, percent = '', rest] = /^([\d.,]+) ?%:?(.*)/.exec(stop) ?? [];
      const offset = quantity(percent)[0] / 100;
      return offset <= 1
        ? parseDeclarations(rest, report, offset)
        : expected(`a stop such as "50% opacity: 1", not ${quote(stop)}`);
    },
    report,
  );
}

/** The keyframes, as text, that a list of effects stands for. */
export function expandEffects(text: string, report: Report): string {
  return readEach(words(text), (word) => `0% ${EFFECTS[parseKeyword(word, Object.keys(EFFECTS))]}`, report).join('|');
}

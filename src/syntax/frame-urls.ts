import { MAX_FRAMES } from './limits.js';
import { parseJson } from './parallax-data.js';
import { expected, fail } from './problems.js';
import { words } from './text.js';
import { parseCount, parseWhole } from './values.js';

// A lone `#` starts a fragment, and `%d0` is an escaped letter.
const PLACEHOLDER = /##+|#(?=\.)|%(0\d)d|%d(?![\da-f])|(?:\{|%7b)index(?:\}|%7d)/i;

// Digits that are no frame number: those of folders, escapes, sizes, densities, WordPress's edit stamp and extensions.
const NOT_A_COUNTER = /^[^?]*\/|%..|\d+x\d+|@[\d.]+x|\d+[pkw](?![a-z])|-e\d{10,}|\.[a-z]\w*/gi;

export function checkCount(count: number): number {
  return count > MAX_FRAMES ? fail(`${count} frames is over the limit of 20,000`) : count;
}

/** The frame number in a first frame's file name or, failing that, in its query. */
function findCounter(url: string): RegExpExecArray | undefined {
  const masked = url.replace(NOT_A_COUNTER, (noise) => '_'.repeat(noise.length));
  const [name] = masked.split('?');
  const runs = [...(/\d/.test(name) ? name : masked).matchAll(/\d+/g)].reverse();
  return runs.find(([digits]) => /^0\d\d/.test(digits)) ?? runs[0];
}

/** The URLs that a pattern or a first frame stands for. `count` gets the first number. */
export function numberedUrls(url: string, count: (first: number) => number, first?: number, pad?: number): string[] {
  const pattern = PLACEHOLDER.exec(url);
  const {
    0: found,
    1: digits,
    index,
  } = pattern ?? findCounter(url) ?? expected('a frame number in the file name, or a pattern such as ####');
  first ??= pattern ? 1 : +found;
  pad ??= /^[#\d]/.test(found) ? found.length : +digits;
  const length = checkCount(count(first));
  return Array.from(
    { length },
    (_, i) => url.slice(0, index) + `${first + i}`.padStart(Math.min(pad, 20), '0') + url.slice(index + found.length),
  );
}

/** One file name may hold spaces, so a list is a list only when every entry looks like a URL. */
export function parseUrlList(text: string): string[] {
  const urls = text.split(/,? /);
  return urls.every((url) => /^\w+:|^\.*\/|\.[a-z]\w+([?#]|$)/i.test(url)) ? urls : [text];
}

/** The frame URLs of a manifest, as written. */
export function parseManifest(text: string): string[] {
  const manifest = parseJson(text);
  const { frames = manifest, url, pattern = url, start, end, pad } = { ...(manifest as Record<string, unknown>) };
  const whole = (value: unknown): number | undefined => (value == null ? undefined : parseWhole(`${value as number}`));
  const urls =
    typeof pattern === 'string' && !Array.isArray(frames)
      ? numberedUrls(pattern, (first) => whole(end)! - first + 1, whole(start), whole(pad))
      : frames;
  return Array.isArray(urls) && checkCount(urls.length) && urls.every((each) => each && typeof each === 'string')
    ? (urls as string[])
    : expected('a manifest with a list of "frames", or a "pattern" and its "end"');
}

/** Frames to rest on, or the distance between them. */
export function parseFrameSnap(text: string): number[] | number {
  const [first, ...rest] = words(text);
  return /^every$/i.test(first)
    ? parseCount(rest.join())
    : words(text)
        .map(parseWhole)
        .sort((a, b) => a - b);
}

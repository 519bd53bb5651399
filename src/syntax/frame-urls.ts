import { parseJson } from './json.js';
import { MAX_FRAMES } from './limits.js';
import { expected, fail } from './problems.js';
import { words } from './text.js';
import { parseCount, parseWhole } from './values.js';

/** The frames that a sequence comes to rest on. */
export type FrameSnap = { kind: 'every'; interval: number } | { kind: 'listed'; frames: number[] };

/** The place in a URL where the frame number goes. */
interface Counter {
  before: string;
  after: string;
  first: number;
  /** How many digits leading zeros fill. */
  pad: number;
}

export const VIDEO = /\.(mp4|m4v|webm|mov|mkv|ogv)([?#]|$)/i;
export const MANIFEST = /\.json([?#]|$)/i;

/** `####`, `%04d` or `{index}`. A lone `#` starts a fragment, and `%d0` is an escaped letter. */
const PLACEHOLDER = /(?<hashes>##+|#(?=\.))|%(?<width>0\d)d|%d(?![\da-f])|(?:\{|%7b)index(?:\}|%7d)/i;
/** Digits that are no frame number: those of folders, escapes, sizes, densities, WordPress's edit stamp and extensions. */
const NOT_A_COUNTER = /^[^?]*\/|%..|\d+x\d+|@[\d.]+x|\d+[pkw](?![a-z])|-e\d{10,}|\.[a-z]\w*/gi;
const LOOKS_LIKE_URL = /^\w+:|^\.*\/|\.[a-z]\w+([?#]|$)/i;
const STARTS_A_URL = /^[a-z]+:|^\.*\//i;
const ENDS_A_URL = /^(blob|data):|\?|\.(avif|bmp|gif|jfif|jpe?g|png|svg|webp)(#|$)/i;
const MOST_PADDING = 20;

export function checkCount(count: number): number {
  if (count > MAX_FRAMES) fail(`${count} frames is over the limit of 20,000`);
  return count;
}

function cutOut(url: string, match: RegExpExecArray): Pick<Counter, 'before' | 'after'> {
  const [matched] = match;
  return { before: url.slice(0, match.index), after: url.slice(match.index + matched.length) };
}

function findPlaceholder(url: string): Counter | undefined {
  const match = PLACEHOLDER.exec(url);
  if (!match) return undefined;
  const { hashes, width = '0' } = match.groups ?? {};
  return { ...cutOut(url, match), first: 1, pad: hashes ? hashes.length : Number(width) };
}

/** The frame number in a first frame's file name or, failing that, in its query. */
function findFrameNumber(url: string): Counter | undefined {
  const masked = url.replace(NOT_A_COUNTER, (noise) => '_'.repeat(noise.length));
  const [path] = masked.split('?');
  const searched = /\d/.test(path) ? path : masked;
  const runs = [...searched.matchAll(/\d+/g)];
  const match = runs.findLast(([digits]) => /^0\d\d/.test(digits)) ?? runs.at(-1);
  if (!match) return undefined;
  const [digits] = match;
  return { ...cutOut(url, match), first: Number(digits), pad: digits.length };
}

/** The URLs that a pattern or a first frame stands for. `countFrom` is given the first number, and says how many there are. */
export function numberedUrls(
  url: string,
  countFrom: (first: number) => number,
  first?: number,
  pad?: number,
): string[] {
  const counter =
    findPlaceholder(url) ??
    findFrameNumber(url) ??
    expected('a frame number in the file name, or a pattern such as ####');
  const start = first ?? counter.first;
  const width = Math.min(pad ?? counter.pad, MOST_PADDING);
  return Array.from(
    { length: checkCount(countFrom(start)) },
    (_, index) => counter.before + String(start + index).padStart(width, '0') + counter.after,
  );
}

function areAlike(first: string, second: string): boolean {
  const extensionOf = (url: string): string | undefined => url.split('.').pop();
  return extensionOf(first) === extensionOf(second) || (VIDEO.test(first) && VIDEO.test(second));
}

/**
 * The name of a file or folder may hold spaces, as in `/shots/take one.jpg`. So every entry of a list must look
 * like a URL, and somewhere one must clearly end or another begin.
 */
export function parseUrlList(text: string): string[] {
  const urls = text.split(/,? /);
  const last = urls[urls.length - 1];
  const hasEarlyEnd = urls.slice(0, -1).some((url) => ENDS_A_URL.test(url) || areAlike(url, last));
  const hasLateStart = urls.slice(1).some((url) => STARTS_A_URL.test(url));
  const isList = (hasEarlyEnd || hasLateStart) && urls.every((url) => LOOKS_LIKE_URL.test(url));
  return isList ? urls : [text];
}

function parseOptionalWhole(value: unknown): number | undefined {
  return value === null || value === undefined ? undefined : parseWhole(`${value as number}`);
}

/** A manifest is a list of URLs, an object with such a list as its `frames`, or an object with a pattern. */
function listFrames(manifest: unknown): unknown {
  const { frames = manifest, url, pattern = url, start, end, pad } = { ...(manifest as Record<string, unknown>) };
  if (typeof pattern !== 'string' || Array.isArray(frames)) return frames;
  const countFrom = (first: number): number => {
    const last = parseOptionalWhole(end);
    return last === undefined ? 0 : last - first + 1;
  };
  return numberedUrls(pattern, countFrom, parseOptionalWhole(start), parseOptionalWhole(pad));
}

function isUrl(entry: unknown): entry is string {
  return typeof entry === 'string' && entry !== '';
}

/** The frame URLs of a manifest, as written. */
export function parseManifest(text: string): string[] {
  const urls = listFrames(parseJson(text));
  if (Array.isArray(urls) && checkCount(urls.length) > 0 && urls.every(isUrl)) return urls;
  expected('a manifest with a list of "frames", or a "pattern" and its "end"');
}

export function parseFrameSnap(text: string): FrameSnap {
  const [first = '', ...rest] = words(text);
  if (first.toLowerCase() === 'every') return { kind: 'every', interval: parseCount(rest.join(',')) };
  const frames = words(text).map(parseWhole);
  return { kind: 'listed', frames: frames.sort((a, b) => a - b) };
}

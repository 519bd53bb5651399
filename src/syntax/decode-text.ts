import { decodeAs, guessEncoding, WESTERN_ENCODING } from './legacy-encodings.js';
import { expected } from './problems.js';

export interface DecodedText {
  text: string;
  /** The encoding, if it had to be guessed and is not the usual Western one. The author should be told. */
  guess?: string;
}

export interface EncodingHints {
  /** The author's word. It only counts for a file that is not Unicode. */
  encoding?: string;
  language?: string;
}

/** How many characters on each side of a broken one are looked at. */
const SAMPLE_REACH = 100_000;

/** UTF-16 shows in a byte-order mark or, without one, in the zero byte beside a Latin letter. */
function findUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function countMatches(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** One stray byte does not take a file out of UTF-8, but most of its accents being broken does. */
function isMostlyBroken(text: string): boolean {
  const firstBroken = text.indexOf('\ufffd');
  if (firstBroken < 0) return false;
  const sample = text.slice(Math.max(0, firstBroken - SAMPLE_REACH), firstBroken + SAMPLE_REACH);
  return countMatches(sample, /\ufffd/g) * 2 > countMatches(sample, /[^ -~\s]/g);
}

/** An encoding's standard name: `Shift JIS` is `shift_jis`, and `1250` is `windows-1250`. */
export function parseEncoding(text: string): string {
  const label = text.replace(/^(windows|win|cp)?[ _-]?(?<page>125\d)$/i, 'windows-$<page>').replaceAll(' ', '-');
  try {
    return new TextDecoder(label).encoding;
  } catch {
    expected('an encoding such as windows-1250 or shift_jis');
  }
}

/** The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or an older code page. */
export function decodeFile(bytes: Uint8Array, { encoding, language }: EncodingHints = {}): DecodedText {
  const utf16 = findUtf16(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  const text = new TextDecoder().decode(bytes);
  if (encoding) return { text: text.includes('\ufffd') ? decodeAs(bytes, encoding) : text };
  if (!isMostlyBroken(text)) return { text };
  const guess = guessEncoding(bytes, language);
  return { text: decodeAs(bytes, guess), guess: guess === WESTERN_ENCODING ? undefined : guess };
}

/** A warning about a file, such as a story, for which no encoding can be named. */
export function describeGuess(guess: string): string {
  return `this is not UTF-8, and has been read as ${guess}. If its letters look wrong, save it as UTF-8`;
}

export function decodeText(bytes: Uint8Array): string {
  return decodeFile(bytes).text;
}

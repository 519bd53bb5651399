// A file that is not Unicode does not say what it is. It is decoded in each likely way, and the least odd text wins.

export const WESTERN_ENCODING = 'windows-1252';

/** What Windows saves in each of these languages, and what Excel saves on a Mac. Of two readings that are equally good, the earlier wins. */
const LANGUAGES_BY_ENCODING: Record<string, RegExp | undefined> = {
  [WESTERN_ENCODING]: /^en\b/,
  'windows-1250': /^(cs|sk|pl|hu|sl|hr|bs|ro|sq)\b/,
  macintosh: undefined,
  'windows-1254': /^(tr|az)\b/,
  'windows-1251': /^(ru|uk|be|bg|mk|sr)\b/,
  'windows-1253': /^el\b/,
  shift_jis: /^ja\b/,
  'euc-kr': /^ko\b/,
  gbk: /^zh\b(?!-(TW|HK|Hant))/,
  big5: /^zh\b/,
  'windows-1257': /^(lt|lv|et)\b/,
  'windows-1255': /^he\b/,
  'windows-1256': /^(ar|fa|ur)\b/,
};

const SAMPLE_BYTES = 8192;
/** Text in the right encoding has an odd name now and then. It is doubted from one oddity in this many letters. */
const LETTERS_AN_ODDITY = 16;

/** Things that real text seldom has, and that text in the wrong encoding is full of. */
const ODDITIES = [
  // No character at all, or half-width kana.
  /[\ufffd\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]/gu,
  // A capital in the middle of a word.
  /\p{Ll}[^\P{Lu}A-Z]/gu,
  // A symbol in place of a letter, as in "Wroc³aw".
  /\p{L}[\u00a1-\u00ac®¯±³¶\u00b8-\u00bc¾¿×÷ƒŸ“”ˆ˜ˇ˘˛˝‚„†‡‰‹›]\p{L}|(?<!\p{L})[£¯][aeouóê]|[a-z]{3}[³¹¿]/gu,
  // Three signs in a row that are accented letters or symbols.
  /[\xa1-\u02ff\u2018-\u203a]{3}/gu,
  // Two scripts in one word.
  /[A-Za-z][^\P{L}\0-\u02ff]|[^\P{L}\0-\u02ff][a-z]|\p{Script=Hangul}\p{Script=Han}|\p{Script=Han}\p{Script=Hangul}/gu,
  // Western letters where their languages do not have them, as in "Plzeò", "Pøerov" and "Gdañsk".
  /[ìù][a-z]|eò(?![a-z])|[èÈ][aeiouíáé]|íè|øí|[Ppt]ø[ea]|ñ(?![aeiouáéíóú])|õ[rs]|iæ(?![a-z])|Ý[sz]|[aeiu]þ(?!in)/gu,
  // The same for Central European letters, as in "Genčve" and "Espańa", and for Turkish ones in Icelandic words.
  /[b-df-hj-np-tv-z][čňřć](?![aeiouyáéíýě])|ń[aeou]|(?<![dDaeiouyóąę])ź|Ĺ|[ığş]\p{L}*[áéíóúæ]|[áéíóúæ]\p{L}*[ığş]/gu,
  // A final letter in the middle of a word, or a Cyrillic word that starts with a sign.
  /[ςךםןףץ]\p{L}|(?<!\p{L})[ъьыЪЬЫ]/gu,
];

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Streaming avoids a shortcut in Node 20 and 22 that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function isBeyondAscii(byte: number): boolean {
  return byte > 0x7f;
}

function countOddities(text: string): number {
  return ODDITIES.reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);
}

/** The page's language settles what the bytes leave open. */
export function guessEncoding(bytes: Uint8Array, language = 'en'): string {
  const firstUnknown = bytes.findIndex(isBeyondAscii);
  const start = Math.max(0, firstUnknown - 20);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);

  const encodings = Object.keys(LANGUAGES_BY_ENCODING);
  let best = encodings.find((encoding) => LANGUAGES_BY_ENCODING[encoding]?.test(language)) ?? WESTERN_ENCODING;
  let fewest = countOddities(decodeAs(sample, best));
  if (fewest * LETTERS_AN_ODDITY < sample.filter(isBeyondAscii).length) return best;
  for (const encoding of encodings) {
    const count = countOddities(decodeAs(sample, encoding));
    if (count >= fewest) continue;
    best = encoding;
    fewest = count;
  }
  return best;
}

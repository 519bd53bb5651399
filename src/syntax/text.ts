/** Quotation marks round a whole value. WordPress turns a closing one after a digit into a prime. */
const WRAPPING_QUOTES = /^ ?["'“”„‘’«](?<inside>[^"“”]*)["'“”‘’»″′][ ;]*$/;
const DASHES = /[\u2010-\u2015−]/g;
const SPACED_UNIT = /(?<digit>\d) (?<unit>%|(?:px|r?em|.?v[hw]|deg|turn|m?s)\b)/gi;

/** Undoes what keyboards, word processors and CMSes do to a whole attribute value. */
export function clean(text: string): string {
  return text.replace(/\s+/g, ' ').replace(WRAPPING_QUOTES, '$<inside>').replace(/; ?$/, '').trim();
}

/** Gives numbers a plain minus sign, and joins each to its unit. */
export function tidyNumbers(text: string): string {
  return text.replace(DASHES, '-').replace(SPACED_UNIT, '$<digit>$<unit>');
}

/** Splits at a separator, and drops empty parts. */
export function split(text: string, separator: string | RegExp): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** The words of a list that is split by spaces or commas. */
export function words(text: string): string[] {
  return split(text, /[ ,]/);
}

export function kebabCase(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

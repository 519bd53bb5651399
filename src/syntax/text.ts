/** Undoes what keyboards, word processors and CMSes do to a whole attribute value. */
export function clean(text: string): string {
  return (
    text
      .replace(/\s+/g, ' ')
      // WordPress turns a closing quote after a digit into a prime.
      .replace(/^ ?["'“”„‘’«]([^"“”]*)["'“”‘’»″′][ ;]*$/, '$1')
      .replace(/^ |; ?$/g, '')
      .trim()
  );
}

/** Gives numbers a plain minus sign, and joins each to its unit. */
export function tidyNumbers(text: string): string {
  return text.replace(/[‐-―−]/g, '-').replace(/(\d) (%|(px|r?em|.?v[hw]|deg|turn|m?s)\b)/gi, '$1$2');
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

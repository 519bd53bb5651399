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

/** One stray byte does not make a file Windows-1252, but most of its accents being broken does. */
function isMostlyBroken(text: string): boolean {
  const broken = countMatches(text, /\ufffd/g);
  const beyondAscii = countMatches(text, /[^ -~\s]/g);
  return broken * 2 > beyondAscii;
}

/** The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = findUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!isMostlyBroken(text)) return text;
  // Streaming avoids a shortcut in Node 20 and 22 that reads this encoding as Latin-1.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

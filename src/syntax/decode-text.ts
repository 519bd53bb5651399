/** The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // One stray byte does not make a file Windows-1252, but most of its accents being broken does.
  const isLegacy = text.split('\ufffd').length * 2 > text.split(/[^ -~\s]/).length + 1;
  // Streaming avoids a shortcut in Node 20 and 22 that reads this encoding as Latin-1.
  return isLegacy ? new TextDecoder('windows-1252').decode(bytes, { stream: true }) : text;
}

// A WebM or Matroska file is a short header and then one segment. Each starts with a four-byte name and its length.

/** Enough to hold the header and the start of the segment. */
export const HEAD_BYTES = 256;
const NAME_BYTES = 4;
const HEADER = 0x1a45dfa3;
const SEGMENT = 0x18538067;

/** Where the element that starts here ends, and where its content starts. A recorder leaves the end unknown. */
function readElement(bytes: DataView, start: number): { contentStart: number; end?: number } {
  const lengthStart = start + NAME_BYTES;
  const firstByte = bytes.getUint8(lengthStart);
  // The zero bits before the first one tell how many more bytes the length has.
  const moreBytes = Math.clz32(firstByte) - 24;
  const mask = 0x7f >> moreBytes;
  let length = firstByte & mask;
  let isAllOnes = length === mask;
  for (let index = 1; index <= moreBytes; index++) {
    const byte = bytes.getUint8(lengthStart + index);
    length = length * 256 + byte;
    isAllOnes &&= byte === 0xff;
  }
  const contentStart = lengthStart + 1 + moreBytes;
  return { contentStart, end: isAllOnes ? undefined : contentStart + length };
}

/** How many bytes the file says that it has, if it is of this kind and says so. Mediabunny reads a shorter one in silence. */
export function statedLength(head: Uint8Array): number | undefined {
  const bytes = new DataView(head.buffer, head.byteOffset, head.byteLength);
  try {
    const segmentStart = bytes.getUint32(0) === HEADER ? readElement(bytes, 0).end : undefined;
    if (segmentStart === undefined || bytes.getUint32(segmentStart) !== SEGMENT) return undefined;
    return readElement(bytes, segmentStart).end;
  } catch {
    // The header is longer than any usual one.
    return undefined;
  }
}

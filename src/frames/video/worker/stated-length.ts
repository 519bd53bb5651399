// How long a file says that it is. Mediabunny reads a file that has been cut short as a shorter video, in silence.
import type { RemoteFile } from './remote-file.js';

/** Enough to hold a Matroska file's header and the start of its segment. */
const HEAD_BYTES = 256;
const NAME_BYTES = 4;
const MATROSKA_HEADER = 0x1a45dfa3;
const MATROSKA_SEGMENT = 0x18538067;
/** `mdat`, the box with the pictures in it. Only a few boxes come before it. */
const MP4_MEDIA_BOX = 0x6d646174;
const MOST_MP4_BOXES = 8;
const MP4_BOX_HEAD_BYTES = 16;

async function readView(file: RemoteFile, start: number, length: number): Promise<DataView> {
  const bytes = await file.read(start, Math.min(file.size, start + length));
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A Matroska element starts with its name and its length. A recorder leaves the length unknown. */
function findElementEnd(bytes: DataView, start: number): number | undefined {
  const lengthStart = start + NAME_BYTES;
  const firstByte = bytes.getUint8(lengthStart);
  // The zero bits before the first one tell how many more bytes the length has.
  const moreBytes = Math.clz32(firstByte) - 24;
  const mask = 0x7f >> moreBytes;
  let length = firstByte & mask;
  let isUnknown = length === mask;
  for (let index = 1; index <= moreBytes; index++) {
    const byte = bytes.getUint8(lengthStart + index);
    length = length * 256 + byte;
    isUnknown &&= byte === 0xff;
  }
  return isUnknown ? undefined : lengthStart + 1 + moreBytes + length;
}

/** A WebM or Matroska file is a short header and then one segment. */
function findSegmentEnd(head: DataView): number | undefined {
  const start = findElementEnd(head, 0);
  return start !== undefined && head.getUint32(start) === MATROSKA_SEGMENT ? findElementEnd(head, start) : undefined;
}

/** An MP4 is a row of boxes, and each starts with its length and its name. */
async function findMediaBoxEnd(file: RemoteFile): Promise<number | undefined> {
  let start = 0;
  for (let box = 0; box < MOST_MP4_BOXES && start < file.size; box++) {
    const head = await readView(file, start, MP4_BOX_HEAD_BYTES);
    const shortLength = head.getUint32(0);
    // 0 stands for the rest of the file, and 1 for a longer number after the name.
    if (shortLength === 0) return undefined;
    start += shortLength === 1 ? Number(head.getBigUint64(8)) : shortLength;
    if (head.getUint32(NAME_BYTES) === MP4_MEDIA_BOX) return start;
  }
  return undefined;
}

export async function isCutShort(file: RemoteFile): Promise<boolean> {
  try {
    const head = await readView(file, 0, HEAD_BYTES);
    const statedEnd = head.getUint32(0) === MATROSKA_HEADER ? findSegmentEnd(head) : await findMediaBoxEnd(file);
    return (statedEnd ?? 0) > file.size;
  } catch {
    // The file is laid out in some other way.
    return false;
  }
}

// AVIF and PNG may name their colours by the codes of ITU-T H.273 instead of by a profile. sharp reads only profiles.
import type { ColorSpace } from './color.js';

const PRIMARIES: Partial<Record<number, string>> = { 9: 'bt2020', 11: 'smpte431', 12: 'smpte432' };
const TRANSFERS: Partial<Record<number, string>> = { 8: 'linear', 16: 'smpte2084', 18: 'arib-std-b67' };

/** A chunk of four bytes in PNG, and a box in AVIF, whose codes have a leading zero. */
const CODES_IN_PNG = /^.PNG.*?\0{3}.cICP(?<primaries>.)(?<transfer>.)/s;
const CODES_IN_AVIF = /^.{4}ftyp.*?colrnclx\0(?<primaries>.)\0(?<transfer>.)/s;
/** Both come before the pixels. */
const HEADER_BYTES = 4096;

export function readColorCodes(file: Buffer): ColorSpace | undefined {
  const header = file.toString('latin1', 0, HEADER_BYTES);
  const codes = (CODES_IN_PNG.exec(header) ?? CODES_IN_AVIF.exec(header))?.groups;
  if (!codes) return undefined;
  return {
    primaries: PRIMARIES[codes.primaries.charCodeAt(0)] ?? 'bt709',
    transfer: TRANSFERS[codes.transfer.charCodeAt(0)] ?? 'bt709',
  };
}

import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../../syntax/decode-text.js';
import { fail } from '../../syntax/problems.js';

export const MEGABYTE = 2 ** 20;

/** The file is checked before it is read, since a pipe or a device might never end. */
export function readBytes(file: string, maxBytes: number): Uint8Array {
  const stats = statSync(file);
  if (stats.isDirectory()) fail('this is a folder');
  if (!stats.isFile()) fail('this is not an ordinary file');
  if (stats.size > maxBytes) fail(`this is over the limit of ${maxBytes / MEGABYTE} MB`);
  return readFileSync(file);
}

export function readText(file: string, maxBytes: number): string {
  return decodeText(readBytes(file, maxBytes));
}

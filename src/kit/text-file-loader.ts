import type { ReactiveElement } from '@lit/reactive-element';
import { decodeFile, type DecodedText } from '../syntax/decode-text.js';
import { FileLoader, type LoadedFile } from './file-loader.js';

export type TextFile = LoadedFile<DecodedText>;

/** A `FileLoader` for text, in whichever encoding it was saved. */
export class TextFileLoader extends FileLoader<DecodedText> {
  /** `limit` is the size of the largest file, in bytes. */
  constructor(limit: number, host?: ReactiveElement) {
    super(limit, (bytes) => decodeFile(bytes), host);
  }
}

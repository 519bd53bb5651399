import { decodeText } from '../syntax/decode-text.js';
import { FileLoader, type LoadedFile } from './file-loader.js';

export type TextFile = LoadedFile<{ text: string }>;

/** A `FileLoader` for text, in whichever encoding it was saved. */
export class TextFileLoader extends FileLoader<{ text: string }> {
  /** `limit` is the size of the largest file, in bytes. */
  constructor(limit: number) {
    super(limit, (bytes) => ({ text: decodeText(bytes) }));
  }
}

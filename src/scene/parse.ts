import { plainText } from '../syntax/file-text.js';
import { MAX_TEXT_BYTES } from '../syntax/limits.js';
import { quote } from '../syntax/problems.js';
import { ScriptReader } from './script-reader.js';
import type { Scene } from './types.js';

/** Its message starts `Line N: `. */
export class ParseError extends Error {
  override name = 'ParseError';

  constructor(
    problem: string,
    /** From 1. */
    readonly line: number,
  ) {
    super(`Line ${line}: ${problem}`);
  }
}

/** Reads MarkdyScript. Throws a `ParseError` at the first line that cannot be read. */
export function parseScene(source: string): Scene {
  const reader = new ScriptReader();
  try {
    const text = plainText(source, MAX_TEXT_BYTES, 'a MarkdyScript file');
    for (const line of text.split('\n')) reader.readLine(line);
  } catch (error) {
    throw new ParseError((error as Error).message, reader.line);
  }
  const { unclosed } = reader;
  if (unclosed) throw new ParseError(`${quote(unclosed.name)} has no closing "}"`, unclosed.line);
  return reader.finish();
}

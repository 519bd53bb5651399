// Reads JSON as people and programs save it: with comments, commas at the ends of lists, or an object on each line.
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { countLineEnds } from '../../syntax/file-text.js';
import { fail } from '../../syntax/problems.js';

const COMMENTS = /(?:\s|\/\/.*\n|\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/)*/;
const JSON_OPENING = new RegExp(String.raw`^${COMMENTS.source}(?:\{|\[${COMMENTS.source}[[{\]])`);
const OPENING_LENGTH = 10_000;
/** Python writes a missing number as `NaN`. */
const STRING_OR_NAN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\bNaN\b/g;
const OBJECT_ON_EACH_LINE = /^\s*\{.*\} *\n\s*\{/;

export function isJson(text: string): boolean {
  return JSON_OPENING.test(text.slice(0, OPENING_LENGTH));
}

function asList(lines: string): string {
  return `[${lines.replace(/\} *$/gm, '},')}\n]`;
}

function parseWithComments(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  // The parser's names are such as `CommaExpected`.
  const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  fail(`line ${countLineEnds(text.slice(0, first.offset)) + 1}: the JSON is broken: ${cause.toLowerCase()}`);
}

export function parseLooseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const json = text.replace(STRING_OR_NAN, (found) => (found === 'NaN' ? 'null' : found));
    return parseWithComments(OBJECT_ON_EACH_LINE.test(json) ? asList(json) : json);
  }
}

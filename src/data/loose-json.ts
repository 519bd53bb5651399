// Reads JSON as people and programs save it: with comments, commas at the ends of lists, or an object on each line.
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { countLineEnds } from '../syntax/file-text.js';
import { fail } from '../syntax/problems.js';

const COMMENTS = /(?:\s|\/\/.*\n|\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/)*/;
const JSON_OPENING = new RegExp(String.raw`^${COMMENTS.source}(?:\{|\[${COMMENTS.source}[[{\]])`);
/** JSON that was copied from a chat or a manual. The fence's lines are emptied, so that line numbers hold. */
const CODE_FENCE = /^(?<space>\s*)```\w*$|^```\s*$/gm;
const OPENING_LENGTH = 10_000;
const OBJECT_ON_EACH_LINE = /^\s*\{.*\} *\n\s*\{/;

function withoutFence(text: string): string {
  return text.replace(CODE_FENCE, '$<space>');
}

export function isJson(text: string): boolean {
  return JSON_OPENING.test(withoutFence(text.slice(0, OPENING_LENGTH)));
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
    const json = withoutFence(text);
    return parseWithComments(OBJECT_ON_EACH_LINE.test(json) ? asList(json) : json);
  }
}

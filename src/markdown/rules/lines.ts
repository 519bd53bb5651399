// What our markdown-it rules share.
import type { StateBlock } from 'markdown-it';
import type { Log } from '../log.js';

export type BlockRule = (state: StateBlock, start: number, end: number, isTrial: boolean) => boolean;

export interface RuleEnv {
  /** Its lines count from the start of the text being parsed. */
  log: Log;
  isMarkdownFirst?: boolean;
}

export const envOf = (state: StateBlock): RuleEnv => state.env as unknown as RuleEnv;

export function lineOf({ src, bMarks, eMarks }: StateBlock, line: number): string {
  return src.slice(bMarks[line], eMarks[line]).trim();
}

/** A line that is indented as code, or is in a list or a quotation, is never ours. */
export function isOurs(state: StateBlock, line: number): boolean {
  const isWhole = !state.bMarks[line] || state.src[state.bMarks[line] - 1] === '\n';
  return isWhole && state.sCount[line] < 4 && (!state.blkIndent || state.sCount[line] < state.blkIndent);
}

/** Returns a function that is given each line in turn, and says whether it belongs to a code fence. */
export function followFences(): (text: string) => boolean {
  let open = '';
  return (text) => {
    const [, marks = '', rest] = /^(?:\d{1,3}[.)] +)?(`{3,}|~{3,})(.*)/s.exec(text) ?? [];
    if (!open) return !!(open = marks[0] === '`' && rest.includes('`') ? '' : marks);
    if (marks.startsWith(open) && !rest) open = '';
    return true;
  };
}

/** The first line in a stretch that passes a test and is outside code fences; -1 if there is none. */
export function findLine(state: StateBlock, from: number, end: number, test: (text: string) => boolean): number {
  const isFenced = followFences();
  for (let line = from; line < end; line++) {
    const text = lineOf(state, line);
    if (!isFenced(text) && test(text)) return line;
  }
  return -1;
}

/** Takes lines as one token. */
export function take(state: StateBlock, type: string, start: number, end: number, meta?: object): true {
  Object.assign(state.push(type, '', 0), { map: [start, end], meta });
  state.line = end;
  return true;
}

/** Parses lines as Markdown of their own. */
export function parseLines(state: StateBlock, start: number, end: number): void {
  const { lineMax } = state;
  state.lineMax = end;
  state.md.block.tokenize(state, start, end);
  state.lineMax = lineMax;
}

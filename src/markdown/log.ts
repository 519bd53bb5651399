import type { Problem } from './model.js';

export interface Log {
  error(line: number, message: string, file?: string): undefined;
  warn(line: number, message: string): undefined;
  /** Gives what `read` returns, or logs why it failed. */
  attempt<T>(line: number, read: () => T, subject?: string): T | undefined;
}

export function createLog(problems: Problem[]): Log {
  const log: Log = {
    error: (line, message, file) => void problems.push({ level: 'error', line, message, ...(file && { file }) }),
    warn: (line, message) => void problems.push({ level: 'warning', line, message }),
    attempt(line, read, subject) {
      try {
        return read();
      } catch (error) {
        return log.error(line, (subject ? `${subject}: ` : '') + (error as Error).message);
      }
    },
  };
  return log;
}

/** One `FILE:LINE: cause` for each distinct problem, with the story's own first and in order. */
export function describeProblems(
  problems: Problem[],
  story: string,
  pathOf = (file: string): string => file,
): string[] {
  const sorted = problems.toSorted((a, b) => (a.file ?? '').localeCompare(b.file ?? '') || a.line - b.line);
  const describe = ({ level, file, line, message }: Problem): string =>
    `${file ? pathOf(file) : story}:${line}: ${level === 'warning' ? 'warning: ' : ''}${message}`;
  return [...new Set(sorted.map(describe))];
}

/** Holds every problem of a story that cannot be rendered. */
export class StoryError extends Error {
  override name = 'StoryError';

  constructor(readonly problems: Problem[]) {
    super(describeProblems(problems, 'story').join('\n'));
  }
}

import type { Problem } from './model.js';

/** Collects what is wrong with a story, so that its author hears of every problem at once. */
export class Log {
  readonly problems: Problem[];

  constructor(knownProblems: Problem[] = []) {
    this.problems = [...knownProblems];
  }

  get isEmpty(): boolean {
    return this.problems.length === 0;
  }

  get hasErrors(): boolean {
    return this.problems.some(({ level }) => level === 'error');
  }

  error(line: number, message: string, file?: string): void {
    const problem: Problem = { level: 'error', line, message };
    if (file) problem.file = file;
    this.problems.push(problem);
  }

  warn(line: number, message: string): void {
    this.problems.push({ level: 'warning', line, message });
  }

  /** Returns what `read` returns. If it throws, the cause is logged as an error about `subject`. */
  attempt<Result>(line: number, read: () => Result, subject?: string): Result | undefined {
    try {
      return read();
    } catch (error) {
      const { message } = error as Error;
      this.error(line, subject ? `${subject}: ${message}` : message);
      return undefined;
    }
  }
}

function compareByPlace(first: Problem, second: Problem): number {
  return (first.file ?? '').localeCompare(second.file ?? '') || first.line - second.line;
}

/** One `FILE:LINE: cause` for each distinct problem, with the story's own first and in order. */
export function describeProblems(
  problems: Problem[],
  storyPath: string,
  pathOf = (file: string): string => file,
): string[] {
  const descriptions = problems.toSorted(compareByPlace).map(({ level, file, line, message }) => {
    const path = file ? pathOf(file) : storyPath;
    const label = level === 'warning' ? 'warning: ' : '';
    return `${path}:${line}: ${label}${message}`;
  });
  return [...new Set(descriptions)];
}

/** Holds every problem of a story that cannot be rendered. */
export class StoryError extends Error {
  override name = 'StoryError';

  constructor(readonly problems: Problem[]) {
    super(describeProblems(problems, 'story').join('\n'));
  }
}

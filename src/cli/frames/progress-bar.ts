const BAR_WIDTH = 30;
const LINES_IN_LOG = 4;

function drawBar(done: number, total: number): string {
  const filled = '#'.repeat(Math.floor((BAR_WIDTH * done) / total));
  return `[${filled.padEnd(BAR_WIDTH, '-')}] ${done}/${total}`;
}

/** Redraws one line in a terminal. In a log it writes a line for each quarter. */
export function showProgress(done: number, total: number): void {
  const bar = drawBar(done, total);
  if (process.stderr.isTTY) {
    const ending = done === total ? '\n' : '';
    process.stderr.write(`\r${bar}${ending}`);
    return;
  }
  const linesDueAt = (count: number): number => Math.floor((LINES_IN_LOG * count) / total);
  if (linesDueAt(done) > linesDueAt(done - 1)) console.error(bar);
}

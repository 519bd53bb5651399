const WIDTH = 30;

/** Redraws one line in a terminal. In a log it writes a line for each quarter. */
export function showProgress(done: number, total: number): void {
  const bar = `[${'#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-')}] ${done}/${total}`;
  const quarter = (count: number): number => Math.floor((4 * count) / total);
  if (process.stderr.isTTY) process.stderr.write(`\r${bar}${done === total ? '\n' : ''}`);
  else if (quarter(done) > quarter(done - 1)) console.error(bar);
}

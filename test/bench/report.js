const round = (value) => (value === undefined ? '' : +value.toPrecision(Math.abs(value) < 1000 ? 3 : 5));

/** `columns` gives each figure's heading. */
export function table(title, results, columns) {
  const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  line([title, ...Object.values(columns)]);
  line([title, ...Object.values(columns)].map(() => '---'));
  for (const [name, figures] of Object.entries(results))
    line([name, ...Object.keys(columns).map((key) => round(figures[key]))]);
  console.log();
}

/** A result that has no target. */
export function figure(what, value) {
  console.log(`       ${what}: ${round(value)}`);
}

/** A missed target fails the run. */
export function target(what, value, { least = -Infinity, most = Infinity }) {
  const holds = value >= least && value <= most;
  console.log(
    `${holds ? 'holds ' : 'MISSED'} ${what}: ${round(value)} (${most < Infinity ? `at most ${most}` : `at least ${least}`})`,
  );
  if (!holds) process.exitCode = 1;
}

/** How many times more one contender costs than another, above the floor. */
export function ratio(key, more, less, floor, floorOfLess = floor) {
  return (more[key] - floor[key]) / (less[key] - floorOfLess[key]);
}

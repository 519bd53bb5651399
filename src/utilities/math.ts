export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The number that lies a fraction of the way from one number to another. */
export function interpolate(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

/** The greatest of any number of values. `Math.max(...values)` overflows the stack on a long list. */
export function greatest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

export function smallest(values: readonly number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}

/** A short name, such as `x` or `blur`, for one part of a CSS property. */
export interface Shorthand {
  property: string;
  /** The value that changes nothing. */
  neutral: string;
  /** The unit of a bare number. */
  unit: string;
}

const LENGTH = { neutral: '0', unit: 'px' };
const ANGLE = { neutral: '0', unit: 'deg' };
const AMOUNT = { neutral: '0', unit: '' };
const FACTOR = { neutral: '1', unit: '' };

/** They are in the order in which they are written out. Those beyond the documented ones are react-plx's. */
export const SHORTHANDS = new Map<string, Shorthand>([
  ['x', { property: 'translate', ...LENGTH }],
  ['y', { property: 'translate', ...LENGTH }],
  ['scale-x', { property: 'scale', ...FACTOR }],
  ['scale-y', { property: 'scale', ...FACTOR }],
  ['z', { property: 'transform', ...LENGTH }],
  ['rotate-x', { property: 'transform', ...ANGLE }],
  ['rotate-y', { property: 'transform', ...ANGLE }],
  ['rotate-z', { property: 'transform', ...ANGLE }],
  ['skew', { property: 'transform', ...ANGLE }],
  ['skew-x', { property: 'transform', ...ANGLE }],
  ['skew-y', { property: 'transform', ...ANGLE }],
  ['scale-z', { property: 'transform', ...FACTOR }],
  ['blur', { property: 'filter', ...LENGTH }],
  ['hue-rotate', { property: 'filter', ...ANGLE }],
  ['grayscale', { property: 'filter', ...AMOUNT }],
  ['invert', { property: 'filter', ...AMOUNT }],
  ['sepia', { property: 'filter', ...AMOUNT }],
  ['brightness', { property: 'filter', ...FACTOR }],
  ['contrast', { property: 'filter', ...FACTOR }],
  ['saturate', { property: 'filter', ...FACTOR }],
  ['opacity-filter', { property: 'filter', ...FACTOR }],
]);

/** A value in its transform or filter function, such as `translatez(5px)`. CSS ignores the letter case. */
export function asFunction(name: string, value: string): string {
  const cssFunction = name.replace(/^.$/, 'translate$&').replace(/-filter|-(?=.$)/, '');
  return `${cssFunction}(${value})`;
}

/** The value of a property, from values for some of its shorthands. */
export function combineShorthands(property: string, values: Record<string, string | undefined>): string {
  const parts: string[] = [];
  SHORTHANDS.forEach((shorthand, name) => {
    if (shorthand.property !== property) return;
    const value = values[name];
    if (property === 'translate' || property === 'scale') parts.push(value ?? shorthand.neutral);
    else if (value) parts.push(asFunction(name, value));
  });
  return parts.join(' ');
}

/** A short name, such as `x` or `blur`, for one part of a CSS property. */
export interface Shorthand {
  property: string;
  /** The value that changes nothing. */
  neutral: string;
  /** The unit of a bare number. */
  unit: string;
  /** The CSS function that takes the value, where the property is a list of functions. */
  cssFunction?: string;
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
  ['z', { property: 'transform', cssFunction: 'translateZ', ...LENGTH }],
  ['rotate-x', { property: 'transform', cssFunction: 'rotateX', ...ANGLE }],
  ['rotate-y', { property: 'transform', cssFunction: 'rotateY', ...ANGLE }],
  ['rotate-z', { property: 'transform', cssFunction: 'rotateZ', ...ANGLE }],
  ['skew', { property: 'transform', cssFunction: 'skew', ...ANGLE }],
  ['skew-x', { property: 'transform', cssFunction: 'skewX', ...ANGLE }],
  ['skew-y', { property: 'transform', cssFunction: 'skewY', ...ANGLE }],
  ['scale-z', { property: 'transform', cssFunction: 'scaleZ', ...FACTOR }],
  ['blur', { property: 'filter', cssFunction: 'blur', ...LENGTH }],
  ['hue-rotate', { property: 'filter', cssFunction: 'hue-rotate', ...ANGLE }],
  ['grayscale', { property: 'filter', cssFunction: 'grayscale', ...AMOUNT }],
  ['invert', { property: 'filter', cssFunction: 'invert', ...AMOUNT }],
  ['sepia', { property: 'filter', cssFunction: 'sepia', ...AMOUNT }],
  ['brightness', { property: 'filter', cssFunction: 'brightness', ...FACTOR }],
  ['contrast', { property: 'filter', cssFunction: 'contrast', ...FACTOR }],
  ['saturate', { property: 'filter', cssFunction: 'saturate', ...FACTOR }],
  ['opacity-filter', { property: 'filter', cssFunction: 'opacity', ...FACTOR }],
]);

/** The value of a property, from values for some of its shorthands. */
export function combineShorthands(property: string, values: Record<string, string | undefined>): string {
  const parts: string[] = [];
  SHORTHANDS.forEach((shorthand, name) => {
    if (shorthand.property !== property) return;
    const value = values[name];
    if (!shorthand.cssFunction) parts.push(value ?? shorthand.neutral);
    else if (value) parts.push(`${shorthand.cssFunction}(${value})`);
  });
  return parts.join(' ');
}

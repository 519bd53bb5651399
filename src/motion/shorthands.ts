/** A short name for one part of a CSS property. */
export type Shorthand = [property: string, neutral: string, unit: string, call?: string];

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** In the order in which they are written out. Those beyond the documented ones are react-plx's. */
export const SHORTHANDS = new Map<string, Shorthand>();

for (const [property, neutral, unit, names] of [
  ['translate', '0', 'px', 'x y'],
  ['scale', '1', '', 'scale-x scale-y'],
  ['transform', '0', 'px', 'z'],
  ['transform', '0', 'deg', 'rotate-x rotate-y rotate-z skew skew-x skew-y'],
  ['transform', '1', '', 'scale-z'],
  ['filter', '0', 'px', 'blur'],
  ['filter', '0', 'deg', 'hue-rotate'],
  ['filter', '0', '', 'grayscale invert sepia'],
  ['filter', '1', '', 'brightness contrast saturate opacity-filter'],
]) {
  for (const name of names.split(' ')) {
    const call = property === 'filter' ? name.replace('-filter', '') : camelCase(name.replace(/^z/, 'translate-z'));
    SHORTHANDS.set(name, [property, neutral, unit, /^(transform|filter)/.test(property) ? call : undefined]);
  }
}

/** The value of a property, from values for some of its shorthands. */
export function writeOut(property: string, values: Record<string, string>): string {
  return [...SHORTHANDS]
    .map(([name, [own, neutral, , call]]) =>
      own !== property ? '' : call ? values[name] && `${call}(${values[name]})` : (values[name] ?? neutral),
    )
    .join(' ');
}

export function keyframeName(property: string): string {
  return property.startsWith('--') ? property : camelCase(property.replace(/^-/, '').replace(/^offset$/, 'css-offset'));
}

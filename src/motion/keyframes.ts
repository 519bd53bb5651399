import { restyle } from '../engine/overrides.js';
import type { Task } from '../engine/types.js';
import type { Key } from '../syntax/declarations.js';
import { quantity } from '../syntax/values.js';
import { keyframeName, SHORTHANDS, writeOut } from './shorthands.js';

/** The keyframes of one animation, and whether they add to what is there or move the layout. */
export type Batch = [keyframes: Keyframe[], composite: CompositeOperation, affectsLayout: boolean];

const AFFECTS_LAYOUT =
  /^(?!--|stroke)(.*(width|height|gap|spacing)$|(top|right|bottom|left)$|margin|padding|inset|font|flex|grid)/;
const TRANSFORM = /^(translate|scale|rotate|transform)$/;

function withBothEnds(keys: Key[], missing: string): Key[] {
  const ends = [0, 1]
    .filter((offset) => !keys.some((key) => key[2] === offset))
    .map((offset): Key => ['', missing, offset]);
  return [...keys, ...ends].sort((a, b) => a[2] - b[2]);
}

function mapValues(keys: Key[], change: (value: string, index: number) => string): Key[] {
  return keys.map(([name, value, ...rest], i) => [name, change(value, i), ...rest]);
}

/**
 * A custom property only interpolates once it is registered, and registering the author's would change it
 * for the whole page. So a registered twin is animated, and the author's property refers to it.
 */
function registerTwin(name: string): string {
  try {
    CSS.registerProperty({
      name,
      syntax: '<number>|<length-percentage>+|<angle>|<color>',
      inherits: false,
      initialValue: '0',
    });
  } catch {
    // It is registered already.
  }
  return name;
}

/**
 * Turns keys into as few animations as keep the compositor's properties on the compositor. It reads the target's own
 * style, so the target must have no animation of ours. `taken` holds the names and properties of earlier calls,
 * and `overrides` gets what undoes the inline styles that custom properties need.
 */
export function toBatches(
  keys: Key[],
  target: Element,
  taken: Set<string>,
  overrides: Task[],
  perspective = '',
): Batch[] {
  const style = getComputedStyle(target);
  const byName = new Map<string, Key[]>();
  const batches = new Map<unknown, Batch>();
  /** Shorthands of one property share keyframes when their stops agree, and add up otherwise. */
  const groups = new Map<string, Key[][]>();

  const add = (property: string, own: Key[], isShorthand?: boolean): void => {
    const adds =
      (isShorthand || TRANSFORM.test(property)) &&
      (taken.has(`=${property}`) || style.getPropertyValue(property) !== 'none');
    const affectsLayout = AFFECTS_LAYOUT.test(property);
    const kind = adds ? own : affectsLayout ? 0 : TRANSFORM.test(property) || /^(opacity|filter)/.test(property);
    const batch = batches.get(kind) ?? [[], adds ? 'add' : 'replace', affectsLayout];
    batches.set(kind, batch);
    taken.add(`=${property}`);
    batch[0].push(...own.map(([, value, offset, easing]) => ({ offset, easing, [keyframeName(property)]: value })));
    batch[0].sort((a, b) => a.offset! - b.offset!);
  };

  // A later key at the same offset wins.
  for (const key of keys) byName.set(key[0], [...(byName.get(key[0]) ?? []).filter((each) => each[2] !== key[2]), key]);
  if (keys.some(([name]) => /^(z|rotate-[xy])$/.test(name))) {
    perspective = byName.get('perspective')?.[0][1] || perspective;
    byName.delete('perspective');
  } else perspective = '';

  for (const [name, own] of byName) {
    if (taken.has(name) || own.some(([, value]) => !value)) continue;
    // Shifts from separate tracks add up.
    if (!name.startsWith('trans')) taken.add(name);
    const shorthand = SHORTHANDS.get(name);
    if (shorthand) {
      const full = withBothEnds(own, shorthand[1]).map(([, ...rest]): Key => [name, ...rest]);
      const signature = shorthand[0] + full.map((key) => key.slice(2).join('')).join();
      groups.set(signature, [...(groups.get(signature) ?? []), full]);
    } else if (name === 'draw') {
      // A little more than the path, or a round cap would show as a dot while nothing is drawn.
      const length =
        1.001 * (+target.getAttribute('pathLength')! || (target as SVGPathElement).getTotalLength?.() || 0);
      add('stroke-dasharray', withBothEnds([], `${length / 1.001} ${length * 2}`));
      add(
        'stroke-dashoffset',
        mapValues(withBothEnds(own, '1'), (drawn) => `${(1 - +drawn) * length}`),
      );
    } else if (
      name.startsWith('--') &&
      own.every(([, value]) => /^[\d.-]/.test(value) || CSS.supports('color', value) || /^calc/.test(value))
    ) {
      const full = withBothEnds(own, style.getPropertyValue(name) || '0');
      const unit = full.map(([, value]) => quantity(value)[1]).find(Boolean) ?? '';
      add(
        registerTwin(`--plx${name}`),
        mapValues(full, (value) => (value === '0' ? value + unit : value)),
      );
      // WebKit would not keep a reference in a keyframe up to date.
      overrides.push(restyle(target, name, `var(--plx${name})`));
    } else add(name, own);
  }

  for (const group of groups.values()) {
    const [property] = SHORTHANDS.get(group[0][0][0])!;
    const lens = perspective && property === 'transform' ? `perspective(${perspective})` : '';
    if (lens) perspective = '';
    add(
      property,
      mapValues(
        group[0],
        (_, i) => lens + writeOut(property, Object.fromEntries(group.map((own) => own[i])) as Record<string, string>),
      ),
      true,
    );
  }
  return [...batches.values()];
}

/** How far keys can carry an element from its place, given the largest size that a percentage could be of. */
export function reachOf(keys: Key[], size: number): number {
  return keys.reduce((most, [name, value]) => {
    const [number, unit] = quantity(value);
    if (AFFECTS_LAYOUT.test(name)) return Infinity;
    if (!/^(y$|x$|trans|scale)/.test(name)) return most;
    const reach = Math.abs(name[0] === 's' ? (number - 1) * size : unit === 'px' ? number : (number * size) / 100);
    return Math.max(most, reach >= 0 ? reach : Infinity);
  }, 0);
}

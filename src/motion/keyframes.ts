// Turns keys into as few Web Animations as keep the compositor's properties on the compositor.
import { forceStyle } from '../engine/overrides.js';
import type { Task } from '../engine/tasks.js';
import type { Key } from '../syntax/declarations.js';
import { needsTwin, registerTwin, withUnitOnZero } from './custom-properties.js';
import { affectsLayout, animatesAny, byOffset, groupByName, REFUSED_VALUE, withBothEnds } from './keys.js';
import { combineShorthands, SHORTHANDS } from './shorthands.js';

/** Properties of different kinds get separate animations, since one slow property takes the rest off the compositor. */
type PropertyKind = 'composited' | 'painted' | 'layout';

/** The keyframes of one animation. */
export interface KeyframeSet {
  keyframes: (Keyframe & { offset: number })[];
  composite: 'add' | 'replace';
  kind: PropertyKind;
  /** Gives the look at each progress, where the keyframes would not. */
  frameAt?: (progress: number) => Keyframe;
}

/** Shorthands of one property whose offsets and easings agree, so that they can share keyframes. */
interface ShorthandGroup {
  property: string;
  /** The keys of each shorthand. */
  members: Key[][];
}

const TRANSFORM_PROPERTY = /^(translate|scale|rotate|transform)$/;
const OTHER_COMPOSITED_PROPERTY = /^(opacity|filter)/;
const NEEDS_PERSPECTIVE = /^(z|rotate-[xy])$/;
/** A stroke is hidden by a little more than its length, or a round cap would show as a dot while nothing is drawn. */
const STROKE_OVERSHOOT = 1.001;

/**
 * Makes the keyframes of one target, a track at a time. The first track to name a property has it.
 * It reads the target's own style, so the target must have no animation of ours.
 */
export class KeyframeBuilder {
  readonly #target: Element;
  readonly #ownStyle: CSSStyleDeclaration;
  readonly #undos: Task[];
  readonly #claimedNames = new Set<string>();
  readonly #animatedProperties = new Set<string>();
  /** What the present track has come to so far. */
  #sets: KeyframeSet[] = [];

  /** `undos` is given what undoes the inline styles that custom properties need. */
  constructor(target: Element, undos: Task[]) {
    this.#target = target;
    this.#ownStyle = getComputedStyle(target);
    this.#undos = undos;
  }

  /** `defaultPerspective` is for keys that have depth and give no perspective of their own. */
  build(keys: Key[], defaultPerspective?: string): KeyframeSet[] {
    this.#sets = [];
    const keysByName = groupByName(keys);
    let perspective: string | undefined;
    if (animatesAny(keys, NEEDS_PERSPECTIVE)) {
      perspective = keysByName.get('perspective')?.at(0)?.value || defaultPerspective;
      keysByName.delete('perspective');
    }

    const groups = new Map<string, ShorthandGroup>();
    keysByName.forEach((ownKeys, name) => {
      if (!this.#claim(name, ownKeys)) return;
      const shorthand = SHORTHANDS.get(name);
      if (shorthand) joinGroup(groups, shorthand.property, withBothEnds(name, ownKeys, shorthand.neutral));
      else if (name === 'draw') this.#addStroke(ownKeys);
      else if (needsTwin(name, ownKeys)) this.#addCustomProperty(name, ownKeys);
      else if (ownKeys[0].hidesOwnValue) this.#add(name, ownKeys, this.#animatedProperties.has(name));
      else this.#add(name, ownKeys, TRANSFORM_PROPERTY.test(name));
    });
    this.#addShorthands(groups, perspective);

    for (const { keyframes } of this.#sets) keyframes.sort(byOffset);
    return this.#sets;
  }

  /** Returns whether this track gets to animate the name. */
  #claim(name: string, keys: Key[]): boolean {
    if (this.#claimedNames.has(name) || keys.some(({ value }) => value === REFUSED_VALUE)) return false;
    // Shifts from separate tracks add up, so `translate` and `transform` stay free. So do the filters of a list.
    if (!name.startsWith('trans') && !keys[0].hidesOwnValue) this.#claimedNames.add(name);
    return true;
  }

  #addStroke(keys: Key[]): void {
    const length = strokeLength(this.#target);
    const hiddenLength = length * STROKE_OVERSHOOT;
    const dashes = withBothEnds('draw', [], `${length} ${hiddenLength * 2}`);
    const toDashOffset = (key: Key): Key => ({ ...key, value: `${(1 - Number(key.value)) * hiddenLength}` });
    this.#add('stroke-dasharray', dashes);
    this.#add('stroke-dashoffset', withBothEnds('draw', keys, '1').map(toDashOffset));
  }

  #addCustomProperty(name: string, keys: Key[]): void {
    const ownValue = this.#ownStyle.getPropertyValue(name) || '0';
    const twin = registerTwin(name);
    this.#add(twin, withUnitOnZero(withBothEnds(name, keys, ownValue)));
    // The reference is an inline style, because WebKit would not keep one in a keyframe up to date.
    this.#undos.push(forceStyle(this.#target, name, `var(${twin})`));
  }

  #addShorthands(groups: Map<string, ShorthandGroup>, perspective?: string): void {
    for (const group of groups.values()) {
      // Transforms add up, so only the first of them takes the perspective.
      const takesPerspective = perspective && group.property === 'transform';
      this.#add(group.property, mergeGroup(group, takesPerspective ? `perspective(${perspective}) ` : ''), true);
      if (takesPerspective) perspective = undefined;
    }
  }

  /** If `isAdditive`, the keys add to a value that the property already has. Otherwise they replace it. */
  #add(property: string, keys: Key[], isAdditive = false): void {
    const composite = isAdditive && this.#hasValue(property) ? 'add' : 'replace';
    const set = this.#setFor(kindOf(property), composite);
    const field = keyframeField(property);
    for (const { offset, easing, value, valueAt } of keys) {
      set.keyframes.push({ offset, easing, [field]: value });
      if (valueAt) set.frameAt = (progress) => ({ [field]: valueAt(progress) });
    }
    this.#animatedProperties.add(property);
  }

  #hasValue(property: string): boolean {
    return this.#animatedProperties.has(property) || this.#ownStyle.getPropertyValue(property) !== 'none';
  }

  /** Properties that replace share a set with others of their kind. One that adds has a set of its own. */
  #setFor(kind: PropertyKind, composite: KeyframeSet['composite']): KeyframeSet {
    if (composite === 'replace') {
      const shared = this.#sets.find((set) => set.kind === kind && set.composite === 'replace');
      if (shared) return shared;
    }
    const set: KeyframeSet = { keyframes: [], composite, kind };
    this.#sets.push(set);
    return set;
  }
}

function kindOf(property: string): PropertyKind {
  if (affectsLayout(property)) return 'layout';
  return TRANSFORM_PROPERTY.test(property) || OTHER_COMPOSITED_PROPERTY.test(property) ? 'composited' : 'painted';
}

/** The name that a CSS property has in a keyframe object. */
function keyframeField(property: string): string {
  if (property.startsWith('--')) return property;
  if (property === 'offset') return 'cssOffset';
  return property.replace(/^-/, '').replace(/-./g, (pair) => pair.charAt(1).toUpperCase());
}

function strokeLength(target: Element): number {
  const declared = Number(target.getAttribute('pathLength'));
  return declared || (target as Partial<SVGGeometryElement>).getTotalLength?.() || 0;
}

function joinGroup(groups: Map<string, ShorthandGroup>, property: string, keys: Key[]): void {
  const signature = property + keys.map(({ offset, easing = '' }) => `|${offset} ${easing}`).join('');
  const group = groups.get(signature);
  if (group) group.members.push(keys);
  else groups.set(signature, { property, members: [keys] });
}

/** The keys of the whole property. Each value starts with `prefix`. */
function mergeGroup({ property, members }: ShorthandGroup, prefix: string): Key[] {
  const [stops] = members;
  return stops.map(({ offset, easing }, stop) => {
    const values: Record<string, string> = {};
    for (const keys of members) values[keys[stop].name] = keys[stop].value;
    return { name: property, value: prefix + combineShorthands(property, values), offset, easing };
  });
}

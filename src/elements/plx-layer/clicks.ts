// What cannot be seen takes no clicks. `pointer-events` is animated beside opacity, so the browser keeps the two in
// step on any timeline, and the keyboard, screen readers and find in page still reach the content.
import {
  endsInvisible,
  fadesInFromOwnStyle,
  opacityKeys,
  pointerKeys,
  startsUnseen,
} from '../../motion/concealment.js';
import { createKey } from '../../motion/keys.js';
import type { Track } from '../../motion/playback.js';
import type { Key } from '../../syntax/declarations.js';
import { renderedParent, selectAll } from '../../utilities/dom.js';
import type { Span } from '../../utilities/span.js';
import { LAYER_SELECTOR } from './layer-owner.js';

/** A layer that starts above its place, or ends below it, is on screen while its place is not. */
function shiftsOntoScreen({ name, value, offset }: Key): boolean {
  return name === 'y' && (offset === 0 ? parseFloat(value) < 0 : parseFloat(value) > 0);
}

/** Most fades are only invisible off screen. Those are left alone, since `pointer-events` runs on the main thread. */
function mayBeInvisibleOnScreen({ keys, span, timing, waits }: Track, onScreen: Span): boolean {
  const fades = opacityKeys(keys);
  if (fades.length === 0) return false;
  if (timing?.delay || waits || fades.some(({ offset }) => offset > 0 && offset < 1)) return true;
  if (keys.some(shiftsOntoScreen)) return true;
  if (endsInvisible(keys) && (timing || span.end < onScreen.end - 1)) return true;
  const waitsOnScreen = span.start > onScreen.start + 1 && span.end > 0;
  return waitsOnScreen && (startsUnseen(fades) || fadesInFromOwnStyle(fades));
}

function pointerEventsOf(element: Element): string {
  return getComputedStyle(element).pointerEvents;
}

/** An element that only inherits its value goes on doing so, since a layer round it may be invisible. */
function seenValueOf(element: Element): string {
  const own = pointerEventsOf(element);
  return own === pointerEventsOf(renderedParent(element) ?? element) ? 'inherit' : own;
}

/** The boxes from a layer down to its targets. They are never faded, and would take the clicks instead. */
function findWrappers(layer: Element, targets: Element[]): Element[] {
  const wrappers = new Set<Element>();
  for (const target of targets) {
    for (let box = target.parentElement; box && layer.contains(box); box = box.parentElement) wrappers.add(box);
  }
  return [...wrappers];
}

/** A track for some elements, each of which keeps time with the target that `targetIndexes` gives for it. */
function guard(fade: Track, elements: Element[], seenValue: string, targetIndexes: number[]): Track {
  const { targets, keys, waits } = fade;
  const [first] = targets;
  return {
    ...fade,
    targets: elements,
    keys: pointerKeys(keys, getComputedStyle(first).opacity, seenValue),
    // The waits of all the targets stay in the list, since the longest one sets every span.
    waits: waits && [...targetIndexes.map((index) => waits[index]), ...waits],
  };
}

/** An overlay often lets clicks through, and has its links ask for them again. */
function guardOptIns(fade: Track): Track {
  const optIns = fade.targets.flatMap((target, index) =>
    selectAll(target, '*')
      .filter((element) => seenValueOf(element) === 'auto')
      .map((element) => ({ element, index })),
  );
  const elements = optIns.map(({ element }) => element);
  const indexes = optIns.map(({ index }) => index);
  return guard(fade, elements, 'auto', indexes);
}

/** Wrappers follow the first target, so all else in them is given its own value rather than inheriting theirs. */
function guardWrappers(fade: Track, wrappers: Element[], layer: Element): Track[] {
  const firstTarget = wrappers.map(() => 0);
  const wrapping = guard(fade, wrappers, pointerEventsOf(layer), firstTarget);
  if (wrapping.keys.length === 0) return [];
  const guarded = new Set([...wrappers, ...fade.targets]);
  const bystanders = wrappers.flatMap(({ children }) => [...children]).filter((child) => !guarded.has(child));
  const steadyTracks = bystanders.map((element) => ({
    ...fade,
    targets: [element],
    keys: [0, 1].map((offset) => createKey('pointer-events', pointerEventsOf(element), offset)),
  }));
  return [wrapping, ...steadyTracks];
}

function guardTargets(layer: Element, fade: Track): Track[] {
  const { targets } = fade;
  const [first] = targets;
  const indexes = [...targets.keys()];
  const optIns = pointerEventsOf(first) === 'none' ? [guardOptIns(fade)] : [];
  // Within another layer the present values may be that layer's doing, so they cannot be written out.
  const isNested = Boolean(layer.parentElement?.closest(LAYER_SELECTOR));
  const wrappers = isNested ? [] : findWrappers(layer, targets);
  if (wrappers.length === 0) return [guard(fade, targets, seenValueOf(first), indexes), ...optIns];
  return [guard(fade, targets, pointerEventsOf(first), indexes), ...optIns, ...guardWrappers(fade, wrappers, layer)];
}

/** The tracks that keep a layer's targets from taking clicks while they are invisible. It reads their own styles. */
export function clickTracks(layer: Element, tracks: Track[], onScreen: Span): Track[] {
  // The first track to name a property has it.
  const fade = tracks.find(({ keys }) => opacityKeys(keys).length > 0);
  if (!fade || fade.targets.length === 0 || !mayBeInvisibleOnScreen(fade, onScreen)) return [];
  return guardTargets(layer, fade);
}

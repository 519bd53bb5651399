import type { Ancestry } from './ancestry.js';
import { watchPlace } from './offsets.js';
import type { ScriptedTransforms } from './scripted-transforms.js';
import { hasState, inlineTransformOf, transformAnimationsOf } from './transforms.js';

/** Returns what reads an element's layout. Offsets ignore transforms, so a running animation is no change. */
export function createProbe(element: HTMLElement, ancestry: Ancestry): () => unknown[] {
  const style = getComputedStyle(element);
  const { stickyAncestors, track, stageHost } = ancestry.surroundingsOf(element);
  // The offsets of a sticky element, or of one in a moving row, change as the page scrolls.
  const movesWithScroll = track !== undefined || stickyAncestors.length > 0 || style.position === 'sticky';
  const hasMoved = movesWithScroll ? () => false : watchPlace(element);
  const hasNewTransform = stageHost ? () => false : watchTransform(element, ancestry.transforms);
  return () => [
    element.offsetWidth,
    element.offsetHeight,
    element.checkVisibility(),
    // `overflow-x` is left out, since the guard against sideways scrolling sets it after the measurement.
    style.overflowY + style.position + style.zoom,
    style.direction + style.writingMode + style.flexFlow,
    hasMoved(),
    hasNewTransform(),
  ];
}

/** Returns a test of whether an element has been given another steady transform. */
function watchTransform(element: Element, transforms: ScriptedTransforms): () => boolean {
  const measured = describeTransform(element);
  return () => {
    const isLeftOut = inlineTransformOf(element) !== '' && transforms.isAnimated(element);
    return !isLeftOut && !transforms.isMoving(element) && describeTransform(element) !== measured;
  };
}

function describeTransform(element: Element): string {
  const inline = inlineTransformOf(element);
  if (inline) {
    // The end of a transition is a change too. A layer's own animations come and go, and are none.
    const isEasing = element.getAnimations().some((animation) => animation.constructor !== Animation);
    return isEasing ? `towards ${inline}` : inline;
  }
  if (hasState(element) || transformAnimationsOf(element).length > 0) return 'animated';
  const { transform, translate, scale } = getComputedStyle(element);
  return transform + translate + scale;
}

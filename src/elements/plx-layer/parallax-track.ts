// The track that `speed`, `speed-x` and `cover` ask for.
import { engine } from '../../engine/engine.js';
import type { Box } from '../../engine/geometry.js';
import { holdStyles } from '../../engine/overrides.js';
import type { Scroller } from '../../engine/scroller.js';
import { animatesAny, createKey } from '../../motion/keys.js';
import { Parallax, type Shift } from '../../motion/parallax.js';
import type { Track } from '../../motion/playback.js';
import type { Key } from '../../syntax/declarations.js';
import { lengthOf } from '../../utilities/span.js';
import type { LayerOptions } from './layer-owner.js';

const COVER_SPEED = 0.5;
const TRANSLATE_SHORTHAND = /^[xy]$/;
const SCALE_OR_ROTATION = /^(scale|rotate)/;

/** The parallax of a layer at this place, unless it simply moves with the page. */
export function findParallax(options: LayerOptions, place: Box, scroller: Scroller): Parallax | undefined {
  const isCover = options.cover ?? false;
  const { speed = isCover ? COVER_SPEED : 1, speedX = 0 } = options;
  if (speed === 1 && speedX === 0) return undefined;
  const maxShift = options.maxShift ? scroller.toPixels(options.maxShift, lengthOf(place)) : Infinity;
  return new Parallax(place, scroller, { speed, speedX, maxShift, isCover });
}

/** `otherKeys` are the rest of what is animated on the target. */
export function parallaxTrack(parallax: Parallax, target: Element, otherKeys: Key[]): Track {
  // Two animations of `translate` would both leave the compositor. But a `transform` would be scaled and rotated.
  const usesTransform = animatesAny(otherKeys, TRANSLATE_SHORTHAND) && !animatesAny(otherKeys, SCALE_OR_ROTATION);
  const keys = parallax.shifts().map(usesTransform ? toTransformKey : toTranslateKey);
  return { targets: [target], span: parallax.span, keys };
}

function toTranslateKey({ x, y, offset }: Shift): Key {
  return createKey('translate', `${x}px ${y}px`, offset);
}

function toTransformKey({ x, y, offset }: Shift): Key {
  return createKey('transform', `translate(${x}px,${y}px)`, offset);
}

/** Until the next measurement, makes a cover's content so large that its shift never shows an edge. */
export function enlargeCover(content: Element, parallax: Parallax): void {
  const { x, y } = parallax.overhang();
  engine.after('measure', () => engine.beforeRemeasure(holdStyles(content, { inset: `${-y}px ${-x}px` })));
}

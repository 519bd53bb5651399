import type { RangeOwner } from '../../engine/range-options.js';
import type { Key } from '../../syntax/declarations.js';
import type { PlxLayerOptions } from './options.js';

/** Finds the layers among an element's ancestors. */
export const LAYER_SELECTOR = 'plx-layer';

/** The parsed options that make an element a layer. */
export type LayerOptions = PlxLayerOptions['options'];

/** Any element that is animated as a layer, with its options. */
export interface LayerOwner extends RangeOwner {
  readonly options: LayerOptions;
}

/** A box round a layer's children, which moves in place of the layer. */
export interface LayerContent {
  element: Element;
  role: 'cover' | 'marquee';
}

/** Of two keys with the same name and offset, the later one wins. */
export function keysOf({ effect, keyframes = [], from = [], to = [] }: LayerOptions): Key[] {
  return (effect?.keys ?? []).concat(keyframes, from, to);
}

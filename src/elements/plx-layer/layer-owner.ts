import type { RangeOwner } from '../../engine/range-options.js';
import type { StepFollower } from '../../kit/find-range.js';
import type { ScheduleOptions } from '../../motion/schedule.js';
import type { CheckedSegment, Effects } from '../../motion/validation.js';
import type { Key } from '../../syntax/declarations.js';
import type { Quantity } from '../../syntax/values.js';

/** Finds the layers among an element's ancestors. */
export const LAYER_SELECTOR = 'plx-layer';

/** The parsed options that make an element a layer, beside those of its range. `PlxLayer` describes each. */
export interface LayerOptions extends ScheduleOptions {
  readonly from?: Key[];
  readonly to?: Key[];
  readonly keyframes?: Key[];
  readonly effect?: Effects;
  readonly parallaxData?: CheckedSegment[];
  readonly easing?: string;
  readonly target?: string;
  readonly speed?: number;
  readonly speedX?: number;
  readonly maxShift?: Quantity;
  readonly cover?: boolean;
  readonly playOnce?: boolean;
  readonly freeze?: boolean;
}

/** Any element that is animated as a layer, with its options. */
export interface LayerOwner extends RangeOwner {
  readonly options: StepFollower['options'] & LayerOptions;
}

/** A box round a layer's children, which moves in place of the layer. */
export interface LayerContent {
  element: Element;
  role: 'cover' | 'marquee';
}

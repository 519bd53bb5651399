import { parseSelector } from '../../engine/queries.js';
import { option, type Flag, type NumberOption, type Option, type OptionsOf } from '../../kit/option.js';
import { RangedElement } from '../../kit/ranged-element.js';
import {
  parseCheckedEasing,
  parseEffects,
  parseFrom,
  parseSegments,
  parseStops,
  parseTo,
  type CheckedSegment,
  type Effects,
} from '../../motion/validation.js';
import type { Key } from '../../syntax/declarations.js';
import type { ParallaxSegment } from '../../syntax/parallax-data.js';
import {
  parseGap,
  parseRepeat,
  parseStaggerGrid,
  parseStaggerOrigin,
  type Gap,
  type StaggerGrid,
  type StaggerOrigin,
} from '../../syntax/timing.js';
import { parseFlag, parseNumber, parseSize, parseTime, type Quantity } from '../../syntax/values.js';

/** A layer's options. They stand apart from the element so that its parts can know their types. */
export abstract class PlxLayerOptions extends RangedElement {
  declare readonly options: OptionsOf<PlxLayerOptions>;

  /** The styles at the start, such as `opacity: 0; y: 40px`. The default is the element's own. */
  @option(parseFrom) from?: Option<Key[], string>;
  /** The styles at the end. The default is the element's own. */
  @option(parseTo) to?: Option<Key[], string>;
  /** Stops split by a bar, such as `0% opacity: 0 | 20% opacity: 1 | 100% opacity: 0`. */
  @option(parseStops) keyframes?: Option<Key[], string>;
  /** One or more of `fade`, `fade-up`, `fade-down`, `fade-left`, `fade-right`, `zoom-in`, `zoom-out`, `blur`, `wipe`, `marquee`. */
  @option(parseEffects) effect?: Option<Effects, string>;
  /** Parallax: 1 moves with the page, 0.5 at half its speed, and 0 stands still. */
  @option(parseNumber) speed?: NumberOption;
  /** Pixels to shift sideways for each pixel scrolled. */
  @option(parseNumber) speedX?: NumberOption;
  /** The farthest that `speed` and `speed-x` may shift the layer, as a length. */
  @option(parseSize) maxShift?: Option<Quantity>;
  /** Makes a parallax background, which fills the parent and never shows an edge. */
  @option(parseFlag) cover?: Flag;
  /** A CSS easing, or a name such as `ease-out-cubic`. The default is `linear`. */
  @option(parseCheckedEasing) easing?: Option<string, string>;
  /** Plays for this long once the start is reached, instead of following the scroll. */
  @option(parseTime) duration?: Option<number>;
  /** How long to wait before playing. */
  @option(parseTime) delay?: Option<number>;
  /** How many more times to play: a count, or `infinite`. */
  @option(parseRepeat, { bare: true }) repeat?: Option<number, number | `${number}` | 'infinite' | ''>;
  /** Plays every second round backwards. */
  @option(parseFlag) yoyo?: Flag;
  /** Never goes back. */
  @option(parseFlag) playOnce?: Flag;
  /** Holds the present values. */
  @option(parseFlag) freeze?: Flag;
  /** A selector for the descendants to animate, instead of the layer itself. */
  @option(parseSelector) target?: Option<string, string>;
  /** The gap between targets: a time, or a percentage of the range. The default targets are then the children. */
  @option(parseGap, { bare: true }) stagger?: Option<Gap, boolean | string | number>;
  /** The gap between the first target and the last, instead of `stagger`. */
  @option(parseGap) staggerTotal?: Option<Gap>;
  /** Which target goes first: a place, or a number from 0. */
  @option(parseStaggerOrigin) staggerFrom?: Option<
    StaggerOrigin,
    'start' | 'end' | 'center' | 'edges' | 'random' | number | `${number}`
  >;
  /** Staggers by distance in a grid: `auto`, or `ROWS COLUMNS`. */
  @option(parseStaggerGrid) staggerGrid?: Option<StaggerGrid, string>;
  /** A react-plx list of segments, as JSON or, in the property, as an array. */
  @option(parseSegments) parallaxData?: Option<CheckedSegment[], string | ParallaxSegment[]>;
}

import type { ParallaxSegment } from '../../syntax/parallax-data.js';
import type { ScrollEvents } from '../base/events.js';
import { attributes, type Flag } from '../base/attributes.js';
import { RangedElement } from '../base/ranged-element.js';
import { behaveAsLayer } from './behaviour.js';
import { SYNTAX } from './syntax.js';
import { styles } from './styles.js';

/**
 * Animates itself, or its targets, as the page scrolls.
 *
 * @tag plx-layer
 * @slot - The content.
 * @fires {ScrollEvent} plx-layer-enter - The scroll position has entered the layer's range.
 * @fires {ScrollEvent} plx-layer-exit - The scroll position has left the layer's range.
 * @fires {ScrollEvent} plx-layer-progress - The layer's progress has changed.
 */
export class PlxLayer extends RangedElement {
  static override styles = styles;
  static override properties = attributes(SYNTAX);

  /** The styles at the start, such as `opacity: 0; y: 40px`. The default is the element's own. */
  declare from?: string | null;
  /** The styles at the end. The default is the element's own. */
  declare to?: string | null;
  /** Stops split by a bar, such as `0% opacity: 0 | 20% opacity: 1 | 100% opacity: 0`. */
  declare keyframes?: string | null;
  /** One or more of `fade`, `fade-up`, `fade-down`, `fade-left`, `fade-right`, `zoom-in`, `zoom-out`, `blur`, `wipe`, `marquee`. */
  declare effect?: string | null;
  /** Parallax: 1 moves with the page, 0.5 at half its speed, and 0 stands still. */
  declare speed?: number | `${number}` | null;
  /** Pixels to shift sideways for each pixel scrolled. */
  declare speedX?: number | `${number}` | null;
  /** The farthest that `speed` and `speed-x` may shift the layer, as a length. */
  declare maxShift?: string | number | null;
  /** Makes a parallax background, which fills the parent and never shows an edge. */
  declare cover?: Flag | null;
  /** A CSS easing, or a name such as `ease-out-cubic`. The default is `linear`. */
  declare easing?: string | null;
  /** Plays for this long once the start is reached, instead of following the scroll. */
  declare duration?: string | number | null;
  /** How long to wait before playing. */
  declare delay?: string | number | null;
  /** How many more times to play: a count, or `infinite`. */
  declare repeat?: number | `${number}` | 'infinite' | '' | null;
  /** Plays every second round backwards. */
  declare yoyo?: Flag | null;
  /** Never goes back. */
  declare playOnce?: Flag | null;
  /** Holds the present values. */
  declare freeze?: Flag | null;
  /** A selector for the descendants to animate, instead of the layer itself. */
  declare target?: string | null;
  /** The gap between targets: a time, or a percentage of the range. The default targets are then the children. */
  declare stagger?: boolean | string | number | null;
  /** The gap between the first target and the last, instead of `stagger`. */
  declare staggerTotal?: string | number | null;
  /** Which target goes first: a place, or a number from 0. */
  declare staggerFrom?: 'start' | 'end' | 'center' | 'edges' | 'random' | number | `${number}` | null;
  /** Staggers by distance in a grid: `auto`, or `ROWS COLUMNS`. */
  declare staggerGrid?: string | null;
  /** A react-plx list of segments, as JSON or, in the property, as an array. */
  declare parallaxData?: string | ParallaxSegment[] | null;

  constructor() {
    super();
    this.follow(SYNTAX, behaveAsLayer);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'plx-layer': PlxLayer;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'plx-layer'> {}
}

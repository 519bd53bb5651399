import { ScrollElement } from './scroll-element.js';

/** An element whose range the author can set. */
export abstract class RangedElement extends ScrollElement {
  /** Where the range starts: `top bottom`, `center 30%`, `top bottom-=100px`, or a scroll position such as `300px`. */
  declare start?: string | number | null;
  /** Where the range ends: as `start`, or a distance after it such as `+=500px`. */
  declare end?: string | number | null;
  /** A selector for the element that the range is measured on. The default is this element. */
  declare trigger?: string | Element | null;
  /** A selector for the element that `end` is measured on. The default is the trigger. */
  declare endTrigger?: string | Element | null;
}

import type { Tracker } from './tracker.js';

/** One axis of one scroll container. Positions run from 0 to `max` in reading order. */
export interface Scroller {
  element: Element;
  axis: 'x' | 'y';
  /** 0 when it scrolls down. Sideways it is 1, or -1 when it is read from right to left. */
  sideways: number;
  isPage: boolean;
  position: number;
  viewport: number;
  max: number;
  /** How far it really scrolls: less than `max` while a phone's toolbar is hidden. */
  reach: number;
  width: number;
  /** An iframe that its parent sizes to the content, and that therefore never scrolls. */
  fitted?: boolean;
  timeline?: AnimationTimeline;
  /** The edges of every tracker's window, sorted, so that a frame finds the few that it crossed. */
  edges: [position: number, tracker: Tracker][];
  /** How many edges lie before the position. */
  passed: number;
  /** The trackers whose window holds the position. */
  awake: Set<Tracker>;
}

export function pageElement(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** Where a scroller's scroll events arrive. */
export function scrollTarget({ element, isPage }: Scroller): EventTarget {
  return isPage ? document : element;
}

export function measureScroller(scroller: Scroller): Scroller {
  const { element, axis, viewport, max, width } = scroller;
  const { clientWidth, clientHeight } = element;
  const isPage = (scroller.isPage = element === pageElement());
  const [size, extent] = axis === 'x' ? [clientWidth, element.scrollWidth] : [clientHeight, element.scrollHeight];
  // On a touch screen, a small change of height alone is the toolbar sliding.
  const toolbarSlid =
    clientWidth === width && Math.abs(size - viewport) < viewport / 4 && matchMedia('(pointer:coarse)').matches;
  scroller.fitted ||= isPage && self !== top && max > 0 && size > viewport && Math.abs(size - viewport - max) < 50;
  scroller.sideways = axis === 'x' ? readingSign(isPage ? document.body : element) : 0;
  scroller.width = clientWidth;
  scroller.viewport = toolbarSlid ? viewport : size;
  scroller.max = Math.max(0, extent - scroller.viewport);
  scroller.reach = extent - (toolbarSlid && isPage && axis === 'y' ? innerHeight : size);
  return scroller;
}

export function readingSign(element: Element): number {
  return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** The present position, without rubber-banding. */
export function readPosition({ element, isPage, sideways, reach, max }: Scroller): number {
  const position = sideways ? element.scrollLeft * sideways : isPage ? scrollY : element.scrollTop;
  // Sizes are rounded and positions are not, so on a scaled screen the end can fall just short.
  return position <= 0 ? 0 : position > Math.min(reach, max) - 1 ? max : position;
}

export function scrollToPosition(
  { element, sideways }: Scroller,
  position: number,
  behavior: ScrollBehavior = 'smooth',
): void {
  if (matchMedia('(prefers-reduced-motion)').matches) behavior = 'instant';
  element.scrollTo({ [sideways ? 'left' : 'top']: position * (sideways || 1), behavior });
}

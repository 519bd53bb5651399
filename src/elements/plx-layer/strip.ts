// A strip is a layer that is larger than the window it is seen through, and relies on moving to show the rest.
import { combineChanges, makeChange, type Change } from '../../engine/changes.js';
import { engine } from '../../engine/engine.js';
import { originOf } from '../../engine/offsets.js';
import { pageElement, readingSign } from '../../engine/scroller.js';
import { important } from '../../engine/undo-note.js';
import { reachOf } from '../../motion/keys.js';
import type { Key } from '../../syntax/declarations.js';
import { renderedParent } from '../../utilities/dom.js';
import type { LayerOwner } from './layer-owner.js';

/** A strip ends at least this many pixels from its place. */
const LEAST_END_SHIFT = 50;
/** One that runs backwards starts farther from its place than an entrance does. */
const LEAST_START_SHIFT = 400;
/** What a percentage counts as being of. */
const NOMINAL_SIZE = 1000;
const SHIFT = /^([xy]|translate|transform|left|right|top|margin-(left|right|top))$/;
const MAY_SHIFT_DOWN = /^(y|trans|top|margin-top)/;
const CONTENT = 'img:not([alt=""]),svg,video,canvas,iframe,a,button,input,[role=img]';

/** A strip that the reader can scroll. It outlasts measurements, since it holds a scroll position and maybe the focus. */
interface ScrollableStrip {
  change: Change;
  windowSize: string;
  isWanted: boolean;
}

const strips = new WeakMap<Element, ScrollableStrip>();

function shiftsFar(key: Key): boolean {
  if (!SHIFT.test(key.name)) return false;
  return reachOf([key], NOMINAL_SIZE) > (key.offset > 0 ? LEAST_END_SHIFT : LEAST_START_SHIFT);
}

export function mayBeStrip({ element, options }: LayerOwner, keys: Key[]): boolean {
  const movesFar = options.effect?.hasMarquee || options.speedX || keys.some(shiftsFar);
  if (!movesFar || options.cover || element.ariaHidden === 'true') return false;
  return element.textContent.trim() !== '' || element.querySelector(CONTENT) !== null;
}

function clips(element: Element): boolean {
  return /hidden|clip/.test(getComputedStyle(element).overflow);
}

/** The nearest ancestor that cuts off or scrolls what overflows it, or else the page. */
export function findWindow(layer: Element): Element {
  let ancestor = renderedParent(layer);
  while (ancestor && ancestor !== document.body) {
    if (getComputedStyle(ancestor).overflow !== 'visible') return ancestor;
    ancestor = renderedParent(ancestor);
  }
  return pageElement();
}

/** How much of the window lies beyond the layer's first edges, in the direction of reading. */
function roomIn(frame: Element, layer: Element): { width: number; height: number } {
  const own = originOf(layer);
  const outer = originOf(frame);
  const left = own.left - outer.left;
  const before = readingSign(layer) > 0 ? left : frame.clientWidth - left - layer.clientWidth;
  const isCutBelow =
    frame !== engine.surroundingsOf(layer).container && /hidden|clip/.test(getComputedStyle(frame).overflowY);
  return {
    width: frame.clientWidth - Math.max(0, before),
    height: isCutBelow ? frame.clientHeight - Math.max(0, own.top - outer.top) : Infinity,
  };
}

/** Whether a layer waits wholly outside its window, so that no scrolling of its own could show it. */
export function isParked(layer: Element, frame: Element): boolean {
  const { width, height } = roomIn(frame, layer);
  const rightEdge = originOf(layer).left - originOf(frame).left + layer.scrollWidth;
  return width <= 0 || height <= 0 || rightEdge <= 0;
}

export function isTooWide(layer: Element, frame: Element): boolean {
  const { width } = roomIn(frame, layer);
  const room = clips(layer) ? Math.min(width, layer.clientWidth) : width;
  return layer.scrollWidth > room + 1;
}

function makeScrollable(layer: Element, limits: Record<string, string>): Change {
  const styles = { overflow: 'auto', 'box-sizing': 'border-box', 'min-width': '0', ...limits };
  const changes = Object.entries(styles).map(([name, value]) => makeChange(layer, name, important(value)));
  // Cards would be squeezed to fit, and Safari does not let the keyboard reach a scroller by itself.
  for (const child of layer.children) changes.push(makeChange(child, 'flex-shrink', '0'));
  if (!layer.hasAttribute('tabindex')) changes.push(makeChange(layer, 'tabindex', '0'));
  return combineChanges(changes);
}

/** Keeps a strip until the end of the next measurement, which may ask for it again. */
function retain(layer: Element, strip: ScrollableStrip): void {
  strip.isWanted = true;
  strips.set(layer, strip);
  engine.beforeRemeasure(() => {
    strip.isWanted = false;
    engine.after('paint', () => {
      if (!strip.isWanted) releaseStrip(layer);
    });
  });
}

export function releaseStrip(layer: Element): void {
  strips.get(layer)?.change.undo();
  strips.delete(layer);
}

/** For a layer that stays still: if its window cuts it off, lets the reader scroll it instead. */
export function keepScrollable(layer: Element, frame: Element, keys: Key[]): void {
  const windowSize = `${frame.clientWidth} ${frame === pageElement() ? '' : frame.clientHeight}`;
  const known = strips.get(layer);
  if (known?.windowSize === windowSize && known.change.isInForce()) {
    retain(layer, known);
    return;
  }
  // It has to be measured at its own size.
  releaseStrip(layer);
  const room = roomIn(frame, layer);
  const movesDown = keys.some(({ name }) => MAY_SHIFT_DOWN.test(name));
  const isTooTall = movesDown && layer.scrollHeight > room.height + 1;
  if (!isTooTall && !isTooWide(layer, frame)) return;
  const limits = { 'max-width': `${room.width}px`, ...(isTooTall && { 'max-height': `${room.height}px` }) };
  engine.after('measure', () => retain(layer, { change: makeScrollable(layer, limits), windowSize, isWanted: true }));
}

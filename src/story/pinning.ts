// What stories and sequences share in order to pin a stage.
import { hasVerticalText, textSign } from '../engine/direction.js';
import { engine } from '../engine/engine.js';
import type { Warnable } from '../engine/range-options.js';
import type { Scroller } from '../engine/scroller.js';
import type { Task } from '../engine/tasks.js';
import { warnOfCarrier } from '../engine/visibility.js';
import { containerZoom, windowRectOf, zoomOf } from '../engine/zoom.js';
import type { Quantity } from '../syntax/values.js';
import { describeElement } from '../utilities/describe-element.js';

export interface PinOptions {
  readonly pinTop?: Quantity;
  readonly scrollLength?: Quantity;
}

type PinHost = Element & { readonly options: PinOptions };

const DEFAULT_SCROLL_LENGTH: Quantity = { value: 300, unit: '%' };

/** How far from the viewport's edge a pinned part comes to rest. */
export function pinInset({ pinTop }: PinOptions, scroller: Scroller): number {
  return pinTop ? scroller.toPixels(pinTop, scroller.viewport) : 0;
}

/** The sizes that `pinStyles` needs, as declarations of CSS variables. */
export function pinSizes(host: PinHost, scroller: Scroller): string {
  const { viewport, isPage, isSideways } = scroller;
  const zoom = zoomOf(host) / containerZoom(scroller.element);
  const toOwnPixels = (length: number): string => `${length / zoom}px`;
  const inset = toOwnPixels(pinInset(host.options, scroller));
  const length = toOwnPixels(scroller.toPixels(host.options.scrollLength ?? DEFAULT_SCROLL_LENGTH, viewport));
  // On the page, `vh` keeps the stage full while a phone's toolbar slides. Browsers differ on how `zoom` scales it.
  // In an iframe that is being sized to its content, it would also grow before the engine could tell.
  const mayBeFitted = self !== top && scroller.position === 0;
  const screen = isPage && !isSideways && zoom === 1 && !mayBeFitted ? '100vh' : toOwnPixels(viewport);
  const sizes = `--_pin:${inset};--_screen:calc(${screen} - ${inset});--_length:${length};`;
  const stick = scroller.isStickyBroken
    ? `--_stick:static;--_hold:0 ${toOwnPixels(findStuckShift(host, scroller))};`
    : '--_stick:sticky;--_hold:none;';
  return `${sizes}${stick}--_row:${isSideways ? rowDirection(host, scroller) : 'row'};`;
}

/** How far down its host a stage would be stuck. It is held there by a transform while a scroll lock keeps it from sticking. */
function findStuckShift(host: PinHost, scroller: Scroller): number {
  // A lock on the body alone does not stop a page whose `html` has overflow.
  engine.listen(scroller.eventTarget, 'scroll', engine.invalidate);
  const { paddingTop, paddingBottom } = getComputedStyle(host);
  const { top, bottom } = windowRectOf(host);
  const zoom = zoomOf(host);
  const toTop = pinInset(host.options, scroller) - top - (host.clientTop + parseFloat(paddingTop)) * zoom;
  const beyondBottom = Math.max(0, scroller.viewport - bottom + parseFloat(paddingBottom) * zoom);
  return Math.max(0, toTop - beyondBottom);
}

/** The `flex-direction` that puts steps in the order in which a sideways scroller reaches them. */
function rowDirection(host: Element, { sign }: Scroller): string {
  const direction = hasVerticalText(host) ? 'column' : 'row';
  return textSign(host, 'x') === sign ? direction : `${direction}-reverse`;
}

/** A wrapper that cannot be scrolled, and whose content is longer than the window, is waiting for a script to move it. */
function findCarryingWrapper(element: Element, scroller: Scroller): Element | undefined {
  const { carrier, fixedAncestor, clippingAncestor } = engine.surroundingsOf(element);
  if (carrier) return carrier;
  const wrapper = fixedAncestor ?? (scroller.max === 0 ? clippingAncestor : undefined);
  if (!wrapper || wrapper === document.body || scroller.isLocked) return undefined;
  return wrapper.scrollHeight > innerHeight ? wrapper : undefined;
}

export function warnIfUnpinnable(element: Element, scroller: Scroller): void {
  const wrapper = findCarryingWrapper(element, scroller);
  if (wrapper) return warnOfCarrier(element, wrapper);
  const { clippingAncestor } = engine.surroundingsOf(element);
  if (!clippingAncestor || clippingAncestor === scroller.element || scroller.isLocked) return;
  const name = describeElement(clippingAncestor);
  const isHidden = getComputedStyle(clippingAncestor).overflow.includes('hidden');
  const cause = isHidden ? 'hides its overflow' : 'has "overflow: auto" but does not scroll';
  engine.warn(element, `cannot pin, because its ancestor ${name} ${cause}. Give that element "overflow: clip" instead`);
}

/** A bare number is pixels, so `400` with `vh` forgotten leaves nothing to scroll through. */
export function warnIfTooShort(host: Warnable & PinHost, scroller: Scroller): void {
  const { scrollLength } = host.options;
  if (!scrollLength || scroller.toPixels(scrollLength, scroller.viewport) >= scroller.viewport) return;
  host.warn('this is less than one screen, so nothing plays. Write a length such as 400vh', 'scrollLength');
}

/** The classes and inline style of one part of a shadow tree. */
export class PartStyle {
  readonly #part: HTMLElement;
  #written: { className: string; cssText: string } | undefined;

  constructor(part: HTMLElement) {
    this.#part = part;
  }

  /** The write that gives the part these, unless it has them. */
  plan(className: string, cssText: string): Task | undefined {
    if (this.#written?.className === className && this.#written.cssText === cssText) return undefined;
    return () => {
      this.#written = { className, cssText };
      this.#part.className = className;
      this.#part.style.cssText = cssText;
    };
  }
}

// What stories and sequences share in order to pin a stage.
import { engine } from '../engine/engine.js';
import type { Scroller } from '../engine/scroller.js';
import type { Task } from '../engine/tasks.js';
import type { Quantity } from '../syntax/values.js';

export interface PinOptions {
  readonly pinTop?: Quantity;
  readonly scrollLength?: Quantity;
}

const DEFAULT_SCROLL_LENGTH: Quantity = { value: 300, unit: '%' };

/** How far from the viewport's edge a pinned part comes to rest. */
export function pinInset({ pinTop }: PinOptions, scroller: Scroller): number {
  return pinTop ? scroller.toPixels(pinTop, scroller.viewport) : 0;
}

/** The sizes that `pinStyles` needs, as declarations of CSS variables. */
export function pinSizes(options: PinOptions, scroller: Scroller): string {
  const { viewport, isPage, isSideways } = scroller;
  const inset = pinInset(options, scroller);
  // On the page, `vh` keeps the stage full while a phone's toolbar slides.
  const screen = isPage && !isSideways ? '100vh' : `${viewport}px`;
  const length = scroller.toPixels(options.scrollLength ?? DEFAULT_SCROLL_LENGTH, viewport);
  return `--_pin:${inset}px;--_screen:calc(${screen} - ${inset}px);--_length:${length}px;`;
}

function describeElement({ localName, id, classList }: Element): string {
  return [id ? `${localName}#${id}` : localName, ...classList].join('.');
}

export function warnIfUnpinnable(element: Element, scroller: Scroller): void {
  const { clippingAncestor } = engine.surroundingsOf(element);
  if (!clippingAncestor || clippingAncestor === scroller.element) return;
  const name = describeElement(clippingAncestor);
  engine.warn(
    element,
    `cannot pin, because its ancestor ${name} hides its overflow. Give that element "overflow: clip" instead`,
  );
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

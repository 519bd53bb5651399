import { around, warn } from '../../engine/engine.js';
import { pixels } from '../../engine/ranges.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Task } from '../../engine/types.js';
import { parseSize, type Quantity } from '../../syntax/values.js';

export const PIN_SYNTAX = { pinTop: parseSize, scrollLength: parseSize };

interface PinOptions {
  element: Element;
  pinTop?: Quantity;
  scrollLength?: Quantity;
}

/** How far from the viewport's edge a pinned part comes to rest. */
export function pinInset({ pinTop }: PinOptions, scroller: Scroller): number {
  return pinTop ? pixels(pinTop, scroller.viewport, scroller) : 0;
}

/** The sizes that a pinned element's style sheet needs, as declarations. */
export function pinSizes(options: PinOptions, scroller: Scroller): string {
  const { viewport, element, sideways } = scroller;
  const pin = pinInset(options, scroller);
  // On the page, `vh` keeps the stage full while a phone's toolbar slides.
  const screen = sideways || element !== document.scrollingElement ? `${viewport}px` : '100vh';
  const length = pixels(options.scrollLength ?? [300, '%'], viewport, scroller);
  return `--_pin:${pin}px;--_screen:calc(${screen} - ${pin}px);--_length:${length}px;`;
}

const worn = new WeakMap<Element, string>();

/** The write that gives a part of a shadow tree its classes and inline style, unless it has them. */
export function dress(part: HTMLElement, className: string, style: string): Task | false {
  return (
    worn.get(part) !== className + style &&
    (() => {
      worn.set(part, className + style);
      part.className = className;
      part.style.cssText = style;
    })
  );
}

export function warnIfUnpinnable(element: Element, scroller: Scroller): void {
  const { clipper } = around(element);
  if (!clipper || clipper === scroller.element) return;
  const name = [clipper.localName + (clipper.id && `#${clipper.id}`), ...clipper.classList].join('.');
  warn(
    element,
    `cannot pin, because its ancestor ${name} hides its overflow. Give that element "overflow: clip" instead`,
  );
}

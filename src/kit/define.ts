import { markupChecker } from './mistakes/markup-checker.js';

let definitionsUnderWay = 0;

/** Whether the elements that are connected now were already in the page, and are being upgraded. */
export function isDefining(): boolean {
  return definitionsUnderWay > 0;
}

/** Whether a tag can be registered: there is a DOM, and no other copy of this library has done it already. */
export function canDefine(tag: string): boolean {
  return typeof document !== 'undefined' && !customElements.get(tag);
}

/** Registers a tag. Unlike `customElements.define`, it is safe on a server and in a script that is loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!canDefine(tag)) return;
  definitionsUnderWay++;
  try {
    customElements.define(tag, element);
  } finally {
    definitionsUnderWay--;
  }
  markupChecker.checkPage();
}

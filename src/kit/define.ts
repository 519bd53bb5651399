import { whileUpgrading } from './first-sight.js';
import { markupChecker } from './mistakes/markup-checker.js';

/** Whether a tag can be registered: there is a DOM, and no other copy of this library has done it already. */
export function canDefine(tag: string): boolean {
  return typeof document !== 'undefined' && !customElements.get(tag);
}

/** Registers a tag. Unlike `customElements.define`, it is safe on a server and in a script that is loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!canDefine(tag)) return;
  whileUpgrading(() => customElements.define(tag, element));
  markupChecker.checkPage();
}

import { engine } from '../engine/engine.js';
import { readingSign } from '../engine/scroller.js';

const CONTROLS = 'input,textarea,select,video,audio';
/** Space presses these. */
const BUTTONS = 'button,summary,[role=button],[role=checkbox],[role=switch],[role=radio]';

/** A key that moves through a page. */
export interface KeyMove {
  /** 1 for a key that means onward, and -1 for one that means back. */
  direction: number;
  /** `page` is Space, Page Down or Page Up. */
  kind: 'arrow' | 'page';
}

function moveOf({ key, shiftKey }: KeyboardEvent, story: Element): KeyMove | undefined {
  if (key === ' ') return { kind: 'page', direction: shiftKey ? -1 : 1 };
  if (shiftKey) return undefined;
  if (key === 'PageDown') return { kind: 'page', direction: 1 };
  if (key === 'PageUp') return { kind: 'page', direction: -1 };
  if (key === 'ArrowDown') return { kind: 'arrow', direction: 1 };
  if (key === 'ArrowUp') return { kind: 'arrow', direction: -1 };
  if (key === 'ArrowRight') return { kind: 'arrow', direction: readingSign(story) };
  if (key === 'ArrowLeft') return { kind: 'arrow', direction: -readingSign(story) };
  return undefined;
}

/** A control needs the key, the page has used it, or it is part of a shortcut. */
function isTaken(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return true;
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches(CONTROLS) || (event.key === ' ' && target.matches(BUTTONS));
}

/** Listens on `target` until the next measurement. `move` returns whether it has used the key. */
export function listenForKeys(
  target: EventTarget,
  story: Element,
  move: (key: KeyMove, event: KeyboardEvent) => boolean,
): void {
  engine.listen(target, 'keydown', (event: KeyboardEvent) => {
    const key = moveOf(event, story);
    if (key && !isTaken(event) && move(key, event)) event.preventDefault();
  });
}

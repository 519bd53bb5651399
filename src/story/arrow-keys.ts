import { engine } from '../engine/engine.js';
import { readingSign } from '../engine/scroller.js';

const CONTROLS = 'input,textarea,select,video,audio';

/** 1 for a key that means onward, and -1 for one that means back. */
function directionOf(key: string, story: Element): number | undefined {
  if (key === 'ArrowDown') return 1;
  if (key === 'ArrowUp') return -1;
  if (key === 'ArrowRight') return readingSign(story);
  if (key === 'ArrowLeft') return -readingSign(story);
  return undefined;
}

/** A control needs the key, the page has used it, or it is part of a shortcut. */
function isTaken(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return true;
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(CONTROLS));
}

/** Listens until the next measurement. `move` gets 1 or -1, and returns whether it has used the key. */
export function listenForArrows(story: Element, move: (direction: number) => boolean): void {
  engine.listen(self, 'keydown', (event: KeyboardEvent) => {
    const direction = directionOf(event.key, story);
    if (direction === undefined || isTaken(event)) return;
    if (move(direction)) event.preventDefault();
  });
}

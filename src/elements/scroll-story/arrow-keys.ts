import { listen } from '../../engine/engine.js';
import { readingSign } from '../../engine/scroller.js';

/** `move` gets 1 or -1, and returns whether it took the key. Keys that a control needs are left to it. */
export function listenForArrows(story: Element, move: (direction: number) => unknown): void {
  listen(self, 'keydown', (event: KeyboardEvent) => {
    const [target] = event.composedPath() as Partial<HTMLElement>[];
    const direction = { ArrowDown: 1, ArrowUp: -1, ArrowRight: readingSign(story), ArrowLeft: -readingSign(story) }[
      event.key
    ];
    const isTaken =
      target.isContentEditable || target.matches?.('input,textarea,select,video,audio') || event.defaultPrevented;
    if (direction && !(isTaken || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) && move(direction))
      event.preventDefault();
  });
}

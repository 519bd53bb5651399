import { listen } from './engine.js';
import { scrollTarget, scrollToPosition, type Scroller } from './scroller.js';

const REST_MS = 160;

let isPressed = false;

/**
 * Scrolls to a stop once scrolling has ended and no finger or button is down. Outside the first and last stop there
 * is none, and the reader is never pulled back to the stop they are leaving, so the page cannot trap them.
 * In a gap longer than `longGap` the reader may stop anywhere but near its ends.
 */
export function snap(scroller: Scroller, stops: () => number[], longGap = Infinity): void {
  let origin = scroller.position;
  let timer = 0;
  const settle = (): void => {
    if (isPressed) return wait();
    const { position, viewport } = scroller;
    const ahead = stops().find((stop) => stop > position - 2)!;
    const behind = stops().findLast((stop) => stop < position + 2)!;
    const isAt = (stop: number): boolean => Math.abs(origin - stop) < 2;
    const stop = isAt(behind) || (!isAt(ahead) && ahead - position < position - behind) ? ahead : behind;
    if (ahead > behind && (ahead - behind < longGap || Math.abs(stop - position) < viewport / 4))
      scrollToPosition(scroller, stop);
    origin = position;
  };
  const wait = (): void => {
    clearTimeout(timer);
    timer = self.setTimeout(settle, REST_MS);
  };
  listen(scrollTarget(scroller), 'scroll', wait);
  listen(
    self,
    'touchstart touchend touchcancel mousedown mouseup dragend',
    ({ type }) => (isPressed = /start|down/.test(type)),
  );
}

import { listen } from '../../engine/engine.js';
import { readPosition, scrollToPosition, type Scroller } from '../../engine/scroller.js';
import { along, countLeading, fractionOf, type Span } from '../../engine/spans.js';
import { listenForArrows } from './arrow-keys.js';
import type { StoryOptions } from './syntax.js';
import { createWheelReader } from './wheel-gestures.js';

const SWIPE_PIXELS = 24;
const IDLE_MS = 500;
const TICK_MS = 16;

/** Turns wheel, touch and keys over a one-screen story into moves of its hidden scroller. */
export function createWheelInput(options: StoryOptions): (scroller: Scroller, rests: number[]) => void {
  const readWheel = createWheelReader();
  /** Where the story is heading, in stops; a fraction while notches add up. Unknown at rest. */
  let goal: number | undefined;
  let timer = 0;
  let isHeld: boolean | undefined;
  let touchedAt = 0;

  return (scroller, rests) => {
    const { element: frame, max, viewport, width } = scroller;
    const stops = [0];
    // A step taller than the screen gets stops inside it, so that all of it can be read.
    for (const rest of [...rests, max]) {
      const gap: Span = [stops.at(-1)!, Math.min(rest, max)];
      const parts = Math.ceil((gap[1] - gap[0]) / (options.layout === 'horizontal' ? width : viewport) - 0.05);
      for (let i = 1; i <= parts; i++) stops.push(along(gap, i / parts));
    }
    const gapAt = (index: number): Span => [stops[index], stops[index + 1] ?? max + viewport];
    const scroll = (level: number, behavior?: ScrollBehavior): void =>
      scrollToPosition(scroller, along(gapAt(Math.floor((goal = level))), level % 1), behavior);

    /** Returns false at either end, where the page scrolls on instead. With no `notches` it only asks. */
    const move = (delta: number, notches?: number): boolean => {
      const position = readPosition(scroller);
      const index = countLeading(stops, (stop) => stop <= position) - 1;
      const direction = Math.sign(delta);
      const from = (goal ?? index + fractionOf(gapAt(index), position)) * direction;
      const level = ((Math.floor(from * (notches ?? 1) + 0.05) + 1) / (notches ?? 1)) * direction;
      if (level < 0 || level > stops.length - 1) return false;
      if (!notches) return true;
      const left = Math.floor(level * direction) * direction;
      // Left idle, a part-made move drains back to the stop that it came from.
      const drain = (elapsed: number): void => {
        const { decay } = options;
        if (decay && left !== level) scroll(along([level, left], Math.min(1, elapsed / decay)), 'instant');
        if (elapsed < decay!) timer = self.setTimeout(drain, TICK_MS, elapsed + TICK_MS);
        else goal = undefined;
      };
      clearTimeout(timer);
      timer = self.setTimeout(drain, IDLE_MS, 0);
      scroll(level);
      options.element.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
      return true;
    };

    listenForArrows(options.element, (direction) => frame.matches(':hover,:focus-within') && move(direction, 1));
    listen(frame, 'wheel', (event: WheelEvent) => {
      const { deltaY } = event;
      // Pinching sends wheel events with the control key, and a scroll that is under way cannot be cancelled.
      if (event.ctrlKey || !event.cancelable || Math.abs(event.deltaX) >= Math.abs(deltaY)) return;
      const kind = readWheel(deltaY * (event.deltaMode ? 40 : 1), event.timeStamp);
      if (kind) isHeld = move(deltaY, (kind === 'notch' && options.notches) || 1);
      if (isHeld) event.preventDefault();
    });
    listen(frame, 'touchstart touchmove', (event: TouchEvent) => {
      const [{ clientY }, second] = event.touches;
      const distance = touchedAt - clientY;
      if (event.type === 'touchstart') [touchedAt, isHeld] = [clientY, undefined];
      else if (!second && (isHeld ??= distance ? move(distance) : undefined)) {
        event.preventDefault();
        // One swipe moves one step.
        if (Math.abs(distance) > SWIPE_PIXELS && move(distance, 1)) touchedAt = NaN;
      }
    });
  };
}

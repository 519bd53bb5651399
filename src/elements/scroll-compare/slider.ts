import { clamp } from '../../utilities/math.js';

interface SliderSettings {
  value: number;
  isVertical: () => boolean;
  onChange: (value: number) => void;
}

const KEY_STEP = 0.05;
const MAIN_BUTTON = 0;
const CONTROLS = 'a,button,input,select,video[controls]';

/** Whether an event began on something inside the track that has its own use for the pointer. */
function isOnControl(event: Event, track: Element): boolean {
  const path = event.composedPath();
  const insideTrack = path.slice(0, path.indexOf(track));
  return insideTrack.some((target) => target instanceof Element && target.matches(CONTROLS));
}

/** A fraction from the left or the top, which the pointer moves anywhere over a track, and the keys move on a handle. */
export class Slider {
  readonly #isVertical: () => boolean;
  readonly #onChange: (value: number) => void;
  #value: number;

  constructor({ value, isVertical, onChange }: SliderSettings) {
    this.#value = value;
    this.#isVertical = isVertical;
    this.#onChange = onChange;
  }

  moveTo(value: number): void {
    this.#value = clamp(value, 0, 1);
    this.#onChange(this.#value);
  }

  startDrag(event: PointerEvent, track: Element, handle: Element): void {
    if (event.button !== MAIN_BUTTON || isOnControl(event, track)) return;
    // A finger may only be scrolling past, which a vertical wipe could not tell from a drag.
    const isTouch = event.pointerType === 'touch';
    if (isTouch && this.#isVertical() && !event.composedPath().includes(handle)) return;
    event.preventDefault();
    track.setPointerCapture(event.pointerId);
    if (!isTouch) this.#moveToPointer(event, track);
  }

  drag(event: PointerEvent, track: Element): void {
    if (track.hasPointerCapture(event.pointerId)) this.#moveToPointer(event, track);
  }

  pressKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const value = this.#valueAfterKey(event.key);
    if (value === undefined) return;
    event.preventDefault();
    this.moveTo(value);
  }

  #moveToPointer({ clientX, clientY }: PointerEvent, track: Element): void {
    const { x, y, width, height } = track.getBoundingClientRect();
    this.moveTo(this.#isVertical() ? (clientY - y) / height : (clientX - x) / width);
  }

  #valueAfterKey(key: string): number | undefined {
    // Up raises a slider's value, except where it would then move the edge down.
    const upwardStep = this.#isVertical() ? -KEY_STEP : KEY_STEP;
    switch (key) {
      case 'ArrowRight':
        return this.#value + KEY_STEP;
      case 'ArrowLeft':
        return this.#value - KEY_STEP;
      case 'ArrowUp':
        return this.#value + upwardStep;
      case 'ArrowDown':
        return this.#value - upwardStep;
      case 'Home':
        return 0;
      case 'End':
        return 1;
      default:
        return undefined;
    }
  }
}

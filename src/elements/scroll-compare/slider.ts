const KEY_STEP = 0.05;

/** Lets the pointer, anywhere over `frame`, and the keys, on `handle`, move the edge. `move` gets a fraction from the left or top. */
export function listenForSliding(
  frame: HTMLElement,
  handle: HTMLElement,
  isVertical: () => boolean,
  move: (to: (present: number) => number) => void,
): void {
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const { x, y, width, height } = frame.getBoundingClientRect();
    move(() => (isVertical() ? (clientY - y) / height : (clientX - x) / width));
  };
  frame.addEventListener('pointerdown', (event) => {
    const path = event.composedPath() as Partial<Element>[];
    const isControl = path
      .slice(0, path.indexOf(frame))
      .some((each) => each.matches?.('a,button,input,select,video[controls]'));
    const isTouch = event.pointerType === 'touch';
    // A finger may only be scrolling past, which a vertical wipe could not tell from a drag.
    if (event.button || isControl || (isTouch && isVertical() && !path.includes(handle))) return;
    event.preventDefault();
    frame.setPointerCapture(event.pointerId);
    if (!isTouch) follow(event);
  });
  frame.addEventListener('pointermove', (event) => frame.hasPointerCapture(event.pointerId) && follow(event));
  handle.addEventListener('keydown', (event) => {
    const up = isVertical() ? -KEY_STEP : KEY_STEP;
    const by = { ArrowRight: KEY_STEP, ArrowLeft: -KEY_STEP, ArrowUp: up, ArrowDown: -up, Home: -1, End: 1 }[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move((present) => present + by);
  });
}

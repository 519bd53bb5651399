// The browser aims a jump at where its target stands when the link is followed, and a layer moves it on the way.
// So for that moment, the layers round the target are posed as they will be at the end of the jump.
import { isArriving, isRestoring } from '../../engine/arrival.js';
import { engine } from '../../engine/engine.js';
import type { Scroller } from '../../engine/scroller.js';
import { renderedParent } from '../../utilities/dom.js';
import { clamp } from '../../utilities/math.js';

/** Where the jump ends depends on the pose, and the pose on where it ends. Parallax takes several rounds to agree. */
const MOST_ROUNDS = 20;
/** A link to the present address sends no event when it has been followed. */
const LONGEST_WAIT_MS = 200;

/** A layer that is shown as it would be at any position, until the next measurement. */
export interface Pose {
  scroller: Scroller;
  seek: (position: number) => void;
}

/** Poses an element, if it is a layer that moves. */
export type Poser = (element: Element, isArrival: boolean) => Pose | undefined;

function findTarget(url: string): Element | null {
  const [address, fragment] = url.split('#');
  if (!fragment || address !== location.href.split('#').at(0)) return null;
  try {
    const name = decodeURIComponent(fragment);
    return document.getElementById(name) ?? document.getElementsByName(name).item(0);
  } catch {
    return null;
  }
}

/** The position that a jump to the target would end at, if nothing moved on the way. */
function destinationOf(target: Element, scroller: Scroller): number {
  const { isPage, element, isSideways, viewport, max } = scroller;
  const rect = target.getBoundingClientRect();
  const frame = isPage ? new DOMRect(0, 0, scroller.width) : element.getBoundingClientRect();
  if (isSideways) {
    const distance = scroller.sign > 0 ? rect.right - frame.right : frame.left - rect.left;
    return clamp(scroller.readPosition() + distance, 0, max);
  }
  const margin = parseFloat(getComputedStyle(target).scrollMarginTop) || 0;
  const { scrollPaddingTop } = getComputedStyle(isPage ? document.documentElement : element);
  const padding = (parseFloat(scrollPaddingTop) || 0) * (scrollPaddingTop.endsWith('%') ? viewport / 100 : 1);
  return clamp(scroller.readPosition() + rect.top - frame.top - margin - padding, 0, max);
}

function poseAround(target: Element | null, poser: Poser, isArrival: boolean): Pose[] {
  const poses: Pose[] = [];
  for (let element = target ?? undefined; element; element = renderedParent(element)) {
    const pose = poser(element, isArrival);
    if (pose) poses.push(pose);
  }
  for (let round = 0; target && round < MOST_ROUNDS; round++) {
    for (const { scroller, seek } of poses) seek(destinationOf(target, scroller));
  }
  return poses;
}

/** Until the next measurement, a link to something in a layer ends with that at the top. */
export const landLinks = engine.cachePerMeasurement((poser: Poser): void => {
  // A measurement puts the layers back. Firefox follows a link in a later task, so that has to wait for the jump.
  let clickTimer: number | undefined;
  const onClick = (event: Event): void => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link || poseAround(findTarget(link.href), poser, false).length === 0) return;
    clickTimer = self.setTimeout(engine.invalidate, LONGEST_WAIT_MS);
    engine.beforeRemeasure(() => clearTimeout(clickTimer));
    engine.listen(self, 'click', ({ defaultPrevented }) => defaultPrevented && engine.invalidate());
  };
  // Setting `location.hash` sends no click. Firefox and WebKit have jumped by now, so there the jump is made again.
  const onPopState = (): void => {
    const target = findTarget(location.href);
    const topBefore = target?.getBoundingClientRect().top ?? 0;
    const scroller = poseAround(target, poser, false).at(0)?.scroller;
    if (scroller || clickTimer !== undefined) engine.invalidate();
    if (!target || !scroller) return;
    const correction = target.getBoundingClientRect().top - topBefore;
    const destination = destinationOf(target, scroller);
    const hasJumped = Math.abs(destination - correction - scroller.readPosition()) <= 1;
    if (hasJumped) scroller.scrollTo(destination, 'instant');
  };
  engine.listen(self, 'click', onClick, { capture: true });
  engine.listen(self, 'popstate', onPopState);

  // While the page loads, the browser may aim again at any time.
  if (isArriving() && !isRestoring()) {
    engine.watch(isArriving);
    engine.after('measure', () => poseAround(findTarget(location.href), poser, true));
  }
});

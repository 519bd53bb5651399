// The page's one scroll observer. Nothing of it exists while nothing is followed, and nothing runs at rest.
import { quote } from '../syntax/problems.js';
import { isArriving } from './arrival.js';
import { drawDebugView } from './debug-view.js';
import { unstuck } from './geometry.js';
import { QUIET_MS, watchLayout } from './layout-watch.js';
import {
  drain,
  forgetAnswers,
  guarded,
  hasChanged,
  listen,
  once,
  undoMeasurement,
  untilRemeasured,
} from './measurement.js';
import { sendNotices } from './notices.js';
import { measureScroller, readPosition, scrollTarget, type Scroller } from './scroller.js';
import { advance, createTracker, place, type Tracker } from './tracker.js';
import type { Range, Subject, Task } from './types.js';

/**
 * Frames that follow the last movement. Smooth-scrolling libraries move the page from their own frame callback,
 * and its scroll event comes a frame late; a loop that is already running sees the move at once.
 */
const LINGER_FRAMES = 6;
/** Arranging can call for more arranging: a story takes its height, and then its last step needs room. */
const ARRANGE_PASSES = 8;

/** The parts of a frame, in order. */
export type Moment = 'measure' | 'paint' | 'events';

const tasks: Record<Moment, Set<Task>> = { measure: new Set(), paint: new Set(), events: new Set() };
const known = new WeakMap<object, Tracker>();
const trackers = new Set<Tracker>();
const warned = new WeakMap<Element, string[]>();
let scrollers: Scroller[] = [];
let debugged: Tracker[] = [];
let warnings: string[] = [];
let ignoreMutations: Task | undefined;
let frame = 0;
let lastFrameAt = 0;
let linger = 0;
let quietTimer = 0;
let isStale = false;
let isDoubted = false;
let isPrinting = false;
let wasArriving = true;
let isParsing = true;
/** The engine may have changed the DOM since it last discarded mutations. */
let hasWritten = false;

function schedule(): void {
  frame ||= trackers.size && requestAnimationFrame(run);
}

/** Asking again puts this frame after every other library's. */
function reschedule(): void {
  cancelAnimationFrame(frame);
  frame = 0;
  schedule();
}

/** Has everything measured again in the next frame. */
export function invalidate(): void {
  isStale = true;
  schedule();
}

/** Has the layout spot-checked in the next frame, and measured in full later when a spot check is not enough. */
export function doubt(isPartial?: boolean): void {
  isDoubted = true;
  // A smooth-scrolling library changes a class as it sets off.
  if (isPartial !== undefined) linger = LINGER_FRAMES;
  schedule();
  if (!isPartial) return;
  clearTimeout(quietTimer);
  quietTimer = self.setTimeout(() => (frame ? doubt(true) : invalidate()), QUIET_MS);
}

/** Runs a task once, when that part of this frame or the next is over. */
export function after(moment: Moment, task: Task): void {
  tasks[moment].add(task);
  hasWritten = true;
  schedule();
}

/** The browser is about to scroll to a hash or a saved position, maybe before any frame, and needs our layout for it. */
function measureEarly(): void {
  if (isStale) measure();
}

/** `key` is what `rangeOf` and `release` know the subject by. A subject that comes back still owes its exit. */
export function follow(key: object, subject: Subject): void {
  if (!known.has(key)) known.set(key, createTracker(subject));
  if (!trackers.size && isArriving()) {
    document.addEventListener(
      document.readyState === 'loading' ? 'readystatechange' : 'DOMContentLoaded',
      measureEarly,
    );
  }
  trackers.add(known.get(key)!);
  invalidate();
}

export function release(key: object): void {
  const tracker = known.get(key)!;
  if (!trackers.delete(tracker)) return;
  tracker.range = undefined;
  tracker.placed = false;
  tracker.subject.paint();
  invalidate();
  if (trackers.size) return;
  reschedule();
  undoMeasurement();
  drain(tasks.paint);
  scrollers = [];
  debugged = [];
  isPrinting = false;
}

export function scrollerFor(element: Element, axis: 'x' | 'y'): Scroller {
  let scroller = scrollers.find((each) => each.element === element && each.axis === axis);
  if (!scroller) scrollers.push((scroller = { element, axis, position: 0 } as Scroller));
  return once(measureScroller, scroller);
}

function locate(tracker: Tracker): Range | null | undefined {
  return (tracker.range = guarded(() => tracker.subject.locate()));
}

/** The range of another element that the engine follows. */
export function rangeOf(key: object): Range | null | undefined {
  const tracker = known.get(key);
  return trackers.has(tracker!) ? once(locate, tracker) : undefined;
}

/** Warns once for each element and message. */
export function warn(element: Element, problem: string, attribute?: string, value?: unknown): void {
  const message = `[scroll-story] <${element.localName}>${attribute ? ` ${attribute}=${quote(value)}` : ''}: ${problem}`;
  const given = warned.get(element) ?? [];
  if (given.includes(message)) return;
  warned.set(element, [...given, message]);
  warnings = [...warnings.slice(-7), message];
  console.warn(message);
  if (debugged.length) schedule();
}

/** Lets every subject settle its own layout, and leaves answers that nothing has written to since. */
function arrange(): void {
  for (let pass = 0; pass < ARRANGE_PASSES; pass++) {
    const writes = new Set<Task>();
    for (const { subject } of trackers) {
      const write = guarded(() => subject.arrange?.(writes.size > 0));
      if (write) writes.add(write);
    }
    if (!writes.size) return;
    drain(writes);
    forgetAnswers();
  }
}

const elementsOf = (some: Tracker[]): Element[] => some.map(({ subject }) => subject.element);

function measure(): void {
  undoMeasurement();
  arrange();
  for (const tracker of trackers) once(locate, tracker);
  drain(unstuck);
  const located = [...trackers].filter(({ range }) => range);
  scrollers = [...new Set(located.map(({ range }) => range!.scroller))];
  for (const scroller of scrollers) {
    scroller.edges = [];
    scroller.passed = 0;
    scroller.awake = new Set();
    untilRemeasured(() => scrollTarget(scroller).removeEventListener('scroll', reschedule));
  }
  located.forEach(place);
  for (const { edges } of scrollers) edges.sort((a, b) => a[0] - b[0] || 0);
  debugged = located.filter(({ range }) => range!.debug);
  ignoreMutations = watchLayout(
    elementsOf([...trackers].filter(({ range }) => range === null)),
    () => scrollers.flatMap(({ awake }) => elementsOf([...awake])),
    doubt,
  );
  untilRemeasured(() => clearTimeout(quietTimer));
  listen(self, 'resize', invalidate);
  listen(self, 'beforeprint', () => {
    undoMeasurement();
    isPrinting = true;
    listen(self, 'afterprint', () => {
      isPrinting = false;
      invalidate();
    });
  });
}

/** Reads a scroller's position, and wakes every tracker with an edge between that and the last. */
function wake(scroller: Scroller): void {
  const { edges, awake } = scroller;
  const to = readPosition(scroller);
  if (to !== scroller.position) linger = LINGER_FRAMES;
  scroller.position = to;
  while (edges[scroller.passed]?.[0] <= to) awake.add(edges[scroller.passed++][1]);
  while (edges[scroller.passed - 1]?.[0] >= to) awake.add(edges[--scroller.passed][1]);
}

function paint(tracker: Tracker): void {
  hasWritten = true;
  tracker.coasts = tracker.subject.paint(tracker.range === undefined ? undefined : tracker);
}

function run(time: number): void {
  frame = 0;
  if (isPrinting) return;
  const elapsed = time - lastFrameAt > 100 ? 16 : time - lastFrameAt;
  const remeasures = isStale || (isDoubted && hasChanged());
  const arriving = wasArriving;
  lastFrameAt = time;
  isStale = isDoubted = false;
  wasArriving &&= isArriving();

  if (remeasures) measure();
  drain(tasks.measure);
  const visit = (tracker: Tracker): void => {
    if (advance(tracker, paint, elapsed, arriving, remeasures)) linger ||= 1;
    if (!tracker.near) tracker.range?.scroller.awake.delete(tracker);
  };
  scrollers.forEach(wake);
  if (remeasures) trackers.forEach(visit);
  else scrollers.forEach(({ awake }) => awake.forEach(visit));
  drain(tasks.paint);
  if (debugged.length) drawDebugView(debugged, warnings);
  if (hasWritten || remeasures || debugged.length) ignoreMutations?.();
  hasWritten = false;

  // A frame can come between two scripts of a page, and the second may be about to listen.
  isParsing &&= document.readyState === 'loading';
  sendNotices(isParsing);
  if (!isParsing) drain(tasks.events);
  // A running loop reads every position anyway, so one scroll event is enough until the page stands still.
  if (remeasures || linger < LINGER_FRAMES) {
    for (const scroller of scrollers) scrollTarget(scroller).addEventListener('scroll', reschedule, { once: true });
  }
  if (linger) {
    linger--;
    schedule();
  }
}

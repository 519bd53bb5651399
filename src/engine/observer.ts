import { Ancestry } from './ancestry.js';
import { isArriving } from './arrival.js';
import { DebugView } from './debug-view.js';
import { EventQueue } from './event-queue.js';
import { FrameLoop } from './frame-loop.js';
import { Geometry } from './geometry.js';
import { LayoutWatcher } from './layout-watcher.js';
import { Measurement } from './measurement.js';
import type { Landmark } from './place/landmarks.js';
import { PlaceKeeper } from './place/place-keeper.js';
import { notePlaces } from './place/through-print.js';
import { Scrollers } from './scrollers.js';
import type { Range, Subject } from './subject.js';
import { TaskQueue, type Task } from './tasks.js';
import { Tracker, type Frame } from './tracker.js';
import { Warnings, type Culprit } from './warnings.js';

/** Arranging can call for more arranging: a story takes its height, and then its last step needs room. */
const MOST_ARRANGE_PASSES = 8;

/** The parts of a frame that a task can wait for. `measure` is arranging and locating together. */
export type FramePhase = 'measure' | 'paint' | 'events';

function findLandmarks(trackers: Tracker[]): Landmark[] {
  const landmarks: Landmark[] = [];
  for (const { subject, range } of trackers) {
    if (range?.isLandmark) landmarks.push({ element: subject.element, range });
  }
  return landmarks;
}

/**
 * The page's one scroll observer. `#runFrame` is the whole of a frame. Nothing runs while the page is at rest, and
 * no listener or DOM observer exists while nothing is followed.
 */
export class Observer {
  readonly #loop = new FrameLoop((elapsed) => this.#runFrame(elapsed));
  readonly measurement = new Measurement();
  readonly ancestry = new Ancestry(this.measurement);
  readonly geometry = new Geometry(this.measurement, this.ancestry);
  readonly scrollers = new Scrollers(this.measurement, this.#loop);
  readonly layout = new LayoutWatcher({
    measurement: this.measurement,
    ancestry: this.ancestry,
    geometry: this.geometry,
    loop: this.#loop,
    scrollers: this.scrollers,
  });
  readonly places = new PlaceKeeper({ measurement: this.measurement, loop: this.#loop, scrollers: this.scrollers });
  isArrangingEarly = false;

  readonly #events = new EventQueue();
  readonly #warnings = new Warnings();
  readonly #debugView = new DebugView();
  readonly #tasksAfter = { measure: new TaskQueue(), paint: new TaskQueue(), events: new TaskQueue() };

  /** The trackers of the subjects that are followed now. */
  readonly #trackers = new Set<Tracker>();
  /** A subject that leaves and comes back gets its old tracker, which knows whether it owes an exit event. */
  readonly #trackersByKey = new WeakMap<object, Tracker>();

  readonly #frame: Frame = { elapsed: 0, isArriving: true, isRemeasured: false };
  #mayBeArriving = true;
  #mayBeParsing = true;
  #isPrinting = false;
  #isArranging = false;
  /** The engine may have changed the DOM since it last discarded mutations. */
  #hasWritten = false;

  follow(key: object, subject: Subject): void {
    const tracker = this.#trackersByKey.get(key) ?? new Tracker(subject);
    this.#trackersByKey.set(key, tracker);
    if (this.#trackers.size === 0) this.#start();
    this.#trackers.add(tracker);
    this.places.subjectCame();
    this.layout.invalidate();
  }

  release(key: object): void {
    const tracker = this.#trackersByKey.get(key);
    if (!tracker || !this.#trackers.delete(tracker)) return;
    this.places.subjectLeft();
    tracker.release();
    tracker.subject.paint?.();
    this.layout.invalidate();
    if (this.#trackers.size === 0) this.#stop();
  }

  rangeOf(key: object): Range | undefined {
    const tracker = this.#trackersByKey.get(key);
    if (!tracker || !this.#trackers.has(tracker)) return undefined;
    this.#locateOnce(tracker);
    return tracker.range;
  }

  arrangeNow(keys: object[]): void {
    // Arranging may move elements, which connects them again.
    if (this.#isArranging || this.#isPrinting) return;
    const trackers = keys.flatMap((key) => this.#trackersByKey.get(key) ?? []);
    this.layout.invalidate();
    this.measurement.forgetAnswers();
    this.isArrangingEarly = true;
    this.#arrange(trackers.filter((tracker) => this.#trackers.has(tracker)));
    this.isArrangingEarly = false;
    this.geometry.restick();
  }

  after(phase: FramePhase, task: Task): void {
    this.#tasksAfter[phase].add(task);
    this.#hasWritten = true;
    this.#loop.requestFrame();
  }

  warn(element: Element, problem: string, culprit?: Culprit): void {
    const isNew = this.#warnings.add(element, problem, culprit);
    if (isNew && this.#debugView.isOn) this.#loop.requestFrame();
  }

  #start(): void {
    this.#loop.enable();
    if (!isArriving()) return;
    // The browser is about to scroll to a hash or a saved position, maybe before any frame, and needs our layout for it.
    document.addEventListener('readystatechange', this.#measureIfStale);
    if (document.readyState === 'interactive') document.addEventListener('DOMContentLoaded', this.#measureIfStale);
  }

  #stop(): void {
    this.#loop.disable();
    this.measurement.end();
    this.#tasksAfter.paint.flush();
    this.scrollers.index([]);
    this.places.forget();
    this.#isPrinting = false;
  }

  #runFrame(elapsed: number): void {
    if (this.#isPrinting) return;
    const frame = this.#frame;
    frame.elapsed = elapsed;
    frame.isRemeasured = this.layout.checkForChange();
    // The first frame after the browser's jump still counts as arriving.
    frame.isArriving = this.#mayBeArriving;
    this.#mayBeArriving &&= isArriving();

    if (frame.isRemeasured) this.#measure();
    this.#tasksAfter.measure.flush();
    this.#paint();
    this.#sendEvents();
    // While the page keeps moving, the loop runs by itself. A measurement removes the listeners, so they are added again.
    if (frame.isRemeasured || !this.#loop.hasJustBeenProlonged) this.scrollers.listenForScroll();
  }

  readonly #measureIfStale = (): void => {
    if (this.layout.isStale) this.#measure();
  };

  #measure(): void {
    this.measurement.end();
    this.#arrange(this.#trackers);
    const trackers = [...this.#trackers];
    for (const tracker of trackers) this.#locateOnce(tracker);
    this.geometry.restick();
    this.scrollers.index(trackers);
    const hasPutReaderBack = this.places.afterMeasurement(findLandmarks(trackers));
    this.#frame.isArriving ||= hasPutReaderBack;

    const hidden = trackers.filter(({ placement }) => placement === 'hidden');
    this.layout.start(hidden.map(({ subject }) => subject.element));
    this.#debugView.show(trackers);
    this.measurement.onEnd(() => this.#debugView.hide());
    this.measurement.listen(self, 'beforeprint', () => this.#pauseForPrint());
  }

  /** Lets every subject settle its own layout. All of them read before any writes, so a pass costs one layout. */
  #arrange(trackers: Iterable<Tracker>): void {
    this.#isArranging = true;
    const writes = new TaskQueue();
    for (let pass = 0; pass < MOST_ARRANGE_PASSES; pass++) {
      for (const { subject } of trackers) {
        try {
          const write = subject.arrange?.(!writes.isEmpty);
          if (write) writes.add(write);
        } catch (error) {
          reportError(error);
        }
      }
      if (writes.isEmpty) break;
      writes.flush();
      this.measurement.forgetAnswers();
    }
    this.#isArranging = false;
  }

  /** A subject may ask for another's range before that one's turn, so this is cached. */
  readonly #locateOnce = this.measurement.cache((tracker: Tracker) => {
    try {
      tracker.place(tracker.subject.locate());
    } catch (error) {
      tracker.place('inert');
      reportError(error);
    }
    return tracker.placement;
  });

  #paint(): void {
    const { isRemeasured } = this.#frame;
    this.places.advanceGlides();
    this.scrollers.readPositions();
    this.places.followPositions();
    if (isRemeasured) this.#updateAll();
    else this.scrollers.visitAwake(this.#update);
    this.#tasksAfter.paint.flush();

    if (this.#debugView.isOn) this.#debugView.draw(this.#warnings.recent);
    if (this.#hasWritten || isRemeasured || this.#debugView.isOn) this.layout.ignoreMutations();
    this.#hasWritten = false;
  }

  #updateAll(): void {
    this.#trackers.forEach(this.#update);
    // A new index has woken everything above the reader.
    this.scrollers.putFarTrackersToSleep();
  }

  readonly #update = (tracker: Tracker): void => {
    tracker.advance(this.#frame);
    if (tracker.needsPaint) this.#paintSubject(tracker);
    if (tracker.isCatchingUp) this.#loop.keepRunning();
    this.#events.collect(tracker, this.#frame.isRemeasured);
  };

  #paintSubject(tracker: Tracker): void {
    const { subject } = tracker;
    this.#hasWritten = true;
    try {
      subject.paint?.(tracker.placement === 'inert' ? undefined : tracker);
      tracker.needsEveryFrame = subject.needsEveryFrame?.() ?? true;
    } catch (error) {
      reportError(error);
    }
  }

  #sendEvents(): void {
    // A frame can come between two scripts of a page, and the second may be about to listen.
    this.#mayBeParsing &&= document.readyState === 'loading';
    if (this.#mayBeParsing) {
      this.#events.clear();
      return;
    }
    this.#events.flush();
    this.#tasksAfter.events.flush();
  }

  /** Ending the measurement undoes every effect, so the page prints as it was written. */
  #pauseForPrint(): void {
    const goBack = notePlaces(this.#trackers);
    this.measurement.end();
    this.#isPrinting = true;
    this.measurement.listen(self, 'afterprint', () => {
      this.#isPrinting = false;
      goBack();
      // The page may be too short until its effects are back.
      this.after('measure', goBack);
      this.layout.invalidate();
    });
  }
}

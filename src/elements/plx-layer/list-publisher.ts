// Shows the state of a react-plx list to CSS.
import { engine } from '../../engine/engine.js';
import { updateAttribute } from '../../utilities/dom.js';
import { countPassedEdges, findListState, NO_LIST_STATE, type ListState } from './list-state.js';
import type { PlacedSegment } from './segments.js';

const STATE_CLASSES = / ?\bPlx--\S+/g;
/** A change of state that comes this long after another was not caused by it. */
const SETTLING_MS = 1000;

export class ListPublisher {
  readonly #element: Element;
  #state = NO_LIST_STATE;
  /** How many edges of segments had been passed at the last write. There is no count just after a measurement. */
  #edgeCount: number | undefined = undefined;
  /** The position and classes of each state that a run of measurements has led to. */
  #recentChanges: string[] = [];
  #changedAt = 0;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Has the next update write the state again. */
  reset(): void {
    this.#edgeCount = undefined;
  }

  /** Frameworks write `class` whole. The measurement that this then asks for brings the classes back. */
  watchClasses(): void {
    engine.watch(() => this.#edgeCount !== undefined && !this.#element.className.includes(this.#state.classes.trim()));
  }

  /** Returns how many starts and ends of segments have been passed. With no segments, it removes the state. */
  update(segments: PlacedSegment[], position: number): number {
    const edges = countPassedEdges(segments, position);
    if (edges === this.#edgeCount) return edges;
    const state = findListState(segments, position);
    if (segments.length > 0 && state.classes !== this.#state.classes && this.#isCircling(state, position)) {
      // The present state stands until the reader scrolls.
      engine.listen(document, 'scroll', engine.invalidate, { capture: true });
    } else {
      this.#state = state;
    }
    this.#edgeCount = edges;
    writeListState(this.#element, this.#state);
    return edges;
  }

  /**
   * CSS on a state can move the segments, or the scroll position, so that the next measurement finds another state.
   * This notes a change, and says whether measurements keep coming back to it.
   */
  #isCircling({ classes }: ListState, position: number): boolean {
    const now = performance.now();
    const isFromScrolling = this.#edgeCount !== undefined;
    if (isFromScrolling || now - this.#changedAt > SETTLING_MS) this.#recentChanges = [];
    this.#changedAt = now;
    const change = `${position}${classes}`;
    this.#recentChanges.push(change);
    return this.#recentChanges.filter((each) => each === change).length > 2;
  }
}

function writeListState(element: Element, { segment, classes }: ListState): void {
  updateAttribute(element, 'segment', segment);
  const { className } = element;
  const wanted = className.replace(STATE_CLASSES, '') + classes;
  if (wanted !== className) element.className = wanted;
}

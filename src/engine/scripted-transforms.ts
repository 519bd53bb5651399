import { hasState, inlineTransformOf, transformAnimationsOf } from './transforms.js';

/** Changes that follow each other within this many milliseconds are one movement. */
const MOVEMENT_GAP_MS = 120;
/** A transform that changes this many times in one movement, as the page scrolls, is an animation. */
const CHANGES_IN_ANIMATION = 3;
/** A change by more than this many pixels is a jump to a new place, as when a virtual list reuses a row. */
const LONGEST_STRIDE = 200;

/** What has been seen of one element's inline transform. */
interface History {
  text: string;
  changedAt: number;
  /** How many changes the present movement has had. */
  changes: number;
  isAnimated: boolean;
}

/** What was going on when a script wrote. */
export interface Occasion {
  /** One of our events was being sent. */
  isOurEvent: boolean;
  /** When a scroller last moved. */
  scrolledAt: number;
}

/** `placed` calls for a measurement at once, and `moving` for one when the movement is over. */
export type TransformChange = 'placed' | 'moving';

function startHistory(text: string): History {
  return { text, changedAt: -Infinity, changes: 0, isAnimated: false };
}

function numbersIn(text: string): number[] {
  return text.match(/-?[\d.]+/g)?.map(Number) ?? [];
}

function addsElements({ addedNodes }: MutationRecord): boolean {
  return [...addedNodes].some((node) => node instanceof Element);
}

function isJump(from: string, to: string): boolean {
  const before = numbersIn(from);
  return numbersIn(to).some((number, index) => Math.abs(number - (before.at(index) ?? 0)) > LONGEST_STRIDE);
}

/**
 * Tells steady transforms from animated ones. Masonry scripts and animation libraries both write theirs inline, so only
 * the way that they change can tell: an animation answers our events, or goes by small strides as the page scrolls.
 */
export class ScriptedTransforms {
  readonly #histories = new WeakMap<Element, History>();
  /** The elements whose inline transform a measurement has counted. */
  readonly #counted = new WeakSet<Element>();

  /** Whether an element's transform places it. `isSubject` is for one whose own range is being found. */
  isSteady(element: Element, isSubject: boolean): boolean {
    if (!inlineTransformOf(element)) {
      // A style sheet may transform a subject because of its state, or of a class that its events have set.
      return !isSubject && !hasState(element) && transformAnimationsOf(element).length === 0;
    }
    if (this.isAnimated(element)) return false;
    this.#counted.add(element);
    if (!this.#histories.has(element)) this.#histories.set(element, startHistory(inlineTransformOf(element)));
    // A transition leads to the place that the inline style names.
    return transformAnimationsOf(element).every((animation) => animation instanceof CSSTransition);
  }

  /** Whether an element's inline transform is known to be an animation. */
  isAnimated(element: Element): boolean {
    const paintsItself = 'progressChanged' in element;
    const followsVariable = inlineTransformOf(element).includes('var(');
    return paintsItself || followsVariable || this.#histories.get(element)?.isAnimated === true;
  }

  /** Whether a script has moved an element stride by stride. */
  hasGlided(element: Element): boolean {
    return (this.#histories.get(element)?.changes ?? 0) >= CHANGES_IN_ANIMATION;
  }

  /** Whether a script is moving an element at this moment. */
  isMoving(element: Element): boolean {
    const history = this.#histories.get(element);
    return (
      history !== undefined &&
      history.changes > CHANGES_IN_ANIMATION &&
      performance.now() - history.changedAt < MOVEMENT_GAP_MS
    );
  }

  /** Takes the page's mutations, and says what they mean for the transforms that were counted. */
  note(records: MutationRecord[], occasion: Occasion): TransformChange | undefined {
    let result: TransformChange | undefined;
    const refilled = [...new Set(records.filter(({ type }) => type !== 'attributes').map(({ target }) => target))];
    // A listener that adds tiles has them all placed anew, which is no animation.
    const isOurEvent = occasion.isOurEvent && !records.some(addsElements);
    for (const { attributeName, target } of records) {
      if (attributeName !== 'style') continue;
      const change = this.#noteStyle(target as Element, refilled, { ...occasion, isOurEvent });
      if (change && result !== 'placed') result = change;
    }
    return result;
  }

  #noteStyle(element: Element, refilled: Node[], { isOurEvent, scrolledAt }: Occasion): TransformChange | undefined {
    const text = inlineTransformOf(element);
    const last = this.#histories.get(element) ?? startHistory('');
    if (last.isAnimated || text === last.text) return undefined;

    const now = performance.now();
    // A virtual list moves its rows as it fills them anew.
    const isNewPlace = isJump(last.text, text) || refilled.some((node) => element.contains(node));
    const changes = !isNewPlace && now - last.changedAt < MOVEMENT_GAP_MS ? last.changes + 1 : 1;
    const followsScroll = changes >= CHANGES_IN_ANIMATION && now - scrolledAt < MOVEMENT_GAP_MS;
    const isAnimated = isOurEvent || followsScroll;
    this.#histories.set(element, { text, changedAt: now, changes, isAnimated });

    if (!this.#counted.has(element)) return undefined;
    return isAnimated || changes <= CHANGES_IN_ANIMATION ? 'placed' : 'moving';
  }
}

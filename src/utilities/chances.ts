// When to try again what has failed for a reason that may pass.

const FIRST_PAUSE_MS = 2000;
const LONGEST_PAUSE_MS = 10_000;
/** With no sign of the reader, the tries end after this many, which take about three minutes. */
const MOST_UNPROMPTED_TRIES = 20;
/** Scrolling brings a try forward, but never to less than this after the last. */
const SCROLLING_PAUSE_MS = 3000;

/**
 * A chance comes when the browser is back online, when the tab is shown again and when the reader returns to the
 * element. No event tells that a server is back or that a tunnel has ended, so one also comes every few seconds while
 * the element is near. Nothing listens or runs unless something is waiting.
 */
export class Chances {
  readonly #element: Element | undefined;
  #unpromptedTries = 0;
  #next: Promise<void> | undefined;
  #stopWatching: (() => void) | undefined;

  /** With no element, the reader is taken to be near. */
  constructor(element?: Element) {
    this.#element = element;
  }

  /** All who wait share the same chance. */
  next(): Promise<void> {
    this.#next ??= new Promise((resolve) => this.#watch(resolve));
    return this.#next;
  }

  /** Something has arrived, so the next failure starts with short pauses again. */
  reset(): void {
    this.#unpromptedTries = 0;
  }

  /** Those who are waiting get no chance. */
  cancel(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#next = undefined;
  }

  #watch(resolve: () => void): void {
    /** It is not known until the observer has first reported. */
    let isNear = this.#element ? undefined : true;
    let hasScrolled = false;
    let hasRested = false;
    let hasPauseEnded = false;

    const give = (unpromptedTries: number): void => {
      this.#unpromptedTries = unpromptedTries;
      this.cancel();
      resolve();
    };
    const isInView = (): boolean => isNear === true && !document.hidden;
    const onOnline = (): void => give(0);
    const onReturn = (): void => {
      if (isInView()) give(0);
    };
    const onScroll = (): void => {
      hasScrolled = true;
      // Counting this as a second try keeps the next pause longer than the one for scrolling.
      if (hasRested && isInView()) give(1);
    };
    const onRested = (): void => {
      hasRested = true;
      if (hasScrolled) onScroll();
    };
    const onPauseEnd = (): void => {
      hasPauseEnded = true;
      if (isInView()) give(this.#unpromptedTries + 1);
    };

    const timers = [setTimeout(onRested, SCROLLING_PAUSE_MS)];
    if (this.#unpromptedTries < MOST_UNPROMPTED_TRIES) {
      timers.push(setTimeout(onPauseEnd, Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** this.#unpromptedTries)));
    }
    const observer = new IntersectionObserver(
      (entries) => {
        const wasFar = isNear === false;
        isNear = entries.at(-1)?.isIntersecting;
        if (wasFar) onReturn();
        else if (hasPauseEnded) onPauseEnd();
      },
      { root: document, rootMargin: '100%' },
    );
    if (this.#element) observer.observe(this.#element);
    window.addEventListener('online', onOnline);
    document.addEventListener('visibilitychange', onReturn);
    document.addEventListener('scroll', onScroll, true);

    this.#stopWatching = () => {
      for (const timer of timers) clearTimeout(timer);
      observer.disconnect();
      window.removeEventListener('online', onOnline);
      document.removeEventListener('visibilitychange', onReturn);
      document.removeEventListener('scroll', onScroll, true);
    };
  }
}

import { haveSameItems } from '../utilities/lists.js';
import { TaskQueue, type Task } from './tasks.js';

function isSameAnswer(first: unknown, second: unknown): boolean {
  return Array.isArray(first) && Array.isArray(second) ? haveSameItems(first, second) : first === second;
}

/**
 * What lasts from one measurement of the page until the next: cached answers, the facts that they rest on, and the
 * listeners and styles that were set up because of them. The next measurement sets up whatever is still wanted,
 * so nothing needs tear-down code of its own.
 */
export class Measurement {
  #filledCaches: Map<unknown, unknown>[] = [];
  /** Each says whether something that was watched has changed. */
  #checks: (() => boolean)[] = [];
  readonly #cleanUps = new TaskQueue();

  /** Wraps a function so that it runs once for each key. Its answers are good until the layout is next written to. */
  cache<Key, Answer>(compute: (key: Key) => Answer): (key: Key) => Answer {
    const answers = new Map<Key, Answer>();
    return (key) => {
      const known = answers.get(key);
      if (known !== undefined || answers.has(key)) return known as Answer;
      const answer = compute(key);
      if (answers.size === 0) this.#filledCaches.push(answers);
      answers.set(key, answer);
      return answer;
    };
  }

  /** Reads something from the page, and has the page measured again when the answer, or an item of it, changes. */
  watch<Answer>(read: () => Answer): Answer {
    const answer = read();
    this.#checks.push(() => !isSameAnswer(read(), answer));
    return answer;
  }

  /** The spot check: whether anything that was watched has changed. */
  hasChanged(): boolean {
    return this.#checks.some((check) => check());
  }

  /** Runs a task when this measurement ends: before the next one, before printing, or when nothing is followed. */
  onEnd(cleanUp: Task): void {
    this.#cleanUps.add(cleanUp);
  }

  /** Listens until this measurement ends. `types` may name several events, with spaces between. */
  listen<Heard extends Event>(
    target: EventTarget,
    types: string,
    listener: (event: Heard) => void,
    options?: AddEventListenerOptions,
  ): void {
    for (const type of types.split(' ')) {
      target.addEventListener(type, listener as EventListener, options);
      this.onEnd(() => target.removeEventListener(type, listener as EventListener, options));
    }
  }

  forgetAnswers(): void {
    for (const answers of this.#filledCaches) answers.clear();
    this.#filledCaches = [];
    this.#checks = [];
  }

  end(): void {
    this.#cleanUps.flush();
    this.forgetAnswers();
  }
}

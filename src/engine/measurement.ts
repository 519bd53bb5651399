// What lasts for one measurement: its answers, what it relied on, and what was set up on the strength of it.
import type { Task } from './types.js';

const answers = new Map<unknown, Map<unknown, unknown>>();
const undos = new Set<Task>();
let checks: (() => boolean)[] = [];

/** One subject or listener that throws must not disturb the rest. */
export function guarded<A, B, T>(run: (a: A, b: B) => T, a?: A, b?: B): T | undefined {
  try {
    return run(a!, b!);
  } catch (error) {
    reportError(error);
  }
}

export function drain(tasks: Set<Task>): void {
  // Most frames have no tasks, and an iterator costs more than this test.
  if (!tasks.size) return;
  for (const task of tasks) {
    tasks.delete(task);
    guarded(task);
  }
}

/** Calls `compute` once for each key. The answer is good until the next write. */
export function once<Key, T>(compute: (key: Key) => T, key?: Key): T {
  let known = answers.get(compute);
  if (!known) answers.set(compute, (known = new Map()));
  let answer = known.get(key) as T;
  if (answer === undefined && !known.has(key)) known.set(key, (answer = compute(key!)));
  return answer;
}

/** Reads something from the DOM, and has the page measured again when the answer, or an item of it, changes. */
export function watch<T>(read: () => T): T {
  const value = read();
  checks.push(() => {
    const [now, then] = [[read()].flat(), [value].flat()];
    return now.length !== then.length || now.some((item, i) => item !== then[i]);
  });
  return value;
}

export function hasChanged(): boolean {
  return checks.some((check) => check());
}

/** Undoes something just before the next measurement, before printing, or when nothing is followed any more. */
export function untilRemeasured(undo: Task): void {
  undos.add(undo);
}

/** Listens until the next measurement, which listens again if there is still a reason to. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener as EventListener, options);
    undos.add(() => target.removeEventListener(type, listener as EventListener, options));
  }
}

export function forgetAnswers(): void {
  answers.clear();
  checks = [];
}

export function undoMeasurement(): void {
  drain(undos);
  forgetAnswers();
}

// Long work is written as a generator that yields wherever it may pause. The command runs it to its end at once, and a
// page runs it in slices, so that the reader can go on scrolling.

export type Work<Result = void> = Generator<void, Result, void>;

/** Work on fewer items than this never pauses. */
const BATCH_SIZE = 4096;
const SLICE_MS = 12;

/** Whether it is time to offer a pause, after this many items. */
export function endsBatch(count: number): boolean {
  return count % BATCH_SIZE === 0;
}

export function* visitEach<Item>(items: Iterable<Item>, visit: (item: Item, index: number) => void): Work {
  let index = 0;
  for (const item of items) {
    visit(item, index);
    index++;
    if (endsBatch(index)) yield;
  }
}

export function* mapEach<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  yield* visitEach(items, (item, index) => results.push(convert(item, index)));
  return results;
}

export function finishNow<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** A timer would wait 4 ms each time, and a whole second in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Gives nothing once the signal has aborted. */
export async function finishInSlices<Result>(work: Work<Result>, signal: AbortSignal): Promise<Result | undefined> {
  for (;;) {
    await nextTask();
    if (signal.aborted) return undefined;
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}

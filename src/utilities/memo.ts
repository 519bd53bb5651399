import { haveSameItems } from './lists.js';

/** Remembers one result for as long as what it was made from stays the same. */
export class Memo<Result> {
  #last?: { inputs: unknown[]; result: Result };

  get(inputs: unknown[], compute: () => Result): Result {
    if (!this.#last || !haveSameItems(this.#last.inputs, inputs)) this.#last = { inputs, result: compute() };
    return this.#last.result;
  }
}

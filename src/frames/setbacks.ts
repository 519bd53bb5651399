import { isPermanent } from '../utilities/requests.js';
import { RefusedError } from './picture-loader.js';

/** When this many different files fail with no answer between them, the network or the server is taken to be down. */
const OUTAGE_FILES = 8;

/** What to do about a file that has failed. A `doubtful` one is not worth waiting for, but shares another's chance. */
export type Verdict = 'final' | 'doubtful' | 'may-pass';

/** The record of a sequence's failed downloads, which tells a few bad files from an outage. */
export class Setbacks {
  readonly #counts = new Map<string, number>();
  readonly #failedInARow = new Set<string>();
  #isFailing = false;

  get isOutage(): boolean {
    return this.#failedInARow.size >= OUTAGE_FILES;
  }

  /** Whether the last download to end has failed in a way that the next is likely to share. */
  get isFailing(): boolean {
    return this.#isFailing;
  }

  countOf(url: string): number {
    return this.#counts.get(url) ?? 0;
  }

  noteAnswer(): void {
    this.#failedInARow.clear();
    this.#isFailing = false;
  }

  noteFailure(url: string, error: unknown): Verdict {
    const isRefusal = error instanceof RefusedError;
    if (isPermanent(error) && !isRefusal) {
      this.noteAnswer();
      return 'final';
    }
    // Many refusals in a row may be a server that is failing behind its hidden status.
    this.#failedInARow.add(url);
    this.#counts.set(url, this.countOf(url) + 1);
    this.#isFailing = !isRefusal || this.isOutage;
    return this.#isFailing ? 'may-pass' : 'doubtful';
  }
}

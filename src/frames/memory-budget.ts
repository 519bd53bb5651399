// The page has one cap on decoded pixels, the smallest that any sequence names. Sequences near the viewport split it.
import { smallest } from '../utilities/math.js';

const DEFAULT_CAP_BYTES = 128 * 2 ** 20;
const NO_CAP = Infinity;

/** Tells a sequence that its share has changed. It also identifies the sequence. */
type ShareListener = () => void;

/** The cap that each sharing sequence names in its `memory` attribute. */
const caps = new Map<ShareListener, number>();

/** How many bytes of decoded pixels each sequence may hold. */
export function memoryShare(): number {
  const cap = smallest([...caps.values()]);
  return (cap === NO_CAP ? DEFAULT_CAP_BYTES : cap) / caps.size;
}

/** Takes a share of the budget, or changes the cap of a sequence that has one. */
export function joinMemoryBudget(listener: ShareListener, cap = NO_CAP): void {
  if (caps.get(listener) === cap) return;
  caps.set(listener, cap);
  notifyOthers(listener);
}

export function leaveMemoryBudget(listener: ShareListener): void {
  const wasSharing = caps.delete(listener);
  if (wasSharing) notifyOthers(listener);
}

function notifyOthers(changed: ShareListener): void {
  for (const listener of caps.keys()) {
    if (listener !== changed) listener();
  }
}

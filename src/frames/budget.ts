import type { Task } from '../engine/types.js';

const DEFAULT_CAP = 128 * 2 ** 20;

/** The sequences that hold frames: what tells each that its share has changed, and its `memory` attribute. */
const spenders = new Map<Task, number>();

/** The page has one cap on decoded pixels, the smallest that is named, and sequences near the viewport split it. */
export function memoryShare(): number {
  const least = Math.min(...spenders.values());
  return (least < Infinity ? least : DEFAULT_CAP) / spenders.size;
}

export function setSpending(changed: Task, isSpending: boolean, cap = Infinity): void {
  if (spenders.get(changed) === (isSpending ? cap : undefined)) return;
  if (isSpending) spenders.set(changed, cap);
  else spenders.delete(changed);
  for (const other of spenders.keys()) if (other !== changed) other();
}

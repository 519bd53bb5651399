import type { RangeOptions, RangeOwner } from '../engine/range-options.js';
import { resolveRange, type DefaultRange, type ResolvedRange } from '../engine/ranges.js';
import { findFollowedSpan } from './steps.js';

export interface StepFollower extends RangeOwner {
  readonly options: RangeOptions & { readonly step?: string };
}

/** The range that an owner's options ask for. The engine knows nothing of stories, so `step` is looked up here. */
export function findRange(owner: StepFollower, defaultRange?: DefaultRange): ResolvedRange {
  const { step } = owner.options;
  return resolveRange(owner, defaultRange, step ? findFollowedSpan(owner, owner.element, step) : undefined);
}

// When a target that comes and goes has its turn. It touches no DOM.
import type { Key } from '../syntax/declarations.js';
import { greatest } from '../utilities/math.js';
import type { Span } from '../utilities/span.js';
import { presenceOf, type TargetFacts } from './presence.js';

/** One stay of a target. Its spans are fractions of the keys, until they are placed on a scroller. */
export interface Turn {
  /** Where it is at least half as visible as it ever gets. It runs on for ever past an end of the keys. */
  shown: Span;
  /** Where it is most visible. */
  peak: Span;
}

export interface TurnPlan {
  turns: Turn[];
  /** The target's opacity at its most visible. */
  opacity: number;
  ownOpacity: number;
}

const SAMPLE_STEPS = 200;
const ROUNDING = 1e-6;

/** The first and last index of each run of levels that reach `least`. */
function findRuns(levels: number[], least: number): Span[] {
  const runs: Span[] = [];
  let start = 0;
  levels.forEach((level, index) => {
    if (level < least) start = index + 1;
    else if ((levels.at(index + 1) ?? -Infinity) < least) runs.push({ start, end: index });
  });
  return runs;
}

function turnOf({ start, end }: Span, levels: number[]): Turn {
  const own = levels.slice(start, end + 1);
  const most = greatest(own) - ROUNDING;
  const isPeak = (level: number): boolean => level >= most;
  return {
    // Half a step more on each side leaves no gap in a cross-fade.
    shown: {
      start: start === 0 ? -Infinity : (start - 0.5) / SAMPLE_STEPS,
      end: end === SAMPLE_STEPS ? Infinity : (end + 0.5) / SAMPLE_STEPS,
    },
    peak: {
      start: (start + own.findIndex(isPeak)) / SAMPLE_STEPS,
      end: (start + own.findLastIndex(isPeak)) / SAMPLE_STEPS,
    },
  };
}

/** There is no plan for a target that is there all along, or never. */
export function planTurns(keys: Key[], facts: TargetFacts): TurnPlan | undefined {
  const presenceAt = presenceOf(keys, facts);
  const samples = Array.from({ length: SAMPLE_STEPS + 1 }, (_, step) => presenceAt(step / SAMPLE_STEPS));
  const levels = samples.map(({ opacity, extent }) => opacity * extent);
  const most = greatest(levels);
  const half = most / 2 - ROUNDING;
  if (levels.every((level) => level >= half)) return undefined;
  return {
    turns: findRuns(levels, half).map((run) => turnOf(run, levels)),
    opacity: greatest(samples.map(({ opacity }) => opacity)),
    ownOpacity: facts.ownOpacity,
  };
}

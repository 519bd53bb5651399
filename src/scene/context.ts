import type { Report } from '../syntax/problems.js';
import type { Scene } from './types.js';
import type { VariableExpander } from './variables.js';

/** A `def` or a `seq`. Its lines still have the placeholders for its parameters in them. */
export interface Template {
  parameters: string[];
  lines: string[];
}

/** What the lines so far have declared, which is all that the next line can refer to. */
export interface ScriptContext {
  scene: Scene;
  /** Actor types of the script's own. */
  defs: Map<string, Template>;
  /** Lists of events that `play` can start. */
  seqs: Map<string, Template>;
  expander: VariableExpander;
  /** Adds a warning about the line that is being read. */
  report: Report;
}

/** Comparing a misspelt name with every name in a huge script would be slow. */
const MOST_NAMES_TO_SUGGEST = 200;

export function namesToSuggest(declared: Iterable<string>): string[] {
  return [...declared].slice(0, MOST_NAMES_TO_SUGGEST);
}

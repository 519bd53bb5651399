import type { Log } from '../log.js';
import type { AliasBudget } from '../settings/yaml.js';

/** What is shared by everything that reads one story. */
export interface ParseContext {
  readonly log: Log;
  readonly aliasBudget: AliasBudget;
  /** The ids that the author gave to things in the text, which no section is to be given. */
  readonly writtenIds: Set<string>;
  /** The height of figures from here on, in vh. Without it, they keep their own heights. */
  figureHeight: number | undefined;
}

import type { EventPhase, ScrollDetail } from '../engine/subject.js';

export type ScrollEvent<Detail = ScrollDetail> = CustomEvent<Detail>;

/** The enter, exit and progress events of one tag, for the global event map. */
export type ScrollEvents<Tag extends string, Detail = ScrollDetail> = Record<
  `${Tag}-${EventPhase}`,
  ScrollEvent<Detail>
>;

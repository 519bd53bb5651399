import { engine } from '../../engine/engine.js';
import { matchesMedia, prefersReducedMotion } from '../../engine/queries.js';
import type { Range, Reading } from '../../engine/subject.js';
import { StoryFeature } from '../../story/story-feature.js';
import { findTurnTakers, TurnCutter } from '../stage-turns.js';

/** Under reduced motion, cuts between the layers in a story's stage. */
export class TurnsController extends StoryFeature {
  readonly #cutter = new TurnCutter();

  override hostLocated({ scroller }: Range): void {
    if (!prefersReducedMotion() || matchesMedia('print') || !this.layout.current?.hasStage) return;
    engine.after('measure', () => this.#cutter.start(findTurnTakers(this.host, this.layout.parts.camera, scroller)));
  }

  hostPaint(reading?: Reading): void {
    this.#cutter.paint(reading);
  }
}

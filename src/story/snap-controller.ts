import { snapToStops } from '../engine/snapping.js';
import type { Range } from '../engine/subject.js';
import { StoryFeature } from './story-feature.js';

/** Steps that are more than this many screens apart hold text that the reader must be able to stop at. */
const LONG_GAP_SCREENS = 1.25;

/** `snap`: scrolling comes to rest on a step. */
export class SnapController extends StoryFeature<{ snap: boolean }> {
  override hostLocated({ scroller }: Range): void {
    // A wheel story only ever moves from stop to stop.
    if (!this.host.options.snap || this.layout.isWheel) return;
    snapToStops(scroller, {
      findStops: () => this.story.model.restPositions,
      longGap: this.layout.isHorizontal ? Infinity : scroller.viewport * LONG_GAP_SCREENS,
    });
  }
}

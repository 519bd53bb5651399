import { snapToStops } from '../engine/snapping.js';
import type { Range } from '../engine/subject.js';
import { StoryFeature } from './story-feature.js';

/** Steps that are more than this many screens apart hold text that the reader must be able to stop at. */
const LONG_GAP_SCREENS = 1.25;

/** `snap`: scrolling comes to rest on a step. */
export class SnapController extends StoryFeature<{ snap: boolean; snapDuration: number; snapEasing: string }> {
  override hostLocated({ scroller }: Range): void {
    const { snap, snapDuration, snapEasing } = this.host.options;
    // A wheel story only ever moves from stop to stop.
    if (!snap || this.layout.isWheel) return;
    snapToStops(scroller, {
      findStops: () => this.story.model.restPositions,
      pace: { duration: snapDuration, easing: snapEasing },
      longGap: this.layout.isHorizontal ? Infinity : scroller.viewport * LONG_GAP_SCREENS,
    });
  }
}

import { ROLE } from '../../engine/ancestry.js';
import { create, publish } from '../../engine/dom.js';
import { boxOf, listen, watch } from '../../engine/engine.js';
import { selectAll } from '../../engine/queries.js';
import { findScroller, isInert } from '../../engine/ranges.js';
import { readingSign, scrollToPosition, type Scroller } from '../../engine/scroller.js';
import { clamp, type Span } from '../../engine/spans.js';
import type { Task } from '../../engine/types.js';
import { dress, pinInset, pinSizes, warnIfUnpinnable } from '../base/pinning.js';
import type { StoryOptions } from './syntax.js';

/** Below this width there is no room for a stage beside the text. */
const NARROW = 640;

export const STAGE_CHILDREN = ':scope>[slot=stage]';

export type Frame = [
  frame: HTMLElement,
  lens: HTMLElement,
  arrange: () => Task | false,
  /** The positions between which the story is pinned, if it pins at all. */
  locate: (scroller: Scroller) => Span | undefined,
  /** Moves a horizontal story's row of steps. */
  travel: (position: number) => void,
];

/** Makes a story's shadow tree, and chooses its layout. */
export function createFrame(options: StoryOptions): Frame {
  const { element: story } = options;
  const lens = create('div', { id: 'lens' }, create('slot', { name: 'stage' }));
  const track = create('div', { id: 'steps', part: 'steps' }, create('slot'));
  const grid = create(
    'div',
    { id: 'grid' },
    create('div', { id: 'stage', part: 'stage', [ROLE]: 'stage' }, lens),
    track,
  );
  const frame = create('div', { id: 'frame' }, grid);
  const is = (kind: string): boolean => frame.classList.contains(kind);
  let hasStage: boolean;
  let pinned: Span;
  let sign = 0;
  let travelled = 0;

  const chooseClasses = ({ fitted, sideways }: Scroller): string => {
    const { layout = 'stage-right' } = options;
    const isWheel = options.input === 'wheel';
    const isScene = !story.querySelector('scroll-step');
    // An inert story, and one in an iframe that never scrolls, is plain blocks.
    if (fitted || isInert(options) || !(hasStage || (!isScene && (options.layout || isWheel)))) return '';
    const hasCards = story.clientWidth < NARROW || layout === 'overlay' || !(hasStage || options.layout);
    const kind =
      sideways && !isWheel ? 'sideways' : isScene ? '' : layout === 'horizontal' || !hasCards ? layout : 'overlay';
    return `pinned ${kind}${isScene ? ' scene' : ''}${hasStage && !kind.startsWith('stage') ? ' cards' : ''}${isWheel ? ' wheel' : ''}`;
  };

  return [
    frame,
    lens,
    () => {
      hasStage = watch(() => selectAll(story, STAGE_CHILDREN)).length > 0;
      if (!story.shadowRoot) return false;
      const scroller = findScroller(options);
      const travel = is('horizontal') ? track.scrollWidth - track.clientWidth : 0;
      const write =
        story.checkVisibility() &&
        dress(frame, chooseClasses(scroller), `${pinSizes(options, scroller)}--_travel:${travel}px`);
      return (
        write &&
        (() => {
          write();
          publish(track, ROLE, is('horizontal') && 'track');
          publish(frame, ROLE, is('wheel') && 'scroller');
          publish(frame, 'tabindex', is('wheel') && '0');
        })
      );
    },
    (scroller) => {
      sign = is('horizontal') ? readingSign(track) : 0;
      if (!is('pinned') || !(hasStage || sign || is('wheel'))) return undefined;
      const [top, bottom, viewport] = boxOf(grid, scroller);
      const start = is('wheel') ? 0 : top - pinInset(options, scroller);
      if (!is('wheel')) warnIfUnpinnable(story, scroller);
      // The browser scrolls the row to show focus or found text, and the page has to catch up.
      listen(track, 'scroll', () => {
        const distance = track.scrollLeft * sign;
        if (Math.abs(distance - travelled) > 2) scrollToPosition(scroller, start + distance, 'instant');
      });
      return (pinned = [start, Math.max(start, bottom - viewport)]);
    },
    (position) => {
      if (sign) track.scrollLeft = (travelled = clamp(position, ...pinned) - pinned[0]) * sign;
    },
  ];
}

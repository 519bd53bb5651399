import { create } from '../../engine/dom.js';
import { boxOf, once } from '../../engine/engine.js';
import { findScroller, isInert, pixels } from '../../engine/ranges.js';
import { clamp, type Span } from '../../engine/spans.js';
import type { ScrollState } from '../../engine/types.js';
import type { Behaviour } from '../base/scroll-element.js';
import { createActions } from './actions.js';
import { createRoom } from './room.js';
import { hasLayout, indexSteps, ownerOf, stepOptions, stories, type StoryLink } from './story-link.js';
import type { StepOptions } from './syntax.js';

export function behaveAsStep(options: StepOptions): Behaviour {
  const { element } = options;
  let actions: ReturnType<typeof createActions> | undefined;
  let link: StoryLink | undefined;
  let index: number;
  let state: ScrollState | false | undefined;
  let hasPassed = false;
  stepOptions.set(element, options);

  return {
    shadow: (isInline) => (isInline || once(hasLayout, ownerOf(element))) && create('slot', { part: 'card' }),

    arrange: createRoom(element),

    locate() {
      const owner = ownerOf(element);
      link = stories.get(owner);
      const story = link?.options;
      if (story && isInert(story)) return undefined;
      const scroller = findScroller(options, link && once(link.findScroller));
      const { 0: top, 1: bottom, 2: viewport } = boxOf(element, scroller);
      const line = pixels(options.offset ?? story?.offset ?? [50, '%'], viewport, scroller);
      // Rounding must not leave neighbours overlapping, or apart, by a fraction of a pixel.
      const next = element.nextElementSibling!;
      const nextTop = stepOptions.has(next) ? boxOf(next, scroller)[0] : NaN;
      const span: Span = [top - line, (nextTop >= bottom - 1 && nextTop < bottom + 1 ? nextTop : bottom) - line];
      index = once(indexSteps, owner).get(element)!;
      state = false;
      if (options.whileActive ?? options.whenReached) actions ??= createActions(options);
      actions?.[0]();
      return {
        scroller,
        span,
        rest: Math.round(clamp(top - Math.max(0, viewport + top - bottom) / 2, span[0] + 1, span[1] - 1)),
        lines: [line, line],
        smooth: options.smooth,
        prompt: true,
        debug: (options.debug ?? story?.debug) && `step ${options.name ?? index + 1}`,
      };
    },

    paint(reading) {
      if (reading?.state === state) return;
      state = reading?.state;
      actions?.[1](reading);
      link?.stepChanged();
    },

    describe(phase) {
      const isSpent = hasPassed && options.playOnce;
      hasPassed ||= phase === 'exit';
      return !isSpent && { index, name: options.name ?? '' };
    },
  };
}

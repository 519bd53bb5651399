import { create, publish } from '../../engine/dom.js';
import { rangeOf, warn } from '../../engine/engine.js';
import { isParsed, selectOne } from '../../engine/queries.js';
import { findScroller, resolveRange, warnIfMissing } from '../../engine/ranges.js';
import { EVERYWHERE } from '../../engine/spans.js';
import { createSvg } from '../../utilities/svg.js';
import { placeSteps, type PlacedStep } from '../base/placed-steps.js';
import type { Behaviour } from '../base/scroll-element.js';
import { createDots } from './dots.js';
import type { ProgressOptions } from './syntax.js';

const circle = (part: string): Element => createSvg('circle', { part, cx: 20, cy: 20, r: 18, pathLength: 1 });

const CONTENT = {
  bar: (): Element[] => [create('div', { part: 'fill' })],
  ring: (): Element[] => [createSvg('svg', { viewBox: '0 0 40 40' }, circle('ring'), circle('fill'))],
  dots: (): Element[] => [],
};

export function behaveAsProgress(options: ProgressOptions): Behaviour {
  const { element } = options;
  const frame = create('div', { id: 'frame', part: 'track' });
  const showDots = createDots(frame);
  let steps: PlacedStep[] = [];

  const findTarget = (): Element | undefined => {
    const target = options.for ? selectOne(element, options.for) : undefined;
    warnIfMissing(options, 'for', target || !options.for);
    return target;
  };

  return {
    shadow: () => frame,

    arrange() {
      const { type = 'bar', label = type === 'dots' ? 'Steps' : 'Reading progress' } = options;
      if (frame.className === type && frame.getAttribute('aria-label') === label) return false;
      return () => {
        frame.className = type;
        frame.replaceChildren(...CONTENT[type]());
        publish(frame, 'role', type === 'dots' ? 'group' : 'progressbar');
        publish(frame, 'aria-label', label);
        publish(frame, 'aria-valuenow');
      };
    },

    locate() {
      const target = findTarget();
      const followed = target && rangeOf(target);
      const isDots = options.type === 'dots';
      const owner = target ?? element.closest('scroll-story') ?? (element.getRootNode() as ParentNode);
      // Anything that is not one of our elements is followed while it crosses the viewport.
      const own = resolveRange(
        { ...options, trigger: options.trigger ?? (followed ? undefined : (target as never)) },
        (box, host) => {
          if (followed) return [followed.span];
          if (options.step && host) return [host];
          const [first, last, viewport] = box;
          if (target || options.trigger)
            return [last - first > viewport ? [first, last - viewport] : [first - viewport, last]];
          return [[0, findScroller(options).max]];
        },
      );
      steps = isDots ? placeSteps(owner) : [];
      if (isDots && isParsed() && !owner.querySelector('scroll-step'))
        warn(element, 'there are no steps to make dots for');
      return { ...own, scroller: (followed ?? steps[0]?.range ?? own).scroller, seen: isDots ? EVERYWHERE : undefined };
    },

    paint(reading) {
      const progress = reading?.progress ?? 0;
      if (frame.className === 'dots') return showDots(reading ? steps : []);
      frame.style.setProperty('--_progress', `${progress}`);
      publish(frame, 'aria-valuenow', `${Math.round(progress * 100)}`);
    },
  };
}

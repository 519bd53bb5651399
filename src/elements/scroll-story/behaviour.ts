import { after, boxOf, listen, once, rangeOf, scrollerFor, warn } from '../../engine/engine.js';
import { matches } from '../../engine/queries.js';
import { crossing, findScroller } from '../../engine/ranges.js';
import { scrollToPosition, type Scroller } from '../../engine/scroller.js';
import { snap } from '../../engine/snapping.js';
import { countLeading, type Span } from '../../engine/spans.js';
import type { Range, Reading } from '../../engine/types.js';
import { quote } from '../../syntax/problems.js';
import { emit, type Behaviour } from '../base/scroll-element.js';
import { adoptPageStyles } from '../base/page-styles.js';
import { hasLayout, indexSteps, stepOptions, stories } from '../scroll-step/story-link.js';
import type { StepOptions } from '../scroll-step/syntax.js';
import { listenForArrows } from './arrow-keys.js';
import { createLinkFollower, writeLink } from './deep-links.js';
import { createFrame } from './frame.js';
import { planRepair } from './repair.js';
import { createStage } from './stage.js';
import type { StoryOptions } from './syntax.js';
import { createWheelInput } from './wheel-input.js';

/** How long a scroll that we started counts as under way, so that quick presses add up. */
const JOURNEY_MS = 1000;

export interface StoryBehaviour extends Behaviour {
  index(): number;
  goTo(indexOrName: number | string, behavior?: ScrollBehavior): void;
  /** Returns the step that it goes to, if there is one. */
  move(by: number, behavior?: ScrollBehavior): unknown;
}

const stateOf = (step?: StepOptions): string | null | undefined => step?.element.getAttribute('state');

export function behaveAsStory(options: StoryOptions): StoryBehaviour {
  const { element: story } = options;
  const [frame, lens, arrange, locatePin, travel] = createFrame(options);
  const [locateStage, showStage] = createStage(story, lens);
  const listenForWheel = createWheelInput(options);
  let steps: StepOptions[] = [];
  /** The steps that show, in the order in which the reader meets them. */
  let ordered: StepOptions[] = [];
  let ranges = new Map<StepOptions | undefined, Range | null | undefined>();
  let current: StepOptions | undefined;
  let index = -1;
  let reading: Reading | undefined;
  let hasShown = false;
  let goal: StepOptions | undefined;
  let goalAt = 0;

  const ends = (): (Span | undefined)[] => [ordered[0], ordered.at(-1)].map((step) => ranges.get(step)?.span);
  const isWheel = (): boolean => frame.matches('.wheel');
  const findOwnScroller = (): Scroller => (isWheel() ? scrollerFor(frame, 'y') : findScroller(options));

  const go = (step?: StepOptions, behavior?: ScrollBehavior): unknown => {
    const range = ranges.get(step);
    if (range) scrollToPosition(range.scroller, range.rest!, behavior);
    [goal, goalAt] = [step, performance.now()];
    return range;
  };
  const move = (by: number, behavior?: ScrollBehavior): unknown =>
    go(ordered[ordered.indexOf((performance.now() - goalAt < JOURNEY_MS && goal) || current!) + by], behavior);
  const followLinks = createLinkFollower((step, behavior) => {
    if (isWheel()) story.scrollIntoView();
    go(step, behavior);
  });

  const settle = (): void => {
    const previous = index;
    const last = current;
    const isArrival = !hasShown || !reading || reading.arrival;
    current = ordered[countLeading(ordered, (step) => stateOf(step) !== 'before') - 1];
    index = steps.indexOf(current);
    showStage(current ?? ordered[0], isArrival);
    hasShown = ordered.length > 0;
    if (current === goal) goal = undefined;
    const isRead = stateOf(current) === 'active';
    // A story that was passed before the reader arrived just takes its state.
    if (!reading || (current === last && index === previous) || (isArrival && !isRead && reading.state === 'after'))
      return;
    const detail = {
      element: story,
      index,
      previous,
      name: current?.name ?? '',
      direction: index < previous ? 'up' : 'down',
    };
    after('events', () => story.isConnected && emit(story, 'change', detail));
    if (options.deepLinks) after('events', () => writeLink(ordered, current, isRead));
  };
  const stepChanged = (): void => after('paint', settle);
  stories.set(story, { options, findScroller: findOwnScroller, stepChanged });

  return {
    shadow: (isInline) => (isInline || hasLayout(story)) && frame,

    arrange() {
      adoptPageStyles(story);
      ordered = [];
      stepChanged();
      return planRepair(story) || arrange();
    },

    locate() {
      const scroller = once(findOwnScroller);
      const names = new Set<string | undefined>();
      steps = [];
      ranges = new Map();
      for (const element of once(indexSteps, story).keys()) {
        const step = stepOptions.get(element);
        if (!step) continue;
        if (step.name && names.has(step.name)) step.warn('name', 'an earlier step has the same name');
        names.add(step.name);
        steps.push(step);
        ranges.set(step, rangeOf(element));
      }
      ordered = steps.filter(ranges.get, ranges).sort((a, b) => ranges.get(a)!.span[0] - ranges.get(b)!.span[0]);
      locateStage(frame.className && !matches('print') ? steps : []);
      listen(self, 'beforeprint', () => showStage(undefined, true), { capture: true });

      const rests = (): number[] => ordered.map((step) => ranges.get(step)!.rest!);
      const seen = crossing(boxOf(isWheel() ? frame : story, scroller));
      if (options.deepLinks) followLinks(ordered);
      if (isWheel()) listenForWheel(scroller, rests());
      else {
        if (options.snap) snap(scroller, rests, frame.matches('.horizontal') ? Infinity : scroller.viewport * 1.25);
        if (options.keys) listenForArrows(story, (direction) => isInView(scroller) && move(direction));
      }
      const [first, last] = ends();
      return {
        scroller,
        seen,
        smooth: options.smooth,
        span: locatePin(scroller) ?? (first ? [first[0], last![1]] : seen),
      };
    },

    paint(next) {
      reading = next;
      if (next) travel(next.position);
      else {
        ordered = [];
        stepChanged();
      }
    },

    index: () => index,
    move: (by, behavior) => (hasShown ? move(by, behavior) : after('events', () => move(by, behavior))),

    goTo(indexOrName, behavior) {
      const tryToGo = (): unknown =>
        go(steps.find(({ name }) => name === indexOrName) ?? steps[indexOrName as number], behavior);
      // A step that was only just added has not been measured yet.
      if (!tryToGo())
        after('measure', () => tryToGo() || warn(story, `no step is named or numbered ${quote(indexOrName)}`));
    },
  };

  /** Whether the steps are on screen, which is when the arrow keys are theirs. */
  function isInView({ element, position, viewport }: Scroller): boolean {
    const { top, bottom } = element.getBoundingClientRect();
    const [first, last] = ends();
    const isShowing = element === document.scrollingElement || (bottom > 0 && top < innerHeight);
    return isShowing && !!first && position > first[0] - viewport / 2 && position < last![1];
  }
}

import { warn, watch } from '../../engine/engine.js';
import { isCalm, isParsed, parseSelector, selectAll } from '../../engine/queries.js';
import { warnIfMissing } from '../../engine/ranges.js';
import { clamp } from '../../engine/spans.js';
import { quote, readEach, suggestion } from '../../syntax/problems.js';
import { clean, words } from '../../syntax/text.js';
import type { StepOptions } from '../scroll-step/syntax.js';
import { createFader } from './fader.js';
import { STAGE_CHILDREN } from './frame.js';

/** A zoomed-to element fills this much of the stage. */
const ZOOM_FILL = 0.8;
const MAX_ZOOM = 20;

export type Stage = [
  locate: (steps: StepOptions[]) => void,
  /** With no step, everything shows as the author wrote it. */
  show: (step?: StepOptions, instantly?: boolean) => void,
];

/** Centres a point, as far as that shows no edge of the stage. */
function zoomTransform([x, y, scale]: number[]): string {
  const most = Math.abs(scale - 1) * 50;
  return `translate(${[x, y].map((at) => `${clamp((50 - at) * scale, -most, most).toFixed(1)}%`).join()}) scale(${scale.toFixed(2)})`;
}

/** Shows what the current step asks of the stage: its pictures, its zoom and its highlight. */
export function createStage(story: Element, lens: HTMLElement): Stage {
  const hide = createFader({ opacity: 0, visibility: 'hidden' });
  const dim = createFader({ opacity: 'var(--story-dim,.25)' });
  let cues: [element: Element, steps: StepOptions[]][] = [];
  let looks = new Map<StepOptions | undefined, [zoom: string, unlit: Element[]]>();
  let duration = 0;

  const select = (selector: string): Element[] =>
    watch(() => selectAll(story, `:is(${STAGE_CHILDREN},${STAGE_CHILDREN} *):is(${selector})`));

  const require = (step: StepOptions, name: 'zoomTo' | 'highlight'): Element[] =>
    readEach(
      typeof step[name] === 'string' ? [step[name]] : [],
      (selector) => {
        const found = select(parseSelector(selector));
        warnIfMissing(step, name, found.length, 'this in the stage');
        return found;
      },
      (problem) => step.warn(name, problem),
    );

  const findZoom = (step: StepOptions): string => {
    const [target] = require(step, 'zoomTo');
    if (!target) return Array.isArray(step.zoomTo) ? zoomTransform(step.zoomTo) : '';
    // Both boxes are under the lens's transform, so their ratio does not depend on it.
    return watch(() => {
      const whole = lens.getBoundingClientRect();
      const { x, y, width, height } = target.getBoundingClientRect();
      return zoomTransform([
        ((x + width / 2 - whole.x) / whole.width) * 100,
        ((y + height / 2 - whole.y) / whole.height) * 100,
        clamp(Math.min(whole.width / width, whole.height / height) * ZOOM_FILL, 1, MAX_ZOOM),
      ]);
    });
  };

  /** Everything in the stage that neither is lit nor holds something lit. */
  const findUnlit = (lit: Element[], among: Element[]): Element[] =>
    among.flatMap((each) =>
      lit.includes(each) ? [] : lit.some((one) => each.contains(one)) ? findUnlit(lit, [...each.children]) : each,
    );

  const findCues = (element: Element, steps: StepOptions[]): StepOptions[] => {
    const value = watch(() => element.getAttribute('data-step')!);
    const named = (name: string): StepOptions[] => steps.filter((step) => step.name === name);
    const unknown: string[] = [];
    const found = (named(clean(value)).length ? [clean(value)] : words(clean(value))).flatMap((name) => {
      const own = named(name).length ? named(name) : (steps[+name - 1] ?? []);
      if (![own].flat().length)
        unknown.push(
          quote(name) +
            suggestion(
              name,
              steps.map((step) => step.name ?? ''),
            ),
        );
      return own;
    });
    if (unknown.length && isParsed()) warn(element, `no step is named ${unknown.join()}`, 'data-step', value);
    return found;
  };

  return [
    (steps) => {
      // A chart reads `highlight` itself, as a list of its categories.
      const hasChart = select('scroll-chart').length;
      duration = isCalm() ? 0 : parseFloat(getComputedStyle(lens).transitionDuration) * 1000;
      cues = steps.length ? select('[data-step]').map((element) => [element, findCues(element, steps)]) : [];
      looks = new Map(
        steps
          .filter(({ zoomTo, highlight }) => zoomTo ?? highlight)
          .map((step) => {
            const lit = hasChart ? [] : require(step, 'highlight');
            return [step, [findZoom(step), lit.length ? findUnlit(lit, selectAll(story, STAGE_CHILDREN)) : []]];
          }),
      );
    },
    (step, instantly) => {
      const time = instantly ? 0 : duration;
      const [zoom = '', unlit = []] = looks.get(step) ?? [];
      const hidden = cues.filter(([, steps]) => step && !steps.includes(step)).map(([element]) => element);
      hide(hidden, time);
      dim(
        unlit.filter((element) => !hidden.includes(element)),
        time,
      );
      lens.style.cssText = `transform:${zoom};${time ? '' : 'transition-property:none'}`;
    },
  ];
}

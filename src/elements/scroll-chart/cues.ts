// What a chart lights at each step of its story.
import type { Chart } from '../../charts/chart.js';
import {
  describeUnknown,
  knownNames,
  readHighlight,
  defaultHighlight,
  type Highlight,
} from '../../charts/highlight.js';
import { warn, watch } from '../../engine/engine.js';
import { clean, words } from '../../syntax/text.js';
import { placeHostSteps, type PlacedStep } from '../base/placed-steps.js';
import type { ChartOptions } from './syntax.js';

const known = new WeakMap<Chart, Set<string>>();

/** The steps during which the chart shows: those in its `data-step`, or else all. */
export function ownSteps(element: Element): PlacedStep[] {
  const cue = clean(watch(() => element.closest('[data-step]')?.getAttribute('data-step')) ?? '');
  const names = [cue, ...words(cue)];
  return placeHostSteps(element).filter(
    ({ name, number }) => !cue || names.includes(name) || names.includes(`${number}`),
  );
}

/** Checks every `highlight` at once, and returns the focus for a step's index, or for none. */
export function readCues(options: ChartOptions, chart: Chart, steps: PlacedStep[]): (index?: number) => Highlight {
  const read = (owner: Element, text = ''): [Highlight] | undefined => {
    if (!text) return undefined;
    if (!known.has(chart)) known.set(chart, knownNames(chart));
    const names = known.get(chart)!;
    const { highlight: focus, unknown } = readHighlight(text, names);
    if (unknown.length) warn(owner, describeUnknown(unknown, names), 'highlight', text);
    return focus === 'all' || focus.size !== 0 ? [focus] : chart.type === 'bar' ? ['all'] : undefined;
  };
  const own = read(options.element, options.highlight);
  const given = steps.map(({ element }) => read(element, clean(watch(() => element.getAttribute('highlight')) ?? '')));
  return (index) => {
    if (index === undefined) return own?.[0] ?? 'all';
    return (given[index] ?? own ?? [defaultHighlight(chart, index, steps.length)])[0];
  };
}

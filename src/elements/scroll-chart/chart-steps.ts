// Works out what a chart highlights and reveals at each step of its story.
import type { Chart } from '../../charts/chart.js';
import {
  defaultHighlight,
  describeUnknown,
  knownNames,
  readHighlight,
  type Highlight,
} from '../../charts/highlight.js';
import {
  findCurrentStep,
  matchesMedia,
  placeStageSteps,
  warnOfAttribute,
  watch,
  type PlacedStep,
} from '../../kit/index.js';
import { clean, words } from '../../syntax/text.js';
import { Memo } from '../../utilities/memo.js';

/** Which of a chart's marks stand out. */
export interface Emphasis {
  highlight: Highlight;
  /** On paper no step is current, so this is the chart's own. */
  printedHighlight: Highlight;
  /** The index of the last step whose marks are revealed. */
  revealedUpTo: number;
}

const EVERY_STEP = Infinity;

/** The steps during which the chart shows: those that its `data-step` lists by name or number, or else all. */
function findOwnSteps(host: Element): PlacedStep[] {
  const list = clean(watch(() => host.closest('[data-step]')?.getAttribute('data-step')) ?? '');
  const steps = placeStageSteps(host);
  if (!list) return steps;
  // The whole list may be one name with spaces in it.
  const names = [list, ...words(list)];
  return steps.filter((step) => names.includes(step.name) || names.includes(String(step.index + 1)));
}

export class ChartSteps {
  readonly #host: Element;
  readonly #knownNames = new Memo<Set<string>>();
  /** A paint happens in every frame, and this lets it tell that nothing has changed. */
  readonly #emphasis = new Memo<Emphasis>();
  #chart: Chart | undefined;
  #steps: PlacedStep[] = [];
  #hostHighlight: Highlight | undefined;
  /** What each step's own attribute asks for, if anything. */
  #stepHighlights: (Highlight | undefined)[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  get count(): number {
    return this.#steps.length;
  }

  /** Finds the steps and reads every `highlight`, so that a wrong name is reported before the reader gets there. */
  locate(chart: Chart | undefined, hostHighlight = '', { isInert = false } = {}): void {
    this.#chart = chart;
    // A printed chart is whole, and follows no step.
    this.#steps = isInert || matchesMedia('print') ? [] : findOwnSteps(this.#host);
    this.#hostHighlight = this.#readHighlight(this.#host, hostHighlight);
    this.#stepHighlights = this.#steps.map(({ element }) => {
      const text = watch(() => element.getAttribute('highlight')) ?? '';
      return this.#readHighlight(element, clean(text));
    });
  }

  /** An index among the chart's own steps, if it has any. The first counts as current until it is reached. */
  findCurrentIndex(): number | undefined {
    if (this.count === 0) return undefined;
    const current = findCurrentStep(this.#steps);
    return current ? this.#steps.indexOf(current) : 0;
  }

  /** It returns the same object until the step changes or the steps are located again. */
  emphasisAt(stepIndex: number | undefined): Emphasis {
    return this.#emphasis.get([this.#steps, stepIndex], () => ({
      highlight: this.#highlightAt(stepIndex),
      printedHighlight: this.#highlightAt(undefined),
      revealedUpTo: stepIndex ?? EVERY_STEP,
    }));
  }

  #highlightAt(stepIndex: number | undefined): Highlight {
    if (!this.#chart || stepIndex === undefined) return this.#hostHighlight ?? 'all';
    const written = this.#stepHighlights[stepIndex] ?? this.#hostHighlight;
    return written ?? defaultHighlight(this.#chart, stepIndex, this.count);
  }

  #readHighlight(owner: Element, text: string): Highlight | undefined {
    const chart = this.#chart;
    if (!chart || !text) return undefined;
    const known = this.#knownNames.get([chart], () => knownNames(chart));
    const { highlight, unknown } = readHighlight(text, known);
    if (unknown.length > 0) warnOfAttribute(owner, 'highlight', text, describeUnknown(unknown, known));

    const matchesNothing = highlight !== 'all' && highlight.size === 0;
    if (!matchesNothing) return highlight;
    // Such a list dims none of a bar chart. Any other type of chart behaves as if the list were not there.
    return chart.type === 'bar' ? 'all' : undefined;
  }
}

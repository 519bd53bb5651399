import { engine } from '../engine/engine.js';
import { isPageParsed } from '../engine/queries.js';
import type { StepLink } from '../kit/story-link.js';
import { quote, suggestion } from '../syntax/problems.js';
import { Fader } from './fader.js';
import { StageFeature } from './stage-feature.js';
import { readStepList } from './step-list.js';
import { findStageChildren, selectInStage } from './story-parts.js';

/** Something in the stage that has a `data-step`, and the steps for which it shows. */
interface Picture {
  element: Element;
  steps: StepLink[];
}

function readPicture(element: Element, steps: StepLink[], names: string[]): Picture {
  const value = engine.watch(() => element.getAttribute('data-step')) ?? '';
  const { indexes, unknown } = readStepList(value, names);
  if (unknown.length > 0 && isPageParsed()) {
    const described = unknown.map((word) => quote(word) + suggestion(word, names));
    engine.warn(element, `no step is named ${described.join(',')}`, { attribute: 'data-step', value });
  }
  return { element, steps: indexes.map((index) => steps[index]) };
}

/** Everything among some elements that neither is lit nor holds something lit. */
function findUnlit(lit: Element[], among: Element[]): Element[] {
  return among.flatMap((element) => {
    if (lit.includes(element)) return [];
    const holdsLit = lit.some((each) => element.contains(each));
    return holdsLit ? findUnlit(lit, [...element.children]) : element;
  });
}

/** Shows the current step's pictures, by their `data-step`, and dims what its `highlight` leaves out. */
export class StageController extends StageFeature {
  readonly #hider = new Fader({ opacity: 0, visibility: 'hidden' });
  readonly #dimmer = new Fader({ opacity: 'var(--story-dim,.25)' });
  #pictures: Picture[] = [];
  #unlitByStep = new Map<StepLink, Element[]>();

  protected override prepare(steps: StepLink[]): void {
    const { host } = this;
    const elements = steps.length > 0 ? selectInStage(host, '[data-step]') : [];
    const names = elements.length > 0 ? steps.map(({ options }) => options.name ?? '') : [];
    this.#pictures = elements.map((element) => readPicture(element, steps, names));

    this.#unlitByStep = new Map();
    // A chart reads `highlight` itself, as a list of its categories.
    if (selectInStage(host, 'scroll-chart').length > 0) return;
    for (const step of steps) {
      const { highlight } = step.options;
      const lit = highlight ? this.findTargets(step, 'highlight', highlight) : [];
      if (lit.length > 0) this.#unlitByStep.set(step, findUnlit(lit, findStageChildren(host)));
    }
  }

  protected override show(step: StepLink | undefined, duration: number): void {
    const others = step ? this.#pictures.filter(({ steps }) => !steps.includes(step)) : [];
    const hidden = others.map(({ element }) => element);
    const unlit = (step && this.#unlitByStep.get(step)) ?? [];
    const dimmed = unlit.filter((element) => !hidden.includes(element));
    this.#hider.fadeOnly(hidden, duration);
    this.#dimmer.fadeOnly(dimmed, duration);
  }
}

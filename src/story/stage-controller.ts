import { engine } from '../engine/engine.js';
import { isPageParsed } from '../engine/queries.js';
import type { StepLink } from '../kit/story-link.js';
import { quote, suggestion } from '../syntax/problems.js';
import { clean, words } from '../syntax/text.js';
import { Fader } from './fader.js';
import { StageFeature } from './stage-feature.js';
import { findStageChildren, selectInStage } from './story-parts.js';

/** Something in the stage that has a `data-step`, and the steps for which it shows. */
interface Picture {
  element: Element;
  steps: StepLink[];
}

function stepsNamed(name: string, steps: StepLink[]): StepLink[] {
  return steps.filter(({ options }) => options.name === name);
}

/** A word of `data-step` is a name, or else a number from 1. */
function stepsMeantBy(word: string, steps: StepLink[]): StepLink[] {
  const named = stepsNamed(word, steps);
  if (named.length > 0) return named;
  const numbered: StepLink | undefined = steps[Number(word) - 1];
  return numbered ? [numbered] : [];
}

function readPicture(element: Element, steps: StepLink[]): Picture {
  const value = engine.watch(() => element.getAttribute('data-step')) ?? '';
  const text = clean(value);
  // One name may hold spaces.
  const listed = stepsNamed(text, steps).length > 0 ? [text] : words(text);
  const unknown = listed.filter((word) => stepsMeantBy(word, steps).length === 0);
  if (unknown.length > 0 && isPageParsed()) {
    const names = steps.map(({ options }) => options.name ?? '');
    const described = unknown.map((word) => quote(word) + suggestion(word, names));
    engine.warn(element, `no step is named ${described.join(',')}`, { attribute: 'data-step', value });
  }
  return { element, steps: listed.flatMap((word) => stepsMeantBy(word, steps)) };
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
    this.#pictures = elements.map((element) => readPicture(element, steps));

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

// Takes a stage apart into the pictures that are printed, and says which steps each belongs to.
import { selectAll } from '../utilities/dom.js';
import type { PrintMarks } from './print-marks.js';
import { readStepList } from './step-list.js';

export interface PrintedPicture {
  element: Element;
  /** The indexes of its steps, in order. There are none if it is for the whole story. */
  steps: number[];
}

const MEDIA = 'img,video,canvas,svg,iframe';
/** A copy of one of these would be blank, or would start work of its own. */
const UNCOPYABLE = /^(video|audio|canvas|iframe|object|embed|input|script)$|-/;
/** A drawing that changes more often than this is printed once, whole. */
const MOST_VIEWS = 30;

/** Whether an element only stacks pictures that take turns. Otherwise its parts belong to one drawing. */
function isStack(element: Element): boolean {
  if (!(element instanceof HTMLElement) || element.shadowRoot) return false;
  const media = selectAll(element, MEDIA);
  const members = media.length > 0 ? media : [...element.children];
  return members.every((member) => member.closest('[data-step]'));
}

function canCopy(element: Element): boolean {
  return ![element, ...selectAll(element, '*')].some(({ localName }) => UNCOPYABLE.test(localName));
}

export class PictureFinder {
  readonly #stepNames: string[];
  readonly #marks: PrintMarks;

  constructor(stepNames: string[], marks: PrintMarks) {
    this.#stepNames = stepNames;
    this.#marks = marks;
  }

  /** The pictures that a child of the stage holds. */
  find(element: Element): PrintedPicture[] {
    const stills = this.#findStills(element);
    if (stills.length > 0) {
      this.#marks.mark(element, 'wrapper');
      return stills;
    }
    const steps = this.#stepsOf(element);
    const parts = selectAll(element, '[data-step]');
    if (parts.length > 0 && steps.length === 0 && isStack(element)) {
      this.#marks.mark(element, 'wrapper');
      return [...element.children].flatMap((child) => this.find(child));
    }
    const views = parts.length > 0 && canCopy(element) ? this.#findViews(parts, steps) : [];
    if (views.length === 0 || views.length > MOST_VIEWS) return [{ element, steps }];
    return this.#drawViews(element, views);
  }

  /** A sequence keeps a still for each step in its shadow tree. Its poster, if it has one, is for the first. */
  #findStills({ localName, shadowRoot }: Element): PrintedPicture[] {
    if (localName !== 'frame-sequence' || !shadowRoot) return [];
    const stills = selectAll(shadowRoot, '[data-step]').map((element) => ({ element, steps: this.#stepsOf(element) }));
    const poster = shadowRoot.querySelector<HTMLSlotElement>('#poster');
    const hasPoster = poster !== null && poster.assignedNodes().length > 0;
    return stills.length > 0 && hasPoster ? [{ element: poster, steps: [0] }, ...stills] : stills;
  }

  /** A layer or a sequence that follows one step belongs to that step too. */
  #stepsOf(element: Element): number[] {
    const list = element.getAttribute('data-step') ?? element.getAttribute('step') ?? '';
    return readStepList(list, this.#stepNames).indexes.sort((a, b) => a - b);
  }

  /** Groups the steps into runs during which the same parts of a drawing show. */
  #findViews(parts: Element[], ownSteps: number[]): number[][] {
    const stepsOfParts = parts.map((part) => this.#stepsOf(part));
    const views: number[][] = [];
    let lastShown: string | undefined;
    for (const step of ownSteps.length > 0 ? ownSteps : this.#stepNames.keys()) {
      const shown = stepsOfParts.map((steps) => steps.includes(step)).join();
      if (shown !== lastShown) views.push([]);
      views.at(-1)?.push(step);
      lastShown = shown;
    }
    return views;
  }

  /** The drawing itself is the first view, and copies of it are the rest. */
  #drawViews(drawing: Element, views: number[][]): PrintedPicture[] {
    const pictures = views.map((steps, index) => ({ element: index > 0 ? this.#marks.copy(drawing) : drawing, steps }));
    for (const { element, steps } of pictures) {
      for (const part of selectAll(element, '[data-step]')) {
        if (!this.#stepsOf(part).some((step) => steps.includes(step))) this.#marks.mark(part, 'absent');
      }
    }
    return pictures;
  }
}

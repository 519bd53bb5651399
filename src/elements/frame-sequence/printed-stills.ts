import { ROLE_ATTRIBUTE } from '../../engine/ancestry.js';
import type { Task } from '../../engine/tasks.js';
import { createElement, updateAttribute } from '../../utilities/dom.js';
import type { FrameSequenceOptions } from './options.js';

/** A frame to print, and the captions that go under it. */
export interface PrintedStill {
  url: string;
  captions: Element[];
  /** In a story's stage: the numbers of the steps that it is printed beside, from 1. */
  steps?: number[];
}

interface Figure {
  element: HTMLElement;
  image: HTMLImageElement;
  slot: HTMLSlotElement;
}

function createFigure(index: number): Figure {
  const image = createElement('img', { loading: 'lazy', alt: '' });
  const slot = createElement('slot', { name: `still-${index}`, [ROLE_ATTRIBUTE]: 'stage' });
  return { element: createElement('figure', {}, image, slot), image, slot };
}

/**
 * The frames that a sequence shows on paper, after its poster. A print job does not wait for a script, but it does
 * wait for lazy images. These are not displayed on screen, so nothing is fetched until then.
 */
export class PrintedStills {
  readonly root = createElement('div', { id: 'stills' });
  readonly #host: FrameSequenceOptions;
  readonly #figures: Figure[] = [];
  #stills: PrintedStill[] = [];

  constructor(host: FrameSequenceOptions) {
    this.#host = host;
  }

  set(stills: PrintedStill[]): void {
    const { crossorigin, referrerpolicy } = this.#host.options;
    this.#stills = stills;
    for (const { element } of this.#figures.splice(stills.length)) element.remove();
    stills.forEach(({ url, steps }, index) => {
      this.#figures[index] ??= createFigure(index);
      const { element, image } = this.#figures[index];
      if (!element.parentNode) this.root.append(element);
      updateAttribute(element, 'data-step', steps?.join(' '));
      updateAttribute(image, 'crossorigin', crossorigin);
      updateAttribute(image, 'referrerpolicy', referrerpolicy);
      updateAttribute(image, 'src', url);
    });
  }

  /** Takes each still's captions from among the overlays, and returns those that are left to go under the poster. */
  takeCaptions(overlays: (Element | Text)[], hasPoster: boolean): (Element | Text)[] {
    let left = overlays;
    this.#stills.forEach(({ captions }, index) => {
      const own = left.filter((child) => captions.some((caption) => child.contains(caption)));
      this.#figures[index].slot.assign(...own);
      left = left.filter((child) => !own.includes(child));
    });
    const standIn = hasPoster ? undefined : this.#figures.at(0);
    standIn?.slot.assign(...left);
    return standIn ? [] : left;
  }

  /** Firefox prints a copy of the page, in which slots go by name. */
  nameCaptions(undos: Task[]): void {
    for (const { slot } of this.#figures) {
      for (const caption of slot.assignedElements()) {
        const ownName = caption.getAttribute('slot');
        caption.slot = slot.name;
        undos.push(() => updateAttribute(caption, 'slot', ownName));
      }
    }
  }
}

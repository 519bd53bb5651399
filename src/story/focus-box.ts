import { engine } from '../engine/engine.js';
import type { Task } from '../engine/tasks.js';
import { words } from '../syntax/text.js';
import { updateAttribute } from '../utilities/dom.js';

const DEFAULT_NAME = 'Story';

/** An id cannot be referred to from inside a shadow tree, so the text is copied. */
function readName(story: Element): string {
  const root = story.getRootNode() as Document | ShadowRoot;
  const ids = words(story.getAttribute('aria-labelledby') ?? '');
  const labels = ids.map((id) => root.getElementById(id)?.textContent ?? '');
  return labels.join(' ').trim() || story.getAttribute('aria-label') || story.getAttribute('title') || DEFAULT_NAME;
}

/** The box of a wheel story takes the focus, so it needs a role and a name. */
export class FocusBox {
  readonly #story: Element;
  readonly #box: Element;
  #name: string | undefined;

  constructor(story: Element, box: Element) {
    this.#story = story;
    this.#box = box;
  }

  /** The write that makes the box focusable or plain, unless it is so. */
  plan(isFocusable: boolean): Task | undefined {
    const name = isFocusable ? engine.watch(() => readName(this.#story)) : undefined;
    if (name === this.#name) return undefined;
    return () => {
      this.#name = name;
      updateAttribute(this.#box, 'tabindex', name && '0');
      updateAttribute(this.#box, 'role', name && 'group');
      updateAttribute(this.#box, 'aria-label', name);
    };
  }
}

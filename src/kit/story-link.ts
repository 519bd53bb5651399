// How stories, steps and what is in a stage find each other. They may come from different scripts, so they share no
// classes. As in Lit's context protocol, each side offers a plain interface under a key that every copy knows.
import { engine } from '../engine/engine.js';
import type { Warnable } from '../engine/range-options.js';
import type { Scroller } from '../engine/scroller.js';
import { shared, sharedSymbol } from '../engine/shared.js';
import type { ScrollState } from '../engine/subject.js';
import type { Quantity } from '../syntax/values.js';
import type { Zoom } from '../syntax/zoom.js';
import { selectAll } from '../utilities/dom.js';

/** One step of a story. */
export interface StoryStep {
  /** Its place in its story, from 0. */
  index: number;
  /** Empty when it has no name. */
  name: string;
  element: Element;
}

export type StepListener = (step: StoryStep | undefined) => void;

/** What a story offers to its steps and its stage. */
export interface StoryLink {
  readonly options: { readonly offset?: Quantity; readonly debug?: boolean };
  readonly isInert: boolean;
  /** The scroller that its steps move through. */
  findStepScroller(): Scroller;
  /** A step says that its state has changed. */
  stepStateChanged(): void;
  /** Until the next measurement, tells a listener the current step whenever that may have changed. */
  watchCurrentStep(listener: StepListener): void;
}

/** What a step offers to its story. */
export interface StepLink extends Warnable {
  readonly element: Element;
  readonly options: { readonly name?: string; readonly zoomTo?: Zoom; readonly highlight?: string };
  /** It has none while it is inert. */
  readonly state: ScrollState | undefined;
}

type Linked<Link> = Node & Record<symbol, Link | undefined>;

/** One side of the protocol. A subclass has a tag of its own, so the tags of those who take part are collected. */
class Role<Link> {
  readonly #key: symbol;
  readonly #tags: { known: Set<string>; selector: string };

  constructor(tag: string) {
    this.#key = sharedSymbol(tag);
    this.#tags = shared(`${tag}.tags`, () => ({ known: new Set([tag]), selector: tag }));
  }

  /** Matches every element in this role, including those of our own tag that have not been upgraded yet. */
  get selector(): string {
    return this.#tags.selector;
  }

  provide(element: Element, link: Link): void {
    (element as Node as Linked<Link>)[this.#key] = link;
    const tags = this.#tags;
    if (tags.known.has(element.localName)) return;
    tags.known.add(element.localName);
    tags.selector += `,${CSS.escape(element.localName)}`;
  }

  linkOf(node: Node): Link | undefined {
    return (node as Linked<Link>)[this.#key];
  }
}

export const storyRole = new Role<StoryLink>('scroll-story');
export const stepRole = new Role<StepLink>('scroll-step');

/** The story that an element is in, or is. */
export function closestStory(element: Element): Element | undefined {
  return element.closest(storyRole.selector) ?? undefined;
}

/** A step's story or, outside any, its document or shadow root. */
export function ownerOf(step: Element): ParentNode {
  return closestStory(step) ?? (step.getRootNode() as ParentNode);
}

/** An owner's steps in the order of the markup, without those of a story inside it. */
export function findSteps(owner: ParentNode): Element[] {
  const steps = selectAll(owner, stepRole.selector);
  const isStory = owner instanceof Element && closestStory(owner) === owner;
  // Most stories have no other inside them, and then no step needs to be asked.
  if (isStory && !owner.querySelector(storyRole.selector)) return steps;
  return steps.filter((step) => ownerOf(step) === owner);
}

/** An owner's steps, each with its index, in this measurement. */
export const indexSteps = engine.cachePerMeasurement((owner: ParentNode): Map<Element, number> => {
  const indices = new Map<Element, number>();
  findSteps(owner).forEach((step, index) => indices.set(step, index));
  return indices;
});

// WordPress's classic editor puts paragraph tags round ours. The browser then closes steps early, and drops the real
// closing tags, which leaves a paragraph that is empty or ends in a line break.
import { isPageParsed } from '../engine/queries.js';
import type { Task } from '../engine/tasks.js';
import type { FrameController } from '../kit/frame-controller.js';
import { closestStory, findSteps } from '../kit/story-link.js';
import type { TrackedElement } from '../kit/tracked-element.js';
import { selectAll } from '../utilities/dom.js';

const PARTS = 'scroll-step,[slot=stage]';
const DAMAGED_STORY = `:has(>br,>p>:is(${PARTS})):has(scroll-step)`;
const LEFTOVERS = 'br,p:empty';
const ENDS_IN_BREAK = /<br>\s*<\/p>$/;

function siblingsAfter(node: ChildNode): ChildNode[] {
  const siblings: ChildNode[] = [];
  for (let next = node.nextSibling; next; next = next.nextSibling) siblings.push(next);
  return siblings;
}

/** Lifts a step or a child of the stage, with all that follows it, out of the paragraphs and steps that wrap it. */
function unwrap(part: Element): void {
  while (part.parentElement?.matches(`p,${PARTS}`)) part.parentElement.after(part, ...siblingsAfter(part));
}

/** Puts the text after each step back into it, and what follows the last step's real end back outside the story. */
function refillSteps(story: Element, steps: Element[]): void {
  const outside: Node[] = [];
  let openStep: Element | undefined;
  let hasStoryEnded = false;
  for (const node of [...story.childNodes]) {
    const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
    if (element?.matches(PARTS)) {
      if (steps.includes(element)) openStep = element;
    } else if (hasStoryEnded) {
      outside.push(node);
    } else {
      const isLeftover = element?.matches(LEFTOVERS) ?? false;
      hasStoryEnded = openStep === steps.at(-1) && (isLeftover || ENDS_IN_BREAK.test(element?.outerHTML ?? ''));
      if (isLeftover) node.remove();
      else openStep?.append(node);
    }
  }
  story.after(...outside);
}

function repair(story: Element): void {
  const steps = findSteps(story);
  for (const part of [...selectAll(story, ':scope>p>[slot=stage]'), ...steps]) unwrap(part);
  refillSteps(story, steps);
  for (const lineBreak of selectAll(story, 'scroll-step>br,scroll-step>p>br')) {
    if (!lineBreak.previousSibling) lineBreak.remove();
  }
}

/** A story that starts inside a paragraph ends with that paragraph, which leaves its steps outside. That is beyond repair. */
function hasEndedEarly(story: Element): boolean {
  const container = story.matches('p>*') ? story.parentNode?.parentNode : undefined;
  return container ? selectAll(container, 'p>scroll-step').some((step) => !closestStory(step)) : false;
}

/** Puts each step's text back into it, in a story that WordPress has damaged. */
export class RepairController implements FrameController {
  readonly #host: TrackedElement;

  constructor(host: TrackedElement) {
    this.#host = host;
    host.addController(this);
  }

  hostArrange(): Task | undefined {
    const story = this.#host;
    if (hasEndedEarly(story))
      story.warn('a paragraph tag, as WordPress adds, ends it early. Put a <div> round the story');
    return story.matches(DAMAGED_STORY) && isPageParsed() ? () => repair(story) : undefined;
  }
}

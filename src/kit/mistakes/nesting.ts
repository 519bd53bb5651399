// Elements that have ended up in the wrong parent.
import { REGISTRY } from '../../elements/registry.js';
import { selectAll } from '../../utilities/dom.js';
import { attributeMistake, selectEach, unclosedMistake, type Mistake } from './mistake.js';

/** Children that no author would give these on purpose. Layers do nest, so there is no telling for them. */
const SWALLOWED = [
  'scroll-step>scroll-step',
  'scroll-story>[slot=stage]>scroll-step',
  'scroll-story>scroll-story:not([slot])',
  'scroll-progress>:not(:empty,noscript)',
  'scroll-story>frame-sequence>scroll-step',
  'scroll-story>scroll-chart>scroll-step',
  'scroll-counter>scroll-counter',
  'frame-sequence>frame-sequence',
  'frame-sequence>scroll-story',
];

/** A story has one, and so may a subclass of it or somebody else's component. */
function mayHaveStageSlot({ localName, shadowRoot }: Element): boolean {
  if (REGISTRY.some(({ tag }) => tag === localName)) return localName === 'scroll-story';
  return shadowRoot !== null || localName.includes('-');
}

function findStrayStage(element: Element): Mistake | undefined {
  const parent = element.parentElement;
  if (!parent || mayHaveStageSlot(parent)) return undefined;
  const problem = parent.closest('scroll-story')
    ? `only a direct child of the story can be on the stage. Move it out of its <${parent.localName}>, or give that the slot`
    : 'it is in no story. Move it inside a <scroll-story>';
  return attributeMistake(element, 'slot', problem);
}

/** `tags` are those of our tags that the page uses, which spares it the search for the others. */
export function findWrongNesting(root: ParentNode, tags: string[]): Mistake[] {
  const selectors = SWALLOWED.filter((selector) => tags.some((tag) => selector.startsWith(`${tag}>`)));
  const unclosed = selectEach(root, selectors).flatMap(({ parentElement }) => parentElement ?? []);
  const strays = selectAll(root, '[slot=stage]').flatMap((element) => findStrayStage(element) ?? []);
  const mistakes = [...unclosed.map(unclosedMistake), ...strays];
  // A story that WordPress has put in a paragraph spills its parts, and warns of the cause itself.
  const hasSpilled = mistakes.length > 0 && root.querySelector('p>scroll-story') !== null;
  return hasSpilled ? mistakes.filter(({ element }) => element.closest('scroll-story')) : mistakes;
}

import { after } from '../../engine/engine.js';
import { isArriving } from '../../engine/arrival.js';
import { selectAll } from '../../engine/queries.js';
import type { ScrollStory } from '../scroll-story/scroll-story.js';

let anchor: Element | null | undefined;

/** Upgrading changes the page's height, so a reader who has already scrolled is put back at what they were reading. */
function keepPlace(): void {
  const middle = innerHeight / 2;
  const step = selectAll(document, 'scroll-step').findLast((each) => each.getBoundingClientRect().top <= middle);
  anchor = step && step.getBoundingClientRect().bottom > 0 ? step : document.elementFromPoint(innerWidth / 2, middle);
  const top = anchor?.getBoundingClientRect().top;
  after('measure', () => {
    const story = anchor === step && step?.closest<ScrollStory>('scroll-story');
    if (story) story.goTo(story.steps.indexOf(step as never), { behavior: 'instant' });
    else if (anchor) scrollBy({ top: anchor.getBoundingClientRect().top - top!, behavior: 'instant' });
    anchor = null;
  });
}

/** Registers a tag, unless there is no DOM or another copy of this library has already done it. */
export function define(tag: string, element: CustomElementConstructor, changesHeight?: boolean): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  if (changesHeight && !anchor && document.querySelector(tag) && !isArriving() && scrollY) keepPlace();
  customElements.define(tag, element);
}

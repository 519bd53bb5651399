// Tags that the browser does not know: ours with no script, and those that are nearly ours. The loader uses this too.
import { REGISTRY, scriptFileName } from '../../elements/registry.js';
import { shared } from '../../engine/shared.js';
import { findClosest } from '../../syntax/problems.js';
import { selectEach, type Mistake } from './mistake.js';

const TAGS = REGISTRY.map(({ tag }) => tag);

/** A tag with no hyphen counts as defined, so those spellings are named. */
const UNKNOWN = [':not(:defined)', ...TAGS.flatMap((tag) => [tag.replace('-', ''), tag.replace('-', '_')])];

/** The loader fetches whatever is missing, and warns if it cannot. */
export const pageFacts = shared('page-facts', () => ({ hasLoader: false }));

/** By then every script in the page's HTML has run, whether it is deferred, asynchronous or a module. */
export function whenPageLoaded(task: () => void): void {
  if (document.readyState === 'complete') task();
  else self.addEventListener('load', task, { once: true });
}

/** The first element of each tag. */
function findUnknown(root: ParentNode): Element[] {
  const firstByTag = new Map<string, Element>();
  for (const element of selectEach(root, UNKNOWN)) {
    if (!firstByTag.has(element.localName)) firstByTag.set(element.localName, element);
  }
  return [...firstByTag.values()];
}

function findMeantTag(element: Element): string | undefined {
  if (TAGS.includes(element.localName)) return undefined;
  // Other libraries have tags such as `scroll-top`, so two slips only count among our own elements.
  const isAmongOurs = element.parentElement?.matches('scroll-story') || element.querySelector(':scope>scroll-step');
  const meant = findClosest(element.localName, TAGS, isAmongOurs ? 2 : 1);
  // `<scroll-steps>` round real steps is the author's own wrapper.
  return meant && !element.querySelector(meant) ? meant : undefined;
}

export function findMisspeltTags(root: ParentNode): Mistake[] {
  return findUnknown(root).flatMap((element) => {
    const meant = findMeantTag(element);
    return meant ? { element, problem: `there is no such tag (did you mean "${meant}"?)` } : [];
  });
}

export function findTagsWithNoScript(root: ParentNode): Mistake[] {
  if (pageFacts.hasLoader) return [];
  return findUnknown(root).flatMap((element) => {
    const entry = REGISTRY.find(({ tag }) => tag === element.localName);
    if (!entry || customElements.get(entry.tag)) return [];
    const fix = `Add ${scriptFileName(entry.script)} to the page, or import "scroll-story-elements/${entry.tag}"`;
    return { element, problem: `its script has not loaded. ${fix}` };
  });
}

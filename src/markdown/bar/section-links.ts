// The strip of section links in a story's bar, which scrolls sideways where it is too long.
import { selectAll, updateAttribute } from '../../utilities/dom.js';

/** Shrinks the window to a line across its middle. The section on that line is the current one. */
const MIDDLE_LINE = '-50% 0px';

/** About how wide a hint is. */
const HINT_PIXELS = 32;

/** Tells the style sheet at which ends links are cut off. */
function showHints(strip: HTMLElement): void {
  // The position is negative where text runs from right to left.
  const before = Math.abs(strip.scrollLeft);
  const after = strip.scrollWidth - strip.clientWidth - before;
  const ends = [before > 1 && 'before', after > 1 && 'after'];
  updateAttribute(strip, 'data-more', ends.filter(Boolean).join(' '));
}

function middleOf(element: Element): number {
  const { left, width } = element.getBoundingClientRect();
  return left + width / 2;
}

/** `scrollIntoView` would also stop a smooth scroll of the page. */
function centre(strip: HTMLElement, link: Element | null): void {
  if (link) strip.scrollLeft += middleOf(link) - middleOf(strip);
}

/** The hints are drawn at the strip's ends, so a click on one arrives at the strip itself. */
function scrollFromHint(strip: HTMLElement, { target, clientX }: MouseEvent): void {
  const fromMiddle = clientX - middleOf(strip);
  const isAtAnEnd = Math.abs(fromMiddle) > strip.clientWidth / 2 - HINT_PIXELS;
  if (target === strip && isAtAnEnd) strip.scrollLeft += fromMiddle;
}

function markCurrent(strip: HTMLElement, { id }: Element): void {
  for (const link of strip.children) {
    updateAttribute(link, 'aria-current', link.getAttribute('href') === `#${id}` ? 'location' : undefined);
  }
  centre(strip, strip.querySelector('[aria-current]'));
}

function follow(strip: HTMLElement): void {
  const onCrossing = (entries: IntersectionObserverEntry[]): void => {
    const current = entries.findLast(({ isIntersecting }) => isIntersecting);
    if (current) markCurrent(strip, current.target);
  };
  // In another site's iframe, the margin only counts if the root is named.
  const crossings = new IntersectionObserver(onCrossing, { root: document, rootMargin: MIDDLE_LINE });
  for (const section of strip.closest('.story')?.querySelectorAll(':scope > section') ?? []) crossings.observe(section);

  // The hints take the place of a scrollbar, and that change of size must come before the strip is observed.
  showHints(strip);
  strip.addEventListener('scroll', () => showHints(strip));
  strip.addEventListener('click', (event) => scrollFromHint(strip, event));
  new ResizeObserver(() => {
    centre(strip, strip.querySelector('[aria-current]'));
    showHints(strip);
  }).observe(strip);
}

/** Keeps the current section's link marked and in view, in each bar under `scope`. It all ends with the bar's nodes. */
export function followSections(scope: ParentNode): void {
  for (const strip of selectAll<HTMLElement>(scope, '.story-chrome > div:not([data-more])')) follow(strip);
}

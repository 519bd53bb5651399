import { around, isAnimated, renderedParent } from './ancestry.js';
import { measured } from './geometry.js';
import { listen, untilRemeasured, watch } from './measurement.js';
import type { Task } from './types.js';

/** A spot check covers every element of a page with no more than this. */
const SMALL_PAGE = 50;
/** How many elements stand for a larger page. */
const SAMPLE_SIZE = 12;
const NEIGHBOURS = 6;
/** How long the DOM must be left alone before a page too large for the sample is measured in full. */
export const QUIET_MS = 200;

/**
 * Notices when the layout may have moved. Observing every element would cost on every frame, so a sample and its
 * ancestors stand for the page, and each sign of change costs a spot check. `doubt` learns whether that is enough.
 * Returns a function that discards the mutations so far, for the engine's own writes.
 */
export function watchLayout(
  hidden: Element[],
  findNearby: () => Element[],
  doubt: (isPartial?: boolean) => void,
): Task {
  const all = [...measured.keys()];
  const stride = all.length > SMALL_PAGE ? Math.ceil(all.length / SAMPLE_SIZE) : 1;
  const changed = (): void => doubt(stride > 1);
  const resizes = new ResizeObserver(() => doubt());
  const mutations = new MutationObserver(changed);
  const nodes = new Set([...all.filter((_, i) => (all.length - 1 - i) % stride < 1), ...hidden.slice(0, SMALL_PAGE)]);
  const roots = new Set<Node>([document]);
  for (const node of nodes as Set<HTMLElement>) {
    const style = getComputedStyle(node);
    const { sticky, track } = around(node);
    const travels = track || sticky.length || style.position === 'sticky';
    nodes.add(renderedParent(node) ?? node);
    roots.add(node.getRootNode());
    // A wrapper of fixed height does not grow with its content, so what comes before is observed too.
    // Where the sample is too thin for neighbours to close its gaps, only its ancestors' are worth their cost a frame.
    let left = stride > NEIGHBOURS && measured.has(node) ? 1 : NEIGHBOURS;
    for (let each: Element | null = node; each && left--; each = each.previousElementSibling) resizes.observe(each);
    // Offsets ignore transforms, so running animations do not look like a change of layout.
    watch(() => [
      node.offsetWidth,
      node.offsetHeight,
      node.checkVisibility(),
      style.overflowY + style.direction + style.zoom,
      travels || `${node.offsetTop} ${node.offsetLeft}`,
      isAnimated(node) || style.transform + style.scale,
    ]);
  }
  // What the reader is looking at is checked whether or not it is in the sample.
  watch(() => findNearby().some((element) => measured.get(element)?.()));
  for (const root of roots) {
    listen(root, 'load error transitionend animationend', changed, { capture: true });
  }
  listen(document, 'readystatechange', () => doubt());
  listen(document.fonts, 'loadingdone', changed);
  untilRemeasured(() => {
    resizes.disconnect();
    mutations.disconnect();
    measured.clear();
    roots.clear();
  });
  return () => {
    mutations.takeRecords();
    // Observing starts here, so that the first paint of every element leaves no records to discard.
    for (const root of roots)
      mutations.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    roots.clear();
  };
}

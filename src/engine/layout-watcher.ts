import { renderedParent } from '../utilities/dom.js';
import type { Ancestry } from './ancestry.js';
import { ContentSizes } from './content-sizes.js';
import type { FrameLoop } from './frame-loop.js';
import type { Geometry } from './geometry.js';
import { createProbe } from './layout-probe.js';
import type { Measurement } from './measurement.js';
import { hasOwnOverflow } from './overflow.js';
import type { Scrollers } from './scrollers.js';

/** A spot check covers every element of a page that has no more than this. */
const SMALL_PAGE = 50;
/** How many elements stand for a larger page. */
const SAMPLE_SIZE = 12;
/** How many elements are observed for each one in the sample: itself, and those just before it. */
const NEIGHBOURS = 6;
/** How long the DOM must be left alone before a page that is too large for the sample is measured in full. */
const QUIET_MS = 200;

/** `suspect` calls for a spot check, and `stale` for a full measurement. */
type LayoutStatus = 'fresh' | 'suspect' | 'stale';

interface Parts {
  measurement: Measurement;
  ancestry: Ancestry;
  geometry: Geometry;
  loop: FrameLoop;
  scrollers: Scrollers;
}

/**
 * Knows whether the page has to be measured again. Observing every element would cost on every frame, so a sample and
 * its ancestors stand for the page. Each sign of change costs a spot check, and a difference there costs a measurement.
 */
export class LayoutWatcher {
  readonly #parts: Parts;
  #status: LayoutStatus = 'fresh';
  readonly #contentSizes: ContentSizes;
  #quietTimer: number | undefined;
  #mutations: MutationObserver | undefined;
  /** The documents and shadow roots that the mutation observer has yet to be started on. */
  #unobservedRoots: Node[] = [];

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#contentSizes = new ContentSizes(parts.scrollers);
  }

  get isStale(): boolean {
    return this.#status === 'stale';
  }

  /** Has everything measured again in the next frame. */
  readonly invalidate = (): void => {
    this.#status = 'stale';
    this.#parts.loop.requestFrame();
  };

  /** Has the layout spot-checked in the next frame. */
  readonly requestSpotCheck = (): void => {
    if (this.#status === 'fresh') this.#status = 'suspect';
    this.#parts.loop.requestFrame();
  };

  /** For a change that a spot check could miss: has one now, and a full measurement once the page is quiet. */
  readonly requestFullCheck = (): void => {
    const { loop } = this.#parts;
    this.#noticeChange();
    clearTimeout(this.#quietTimer);
    this.#quietTimer = self.setTimeout(() => (loop.isFrameDue ? this.requestFullCheck() : this.invalidate()), QUIET_MS);
  };

  /** Runs the spot check if one is due, and says whether this frame must measure the page. The layout then counts as fresh. */
  checkForChange(): boolean {
    const status = this.#status;
    this.#status = 'fresh';
    if (status !== 'suspect') return status === 'stale';
    return this.#parts.measurement.hasChanged() || this.#contentSizes.hasChanged();
  }

  /** Watches the page that has just been measured, until the next measurement. `hidden` are subjects that may appear. */
  start(hidden: Element[]): void {
    const { measurement, ancestry, geometry, scrollers } = this.#parts;
    const measured = geometry.measuredElements;
    const stride = measured.length > SMALL_PAGE ? Math.ceil(measured.length / SAMPLE_SIZE) : 1;
    // The sample is counted from the end, since any change above the last element moves it.
    const sample = measured.filter((_, index) => (measured.length - 1 - index) % stride === 0);
    const elements = withAncestors([...sample, ...hidden.slice(0, SMALL_PAGE)]);

    for (const element of elements) measurement.watch(createProbe(element as HTMLElement, ancestry));
    // What the reader is looking at is checked whether or not it is in the sample.
    measurement.watch(() => scrollers.awake.some(({ subject }) => geometry.hasShifted(subject.element)));

    // A large page is measured in full after any change, so only a small one needs its other boxes checked.
    const boxes = stride === 1 ? [...elements].filter((each) => each === document.body || hasOwnOverflow(each)) : [];
    this.#contentSizes.start(boxes);
    this.#observeSizes(elements, stride);
    this.#observeChanges(elements, stride === 1 ? this.#noticeChange : this.requestFullCheck);
    measurement.listen(self, 'resize', this.invalidate);
    measurement.listen(document, 'readystatechange', this.requestSpotCheck);
    measurement.onEnd(() => {
      clearTimeout(this.#quietTimer);
      geometry.forgetElements();
    });
  }

  /** Discards the mutations so far, which are the engine's own writes. */
  ignoreMutations(): void {
    this.#mutations?.takeRecords();
    if (this.#unobservedRoots.length === 0) return;
    // Observing starts here, so that the first paint of every element leaves no records to discard.
    for (const root of this.#unobservedRoots) {
      this.#mutations?.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    }
    this.#unobservedRoots = [];
  }

  readonly #noticeChange = (): void => {
    // A smooth-scrolling library changes a class as it sets off, so a change may be the start of a movement.
    this.#parts.loop.linger();
    this.#contentSizes.notePageChange();
    this.requestSpotCheck();
  };

  #noteTransforms(records: MutationRecord[]): void {
    const { ancestry, loop, scrollers } = this.#parts;
    const change = ancestry.transforms.note(records, { isOurEvent: loop.isInFrame, scrolledAt: scrollers.scrolledAt });
    if (change === 'placed') this.invalidate();
    else if (change === 'moving') this.requestFullCheck();
  }

  #observeSizes(elements: Set<Element>, stride: number): void {
    const { measurement, geometry, scrollers } = this.#parts;
    const resizes = new ResizeObserver(this.requestSpotCheck);
    for (const element of elements) {
      // A wrapper of fixed height does not grow with its content, so what comes before is observed too.
      // Each observed element costs time in every frame. On a very large page a few neighbours would not fill the gaps
      // in the sample anyway, so there only the ancestors have theirs observed.
      const count = stride > NEIGHBOURS && geometry.isMeasured(element) ? 1 : NEIGHBOURS;
      let neighbour: Element | null = element;
      for (let observed = 0; neighbour && observed < count; observed++) {
        resizes.observe(neighbour);
        neighbour = neighbour.previousElementSibling;
      }
    }
    // A scroll container does not grow with its content either.
    for (const { children } of scrollers.innerContainers) {
      for (const child of [...children].slice(-NEIGHBOURS)) resizes.observe(child);
    }
    measurement.onEnd(() => resizes.disconnect());
  }

  #observeChanges(elements: Set<Element>, onChange: () => void): void {
    const { measurement } = this.#parts;
    const roots = new Set<Node>([document]);
    for (const element of elements) roots.add(element.getRootNode());
    for (const root of roots)
      measurement.listen(root, 'load error transitionend animationend', onChange, { capture: true });
    measurement.listen(document.fonts, 'loadingdone', onChange);
    this.#mutations = new MutationObserver((records) => {
      this.#noteTransforms(records);
      onChange();
    });
    this.#unobservedRoots = [...roots];
    measurement.onEnd(() => {
      this.#mutations?.disconnect();
      this.#unobservedRoots = [];
    });
  }
}

function withAncestors(elements: Element[]): Set<Element> {
  const all = new Set(elements);
  // A loop over a set also visits what is added on the way.
  for (const element of all) all.add(renderedParent(element) ?? element);
  return all;
}

import { prefersReducedMotion } from '../../engine/queries.js';
import type { Range, Reading } from '../../engine/subject.js';
import type { Task } from '../../engine/tasks.js';
import { isShown } from '../../engine/visibility.js';
import type { ScrollEvents } from '../../kit/events.js';
import { createElement, renderedParent } from '../../utilities/dom.js';
import { adoptCoverStyles, adoptPageStyles } from '../page-styles.js';
import { LayerController } from './layer-controller.js';
import type { LayerContent } from './layer-owner.js';
import { landLinks, type Poser } from './link-landing.js';
import { PlxLayerOptions } from './options.js';
import { clearInlineStyles } from './segments.js';
import { styles } from './styles.js';

/** No state class can be the reason why these are hidden. */
const SHUT_BY_MARKUP = '[hidden],details:not([open])';

/**
 * Animates itself, or its targets, as the page scrolls.
 *
 * @tag plx-layer
 * @slot - The content.
 * @fires {ScrollEvent} plx-layer-enter - The scroll position has entered the layer's range.
 * @fires {ScrollEvent} plx-layer-exit - The scroll position has left the layer's range.
 * @fires {ScrollEvent} plx-layer-progress - The layer's progress has changed.
 */
export class PlxLayer extends PlxLayerOptions {
  static override styles = styles;

  static readonly #poser: Poser = (element, isArrival) =>
    #layer in element ? element.#layer.pose(isArrival) : undefined;

  readonly #layer: LayerController;
  /** Most layers need no shadow tree, and so have no slot. */
  #slot: HTMLSlotElement | undefined = undefined;

  constructor() {
    super();
    this.#layer = new LayerController({ element: this, options: this.options, warn: this.warn.bind(this) });
  }

  protected override createShadowContent(isInline: boolean): Node | undefined {
    const { cover, effect } = this.options;
    if (isInline || cover || effect?.hasMarquee) this.#slot = createElement('slot');
    return this.#slot;
  }

  protected override arrange(): Task | undefined {
    adoptPageStyles(this);
    if (this.options.cover) adoptCoverStyles(this);
    this.#layer.reset();

    const { parallaxData, target } = this.options;
    const playsList = parallaxData && !target && !this.isInert && !prefersReducedMotion();
    const clearing = playsList && clearInlineStyles(this, parallaxData);
    if (clearing) return clearing;

    const slot = this.#slot;
    const className = this.#findContentRole() ?? '';
    if (!slot || slot.className === className) return undefined;
    return () => {
      slot.className = className;
    };
  }

  /** CSS may hide a list in some of its states, or until it has one. */
  protected override isFollowedWhileHidden(): boolean {
    if (!this.options.parallaxData || this.closest(SHUT_BY_MARKUP)) return false;
    return this.className.includes('Plx--') || isShown(renderedParent(this) ?? this);
  }

  protected override locate(): Range {
    landLinks(PlxLayer.#poser);
    const role = this.#findContentRole();
    return this.#layer.locate(role && this.#slot && { element: this.#slot, role });
  }

  protected override paint(reading?: Reading): void {
    this.#layer.paint(reading);
  }

  protected override needsEveryFrame(): boolean {
    return this.#layer.needsEveryFrame;
  }

  /** A marquee that does not run keeps its content in the flow, where all of it can be read. */
  #findContentRole(): LayerContent['role'] | undefined {
    const { cover, effect } = this.options;
    if (cover) return 'cover';
    return effect?.hasMarquee && !prefersReducedMotion() && !this.isInert ? 'marquee' : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'plx-layer': PlxLayer;
  }
  interface GlobalEventHandlersEventMap extends ScrollEvents<'plx-layer'> {}
}

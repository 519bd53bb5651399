import { ROLE_ATTRIBUTE } from '../engine/ancestry.js';
import { engine } from '../engine/engine.js';
import { readingSign, type Scroller } from '../engine/scroller.js';
import type { Reading } from '../engine/subject.js';
import type { Task } from '../engine/tasks.js';
import type { FrameController } from '../kit/frame-controller.js';
import { stepRole } from '../kit/story-link.js';
import { updateAttribute } from '../utilities/dom.js';
import { clampTo, type Span } from '../utilities/span.js';
import { FocusBox } from './focus-box.js';
import type { HostWith } from './host.js';
import { chooseLayout, classesOf, type Layout, type LayoutName } from './layout.js';
import { PartStyle, pinInset, pinSizes, warnIfTooShort, warnIfUnpinnable, type PinOptions } from './pinning.js';
import { createStoryParts, findStageChildren } from './story-parts.js';

type Host = HostWith<PinOptions & { layout: LayoutName; input: 'scroll' | 'wheel' }>;

/** The positions over which a row of steps moves, and 1 if it runs from left to right or else -1. */
export interface Row {
  span: Span;
  sign: 1 | -1;
  /** The CSS zoom of the row, whose own pixels its scroll position is in. */
  zoom: number;
}

/** The row may be off by this many pixels through rounding, without anyone having scrolled it. */
const ROW_TOLERANCE = 2;

/** Lays a story out, pins its stage, and moves the row of a horizontal story. */
export class LayoutController implements FrameController {
  readonly parts = createStoryParts();
  /** The layout in force. There is none while the story is plain blocks. */
  current: Layout | undefined;
  /** Only a horizontal story has one. */
  row: Row | undefined;

  readonly #host: Host;
  readonly #rootStyle = new PartStyle(this.parts.root);
  readonly #focusBox: FocusBox;
  #rowShift = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#focusBox = new FocusBox(host, this.parts.root);
    host.addController(this);
  }

  get isWheel(): boolean {
    return this.current?.isWheel ?? false;
  }

  get isHorizontal(): boolean {
    return this.current?.arrangement === 'horizontal';
  }

  findStepScroller(): Scroller {
    return this.isWheel ? engine.scrollerFor(this.parts.root, 'y') : this.#host.findScroller();
  }

  hostArrange(): Task | undefined {
    const host = this.#host;
    const hasStage = findStageChildren(host).length > 0;
    if (!host.shadowRoot || !host.checkVisibility()) return undefined;

    const { root, track } = this.parts;
    const scroller = host.findScroller();
    const layout = this.#choose(hasStage, scroller);
    const rowTravel = this.isHorizontal ? track.scrollWidth - track.clientWidth : 0;
    const restyle = this.#rootStyle.plan(classesOf(layout), `${pinSizes(host, scroller)}--_travel:${rowTravel}px`);
    if (!restyle) {
      // Layouts that look alike can still differ in whether they have a stage.
      this.current = layout;
      return this.#focusBox.plan(this.isWheel);
    }
    return () => {
      restyle();
      this.current = layout;
      updateAttribute(track, ROLE_ATTRIBUTE, this.isHorizontal ? 'track' : undefined);
      updateAttribute(root, ROLE_ATTRIBUTE, this.isWheel ? 'scroller' : undefined);
    };
  }

  /** The positions between which the story is pinned, if it pins at all. */
  locatePin(scroller: Scroller): Span | undefined {
    this.row = undefined;
    if (!this.current?.hasStage && !this.isHorizontal && !this.isWheel) return undefined;
    const grid = engine.boxOf(this.parts.grid, scroller);
    const start = this.isWheel ? 0 : grid.start - pinInset(this.#host.options, scroller);
    const span = { start, end: Math.max(start, grid.end - grid.viewport) };
    if (!this.isWheel) warnIfUnpinnable(this.#host, scroller);
    if (this.current?.arrangement === 'stage-only') warnIfTooShort(this.#host, scroller);
    if (this.isHorizontal) this.#followRow(span, scroller, grid.zoom);
    return span;
  }

  hostPaint(reading?: Reading): void {
    if (!reading || !this.row) return;
    const { span, sign, zoom } = this.row;
    this.#rowShift = clampTo(span, reading.position) - span.start;
    this.parts.track.scrollLeft = (this.#rowShift * sign) / zoom;
  }

  #choose(hasStage: boolean, scroller: Scroller): Layout | undefined {
    const host = this.#host;
    // An inert story, and one in an iframe that never scrolls, is plain blocks.
    if (scroller.fitsContent || host.isInert) return undefined;
    // A scroll lock may have narrowed the page.
    if (scroller.heldBy && this.current) return this.current;
    return chooseLayout({
      asked: host.options.layout,
      hasStage,
      hasSteps: host.querySelector(stepRole.selector) !== null,
      isWheel: host.options.input === 'wheel',
      isSideways: scroller.isSideways,
      width: host.clientWidth,
    });
  }

  #followRow(span: Span, scroller: Scroller, zoom: number): void {
    const { track } = this.parts;
    const sign = readingSign(track);
    this.row = { span, sign, zoom };
    // The browser scrolls the row to show focus or found text, and the page has to catch up.
    engine.listen(track, 'scroll', () => {
      const shift = track.scrollLeft * sign * zoom;
      if (Math.abs(shift - this.#rowShift) > ROW_TOLERANCE) scroller.scrollTo(span.start + shift, 'instant');
    });
  }
}

import { engine } from '../engine/engine.js';
import type { Box } from '../engine/geometry.js';
import { findScroller, smoothingOf } from '../engine/range-options.js';
import type { Scroller } from '../engine/scroller.js';
import type { Range, Reading, ScrollState } from '../engine/subject.js';
import type { FrameController } from '../kit/frame-controller.js';
import { indexSteps, ownerOf, stepRole, storyRole, type StepLink, type StoryLink } from '../kit/story-link.js';
import type { Quantity } from '../syntax/values.js';
import { clamp } from '../utilities/math.js';
import { lengthOf, type Span } from '../utilities/span.js';
import type { HostWith } from './host.js';

type Host = HostWith<StepLink['options'] & { offset: Quantity }>;

const DEFAULT_TRIGGER_LINE: Quantity = { value: 50, unit: '%' };

/** A step reads best in the middle of the viewport or, if it is too tall for that, at the top. It must be active there. */
function findRestPosition(box: Box, span: Span): number {
  const roomAbove = Math.max(0, box.viewport - lengthOf(box)) / 2;
  return Math.round(clamp(box.start - roomAbove, span.start + 1, span.end - 1));
}

/** Finds a step's range, and is the step's side of the link with its story. */
export class StepController implements FrameController, StepLink {
  readonly element: Host;
  state: ScrollState | undefined = undefined;
  /** The step's place in its story, from 0. */
  index = 0;
  #story: StoryLink | undefined = undefined;

  constructor(host: Host) {
    this.element = host;
    host.addController(this);
    stepRole.provide(host, this);
  }

  get options(): Host['options'] {
    return this.element.options;
  }

  warn(problem: string, option?: string): void {
    this.element.warn(problem, option);
  }

  /** A step is active from when its top reaches the trigger line until its bottom does. */
  locate(): Range | 'inert' {
    const { element, options } = this;
    const owner = ownerOf(element);
    const story = storyRole.linkOf(owner);
    this.#story = story;
    if (story?.isInert) return 'inert';

    const scroller = findScroller(this, story?.findStepScroller());
    const box = engine.boxOf(element, scroller);
    const line = scroller.toPixels(options.offset ?? story?.options.offset ?? DEFAULT_TRIGGER_LINE, box.viewport);
    const span = { start: box.start - line, end: this.#findEnd(box, scroller) - line };
    const isDebugged = options.debug ?? story?.options.debug;
    this.index = indexSteps(owner).get(element) ?? 0;
    return {
      scroller,
      span,
      restPosition: findRestPosition(box, span),
      triggerLines: { start: line, end: line },
      smoothing: smoothingOf(options.smooth),
      hasImmediateState: true,
      isLandmark: true,
      debugLabel: isDebugged ? `step ${options.name ?? this.index + 1}` : undefined,
    };
  }

  hostPaint(reading?: Reading): void {
    if (reading?.state === this.state) return;
    this.state = reading?.state;
    this.#story?.stepStateChanged();
  }

  /** Rounding must not leave neighbours overlapping, or apart, by a fraction of a pixel. */
  #findEnd(box: Box, scroller: Scroller): number {
    const next = this.element.nextElementSibling;
    if (!next || !stepRole.linkOf(next)) return box.end;
    const nextStart = engine.boxOf(next, scroller).start;
    const isFlush = nextStart >= box.end - 1 && nextStart < box.end + 1;
    return isFlush ? nextStart : box.end;
  }
}

import { engine } from '../../engine/engine.js';
import type { Pace } from '../../engine/place/glide.js';
import type { Spot } from '../../engine/place/journey.js';
import { isPageParsed, matchesMedia, prefersReducedMotion } from '../../engine/queries.js';
import type { DefaultRange } from '../../engine/ranges.js';
import type { Scroller } from '../../engine/scroller.js';
import { snapToStops } from '../../engine/snapping.js';
import type { Range, Reading } from '../../engine/subject.js';
import type { Task } from '../../engine/tasks.js';
import type { Size } from '../../frames/source.js';
import type { FrameController } from '../../kit/frame-controller.js';
import { PartStyle, pinInset, pinSizes, warnIfTooShort, warnIfUnpinnable } from '../../story/pinning.js';
import { PrintController } from '../../story/print-controller.js';
import type { Curve } from '../../syntax/easing.js';
import { fractionAt, positionAt, scrollablePart, widen } from '../../utilities/span.js';
import { adoptPageStyles } from '../page-styles.js';
import type { Fit, FrameSequenceOptions } from './options.js';
import { curveOf, progressAt, restFractions } from './playback.js';
import { NOTHING_WANTED, type SequencePlayer, type Wanted } from './sequence-player.js';
import type { SequenceView } from './sequence-view.js';
import { StillsController } from './stills-controller.js';

/** What a measurement found out about a sequence. */
interface SequencePlan {
  range: Range;
  /** There are none while the sequence has no source that it can use. */
  urls: string[] | undefined;
  /** From progress to a fraction of the frames. */
  curve: Curve;
  scaleToFit: Wanted['scaleToFit'];
}

/** Lays a sequence out, finds its range, and tells its player which frame the scroll position calls for. */
export class SequenceController implements FrameController {
  readonly #host: FrameSequenceOptions;
  readonly #view: SequenceView;
  readonly #player: SequencePlayer;
  readonly #rootStyle: PartStyle;
  readonly #stills: StillsController;
  #posterUrl?: string;
  #plan?: SequencePlan;
  #isNewlyMeasured = false;
  /** A `goTo` that waits for the frames to be counted. */
  #pendingGoTo?: { frame: number; pace: Pace };

  constructor(host: FrameSequenceOptions, view: SequenceView, player: SequencePlayer) {
    this.#host = host;
    this.#view = view;
    this.#player = player;
    this.#rootStyle = new PartStyle(view.root);
    this.#stills = new StillsController(host, view, player);
    host.addController(this);
    new PrintController(host, (undos) => view.prepareForPrint(undos));
  }

  hostArrange(): Task | undefined {
    const { options } = this.#host;
    const { fit = 'cover', position = 'center' } = options;
    adoptPageStyles(this.#host);
    const scroller = this.#host.findScroller();
    this.#posterUrl = this.#view.slotChildren();
    this.#isNewlyMeasured = true;
    const variables = `${pinSizes(this.#host, scroller)}--_fit:${fit};--_position:${position}`;
    return this.#rootStyle.plan(this.#chooseClasses(scroller).join(' '), variables);
  }

  locate(): Range {
    const host = this.#host;
    const { fit = 'cover', easing, snap, snapDuration, snapEasing } = host.options;
    const { isPinned } = this.#view;
    const range = host.findRange(isPinned ? this.#whilePinned : undefined);
    const { scroller } = range;
    if (isPinned) {
      warnIfUnpinnable(host, scroller);
      warnIfTooShort(host, scroller);
    }
    // One in a stage, or fixed behind the page, only follows what the reader is reading.
    range.isLandmark = Number.isFinite(range.visible.end) && !engine.surroundingsOf(host).stageHost;
    const onScreen = range.visible;
    // Frames are decoded from a screen away.
    range.visible = widen(range.visible, scroller.viewport);

    const box = this.#view.measureStage();
    // The query stops matching when the window moves to a screen of another density, which has the box measured again.
    matchesMedia(`(resolution:${devicePixelRatio}x)`);
    const rests = restFractions(this.#player.count, snap);
    const plan: SequencePlan = {
      range,
      urls: this.#chooseUrls(),
      curve: curveOf(easing),
      scaleToFit: (natural) => scaleToFit(natural, box, fit),
    };
    if (snap) {
      snapToStops(scroller, {
        findStops: () => rests.map((fraction) => positionOf(this.#plan ?? plan, fraction)),
        pace: { duration: snapDuration, easing: snapEasing },
      });
    }
    this.#stills.locate({
      scroller,
      onScreen,
      rests,
      fractionAt: (position) => plan.curve(fractionAt(scrollablePart(range.span, scroller.max), position)),
      hasPoster: this.#posterUrl !== undefined,
    });
    this.#plan = plan;
    return range;
  }

  hostPaint(reading?: Reading): void {
    if (!reading) this.#player.setSource(undefined);
    else if (this.#isNewlyMeasured) this.#player.setSource(this.#plan?.urls);
    this.#isNewlyMeasured = false;
    this.#player.play(this.#findWanted(reading));
    this.#stills.paint(reading);

    const pending = this.#pendingGoTo;
    if (pending && this.#player.count > 0) {
      this.#pendingGoTo = undefined;
      this.goTo(pending.frame, pending.pace);
    }
  }

  goTo(frame: number, pace: Pace): void {
    const { count } = this.#player;
    if (this.#plan && count > 0) {
      engine.travel({ ...pace, find: () => this.#findSpot(frame / (count - 1)) });
    } else {
      this.#pendingGoTo = { frame, pace };
      engine.invalidate();
    }
  }

  #findSpot(fraction: number): Spot | undefined {
    const plan = this.#plan;
    return plan && { scroller: plan.range.scroller, position: positionOf(plan, fraction) };
  }

  #chooseClasses(scroller: Scroller): string[] {
    const host = this.#host;
    // An inert sequence, and one in an iframe that never scrolls, is a plain block.
    const isPlain = host.isInert || scroller.fitsContent;
    const classes: string[] = [];
    if (engine.surroundingsOf(host).stageHost) {
      classes.push('filling');
    } else if (!isPlain && !host.options.unpinned) {
      classes.push('pinned', 'scene');
      if (scroller.isSideways) classes.push('sideways');
    }
    if (this.#posterUrl) classes.push('has-poster');
    if (!isPlain && (!prefersReducedMotion() || this.#stills.doLayersTakeTurns(scroller))) classes.push('stacked');
    return classes;
  }

  readonly #whilePinned: DefaultRange = ({ box }) => {
    const inset = pinInset(this.#host.options, this.#host.findScroller());
    const start = box.start - inset;
    return {
      span: { start, end: Math.max(start, box.end - box.viewport) },
      triggerLines: { start: inset, end: box.viewport },
    };
  };

  #chooseUrls(): string[] | undefined {
    const { src, srcPortrait, frames } = this.#host.options;
    // An unreadable count has had its warning.
    if (this.#host.frames && !frames) return undefined;
    // The poster may not have been parsed yet.
    if (!src && !this.#posterUrl && !isPageParsed()) return undefined;
    if (srcPortrait && matchesMedia('(orientation:portrait)')) return srcPortrait;
    return src ?? [this.#posterUrl ?? ''];
  }

  #findWanted(reading?: Reading): Wanted {
    if (!this.#plan) return NOTHING_WANTED;
    const { scaleToFit } = this.#plan;
    const { keepAhead, keepBehind } = this.#host.options;
    const fraction = this.#findFraction(this.#plan, reading);
    return { fraction, scaleToFit, showsStills: this.#stills.isStill, keepAhead, keepBehind };
  }

  #findFraction({ curve }: SequencePlan, reading?: Reading): number | undefined {
    // Asking for the first frame opens the source, which counts the frames for a `goTo` from far away.
    if (!reading?.isNear) return this.#pendingGoTo ? 0 : undefined;
    return this.#stills.fractionFor(curve(reading.progress));
  }
}

/** The scroll position at which a fraction of the frames is reached. */
function positionOf({ range, curve }: SequencePlan, fraction: number): number {
  return positionAt(scrollablePart(range.span, range.scroller.max), progressAt(curve, fraction));
}

/** How much `object-fit` scales a picture by in a box, at most. */
function scaleToFit(natural: Size, box: Size, fit: Fit): number {
  if (fit === 'none' || fit === 'scale-down') return 1;
  const across = box.width / natural.width;
  const down = box.height / natural.height;
  return fit === 'contain' ? Math.min(across, down) : Math.max(across, down);
}

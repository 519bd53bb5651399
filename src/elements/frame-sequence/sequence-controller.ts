import { around } from '../../engine/engine.js';
import { isCalm, isParsed, matches } from '../../engine/queries.js';
import { findScroller, isInert, resolveRange, type DefaultRange } from '../../engine/ranges.js';
import { scrollToPosition } from '../../engine/scroller.js';
import { snap } from '../../engine/snapping.js';
import { along, cut, widen } from '../../engine/spans.js';
import type { Range, Task } from '../../engine/types.js';
import type { FrameRequest } from '../../frames/frame-cache.js';
import { nearest } from '../../frames/frame-order.js';
import type { Curve } from '../../syntax/easing.js';
import { adoptPageStyles } from '../base/page-styles.js';
import { dress, pinInset, pinSizes, warnIfUnpinnable } from '../base/pinning.js';
import type { Behaviour } from '../base/scroll-element.js';
import type { FrameSequence } from './frame-sequence.js';
import { curveOf, invert, restFractions } from './playback.js';
import { createReel, type Reel } from './reel.js';
import type { SequenceOptions } from './syntax.js';
import { createView } from './view.js';

export interface SequenceBehaviour extends Behaviour, Reel {
  goTo(frame: number, behavior?: ScrollBehavior): void;
}

export function behaveAsSequence(options: SequenceOptions): SequenceBehaviour {
  const element = options.element as FrameSequence;
  const view = createView(element);
  const [frame, stage, adopt] = view;
  const reel = createReel(options, view);
  let posterUrl: string | undefined;
  let urls: string[] | undefined;
  let range: Range;
  let curve: Curve;
  let stills: number[] | false;
  let scale: FrameRequest['scaleToFit'];
  let isMeasured = false;
  /** A `goTo` that waits for the frames to be counted. */
  let journey: Task | undefined;

  const positionOf = (fraction: number): number => along(cut(range.span, range.scroller.max), invert(curve, fraction));

  return {
    ...reel,

    arrange() {
      adoptPageStyles(element);
      const scroller = findScroller(options);
      const { fit = 'cover', position = 'center' } = options;
      const isPlain = isInert(options) || scroller.fitted;
      const pinned = `pinned scene${scroller.sideways ? ' sideways' : ''}`;
      const mode = around(element).host ? 'filling' : isPlain || options.unpinned ? '' : pinned;
      posterUrl = adopt();
      isMeasured = true;
      return dress(
        frame,
        `${mode}${posterUrl ? ' posted' : ''}${isPlain || isCalm() ? '' : ' lively'}`,
        `${pinSizes(options, scroller)}--_fit:${fit};--_position:${position}`,
      );
    },

    locate() {
      const { src, srcPortrait, fit = 'cover' } = options;
      const isPinned = frame.matches('.pinned');
      const whilePinned: DefaultRange = ([top, bottom, viewport]) => {
        const inset = pinInset(options, findScroller(options));
        return [
          [top - inset, Math.max(top - inset, bottom - viewport)],
          [inset, viewport],
        ];
      };
      const { scroller, seen } = (range = resolveRange(options, isPinned ? whilePinned : undefined));
      const [across, down] = [stage.clientWidth, stage.clientHeight].map((size) => size * devicePixelRatio || Infinity);
      const rests = restFractions(reel.count(), options.snap);
      if (isPinned) warnIfUnpinnable(element, scroller);
      // The query stops matching when the window moves to a screen of another density.
      matches(`(resolution:${devicePixelRatio}x)`);
      range.seen = widen(seen, scroller.viewport);
      curve = curveOf(options.easing);
      stills = isCalm() && rests;
      scale = ({ width, height }) =>
        /none|down/.test(fit) ? 1 : Math[fit === 'contain' ? 'min' : 'max'](across / width, down / height);
      if (options.snap) snap(scroller, () => rests.map(positionOf));
      // An unreadable count has had its warning, and the poster may not have been parsed yet.
      const isUsable = (options.frames || !element.frames) && (src || posterUrl || isParsed());
      urls = isUsable
        ? ((srcPortrait && matches('(orientation:portrait)') ? srcPortrait : src) ?? [posterUrl ?? ''])
        : undefined;
      return range;
    },

    paint(reading) {
      if (isMeasured || !reading) reel.load(reading && urls);
      isMeasured = false;
      const fraction = reading?.near ? curve(reading.progress) : journey && 0;
      reel.play(stills && fraction ? (nearest(fraction, stills) ?? 0) : fraction, scale, !!stills);
      if (reel.count()) journey = void journey?.();
    },

    goTo(index, behavior) {
      const go = (): void => scrollToPosition(range.scroller, positionOf(index / (reel.count() - 1)), behavior);
      if (reel.count()) return go();
      journey = go;
      element.requestUpdate();
    },
  };
}

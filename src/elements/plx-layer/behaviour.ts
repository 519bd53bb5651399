import { create, publish } from '../../engine/dom.js';
import { after } from '../../engine/engine.js';
import { isCalm } from '../../engine/queries.js';
import { isInert } from '../../engine/ranges.js';
import { countLeading, within } from '../../engine/spans.js';
import type { Reading } from '../../engine/types.js';
import { createPlayer } from '../../motion/player.js';
import { adoptPageStyles } from '../base/page-styles.js';
import type { Behaviour } from '../base/scroll-element.js';
import { planLayer, type LayerPlan } from './plan.js';
import type { PlxLayer } from './plx-layer.js';
import { segmentName } from './segments.js';
import type { LayerOptions } from './syntax.js';

export function behaveAsLayer(options: LayerOptions): Behaviour {
  const element = options.element as PlxLayer;
  const player = createPlayer();
  const isMarquee = (): boolean => /marquee/i.test(element.effect!);
  let slot: HTMLElement | undefined;
  let plan: LayerPlan | undefined;
  /** How many segments had begun when the animations were made; -1 while there are none. */
  let madeFor = -1;
  /** The position that `freeze` holds. */
  let held: number | undefined;
  /** The reading that the layer follows. The engine keeps it up to date, also in frames without a paint. */
  let followed: Reading | undefined;

  return {
    shadow: (isInline) => (isInline || options.cover || isMarquee()) && (slot = create('slot')),

    arrange() {
      adoptPageStyles(element, options.cover);
      const runs = isMarquee() && !isCalm() && !isInert(options);
      const className = options.cover ? 'cover' : runs ? 'marquee' : '';
      held = followed?.position ?? held;
      plan = followed = undefined;
      madeFor = -1;
      return slot && className !== slot.className && (() => (slot!.className = className));
    },

    locate: () => (plan = planLayer(options, slot!)).range,

    paint(reading) {
      if (!plan || !reading) {
        publish(element, 'segment');
        return player.stop();
      }
      const { range, tracks, segments, onScreen } = plan;
      const { scroller, smooth, once } = range;
      const { freeze, repeat } = options;
      const reached = reading.state !== 'before';
      const position = freeze ? (held ??= reading.position) : (followed = reading).position;
      const begun = countLeading(segments, ({ span }) => span[0] <= position);
      if (segments.length) publish(element, 'segment', segmentName(segments, begun, position));
      // Making or ending an animation spoils the layout, so that waits until every layer has read its own style.
      if (!reading.near) {
        madeFor = -1;
        // Out of sight there is nothing to play: a layer on a clock is simply at one end.
        return after('paint', () => player.stop(freeze ? undefined : reached ? Infinity : 0));
      }
      const isOnScreen = within(onScreen, scroller.position);
      const isIdle = freeze || (reached && repeat === Infinity && !isOnScreen);
      const seek = (): boolean => player.seek(position, isIdle ? 0 : reached ? 1 : -1);
      if (begun === madeFor) return seek() && !segments.length;
      madeFor = begun;
      // The first track to name a property has it: the last segment begun, or else the first to come.
      const ordered = [...tracks, ...segments.slice(0, begun).reverse(), ...segments.slice(begun)];
      // In WebKit a new animation on a scroll timeline does nothing for a frame, which on screen would be a flash.
      const wouldFlash = isOnScreen && /Apple/.test(navigator.vendor);
      after('paint', player.prepare(ordered, !(smooth || once || freeze || wouldFlash) && scroller));
      after('paint', seek);
    },
  };
}

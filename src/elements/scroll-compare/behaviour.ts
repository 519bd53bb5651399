import { create, publish } from '../../engine/dom.js';
import { warn, watch } from '../../engine/engine.js';
import { isCalm, isParsed } from '../../engine/queries.js';
import { isInert, resolveRange } from '../../engine/ranges.js';
import { clamp } from '../../engine/spans.js';
import { createSvg } from '../../utilities/svg.js';
import { between } from '../base/default-range.js';
import { dress } from '../base/pinning.js';
import type { Behaviour } from '../base/scroll-element.js';
import { listenForSliding } from './slider.js';
import type { CompareOptions } from './syntax.js';

const PASSING = between([0.5, 0.75], [0.5, 0.25]);

export function behaveAsCompare(options: CompareOptions): Behaviour {
  const { element } = options;
  const slots = ['before', 'after'].map((id) => create('slot', { id, part: id }));
  const rest = create('slot');
  const arrows = createSvg('svg', { viewBox: '0 0 36 36' }, createSvg('path', { d: 'M15 12v12l-7-6zm6 0v12l7-6z' }));
  const handle = create('div', { id: 'handle', part: 'handle', role: 'slider', tabindex: '0' }, arrows);
  const frame = create('div', { id: 'frame' }, ...slots, handle);
  const isVertical = (): boolean => options.orientation === 'vertical';
  let edge = 0.5;
  /** The edge that scrolling last asked for. The reader's own choice holds until this changes. */
  let scrolled: number | undefined;
  let isStill = false;

  const show = (next: number): void => {
    edge = clamp(next, 0, 1);
    frame.style.setProperty('--_at', `${edge * 100}%`);
    publish(handle, 'aria-valuenow', `${Math.round(edge * 100)}`);
  };
  listenForSliding(frame, handle, isVertical, (to) => show(to(edge)));
  // Slots by name would mean changing the author's nodes.
  element.attachShadow({ mode: 'open', slotAssignment: 'manual' }).append(frame, rest);

  return {
    arrange() {
      // A CMS puts breaks and empty paragraphs between the two.
      const children = watch(() => [...element.childNodes] as Element[]).filter(
        (node) => node.nodeType < Node.CDATA_SECTION_NODE && !node.matches?.('br,p:empty'),
      );
      const pair = children.filter((node) => node instanceof Element).slice(0, 2);
      if (pair.length < 2 && isParsed()) warn(element, 'expected two children to compare');
      slots.forEach((slot, i) => slot.assign(...pair.slice(i, i + 1)));
      rest.assign(...children.filter((node) => !pair.includes(node)));
      publish(handle, 'aria-label', options.label ?? 'How much of the second picture shows');
      publish(handle, 'aria-orientation', options.orientation);
      const write = dress(frame, pair.length < 2 || isInert(options) ? '' : `wiping ${options.orientation ?? ''}`, '');
      return (
        write &&
        (() => {
          write();
          show(edge);
        })
      );
    },

    locate() {
      const range = resolveRange(options, PASSING);
      isStill = isCalm() || !!range.scroller.fitted || !range.scroller.max;
      return range;
    },

    paint(reading) {
      const wanted = reading && !isStill ? reading.progress : 0.5;
      if (wanted !== scrolled) show((scrolled = wanted));
    },
  };
}

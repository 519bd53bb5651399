import { create } from '../../engine/dom.js';
import { warn, watch } from '../../engine/engine.js';
import { isCalm, isParsed } from '../../engine/queries.js';
import { resolveRange } from '../../engine/ranges.js';
import { along, clamp } from '../../engine/spans.js';
import { readCountedText, type CountedText } from '../../syntax/counted-text.js';
import { quote } from '../../syntax/problems.js';
import { createClock } from '../base/clock.js';
import { between } from '../base/default-range.js';
import { languageOf } from '../base/language.js';
import type { Behaviour } from '../base/scroll-element.js';
import type { CounterOptions } from './syntax.js';

const RISING = between([0, 0.9], [0, 0.55]);

function findCount({ element, to, locale }: CounterOptions, text: string): CountedText | undefined {
  const language = locale ?? languageOf(element);
  const typed = readCountedText(text, language);
  if (to === undefined) return typed;
  if (typed && !locale) return { ...typed, value: to };
  const digits = Math.min(20, `${to}`.split('.')[1]?.length ?? 0);
  const { format } = new Intl.NumberFormat(language, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return { value: to, write: (value) => text.replace(typed ? /[-−]?\d([\d.,'’\s]*\d)?/ : /^/, format(value)) };
}

export function behaveAsCounter(options: CounterOptions): Behaviour {
  const { element } = options;
  const slot = create('slot');
  const final = create('span', { id: 'final' }, slot);
  const now = create('span', { id: 'now', part: 'number', 'aria-hidden': 'true' });
  const frame = create('span', { id: 'frame' }, final, now);
  let count: CountedText | undefined;
  let isStill = true;
  /** How far the count has got, and where the clock is taking it. */
  let [fraction, goal] = [0, 0];
  let finalText: string | undefined;

  const show = (next: number): void => {
    fraction = next;
    const eased = options.duration ? 1 - (1 - next) ** 3 : next;
    const text = count && next < 1 ? count.write(along([options.from ?? 0, count.value], eased)) : '';
    if (text !== now.textContent) now.textContent = text;
    frame.classList.toggle('counting', !!text);
  };
  const [startClock, stopClock] = createClock((elapsed) => {
    show(clamp(fraction + (elapsed / options.duration!) * (goal ? 1 : -1), 0, 1));
    return fraction !== goal;
  });

  return {
    shadow: () => frame,

    arrange() {
      const text = watch(() => element.textContent).trim();
      count = findCount(options, text);
      if (!count && text && isParsed()) warn(element, `expected a number in its text, or a "to", not ${quote(text)}`);
      const wanted = options.to === undefined ? undefined : count?.write(count.value);
      return wanted !== finalText && (() => final.replaceChildren((finalText = wanted) ?? slot));
    },

    locate() {
      const range = resolveRange(options, RISING);
      isStill = isCalm() || !!range.scroller.fitted || !(range.scroller.max || options.duration);
      return range;
    },

    paint(reading) {
      goal = reading?.state === 'before' ? 0 : 1;
      if (reading?.near && options.duration && !isStill) {
        show(fraction);
        if (fraction !== goal) startClock();
        return;
      }
      stopClock();
      show(!reading || isStill ? 1 : options.duration ? goal : reading.progress);
    },
  };
}

import { create } from '../../engine/dom.js';
import { watch } from '../../engine/engine.js';
import { isCalm, matches } from '../../engine/queries.js';
import { resolveRange } from '../../engine/ranges.js';
import { clamp } from '../../engine/spans.js';
import type { Task } from '../../engine/types.js';
import { between } from '../base/default-range.js';
import { languageOf } from '../base/language.js';
import type { Behaviour } from '../base/scroll-element.js';
import { adoptInks, inkOf } from './inks.js';
import type { TextOptions } from './syntax.js';
import { FIND_STARTS, readPassage, type Passage } from './units.js';

const WHILE_READ = between([0, 0.85], [1, 0.5]);
const DEFAULT_DIM = 0.25;

export function behaveAsText(options: TextOptions): Behaviour {
  const { element } = options;
  const erasers: Task[] = [];
  let passage: Passage;
  let starts: number[] | undefined;
  /** The colour of each piece before it is revealed. */
  let dimColours: string[];
  let litColour: string;
  let isStill: boolean;
  /** How much of the text is revealed. */
  let shown: number | undefined;

  const findColours = (): string[] => {
    const style = getComputedStyle(element);
    const variable = (name: string): string => style.getPropertyValue(name).trim();
    const dim = options.dim ?? parseFloat(variable('--text-dim') || `${DEFAULT_DIM}`);
    // Browsers disagree on what variables and `currentcolor` mean in a highlight, so it gets plain colours.
    return [
      options.color?.replace(/^var\( ?(--[^ ,)]+) ?,?(.*)\)$/, (_, name: string, or: string) => variable(name) || or) ??
        variable('--text-color'),
      ...passage.pieces.map(
        ({ node }) =>
          `color-mix(in srgb, ${getComputedStyle(node.parentElement ?? element).color} ${dim * 100}%, transparent)`,
      ),
    ];
  };

  const mark = (colour: string, node: Text, startOffset: number, endOffset: number): void => {
    if (!colour || startOffset === endOffset) return;
    const range = new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset });
    inkOf(colour).add(range);
    erasers.push(() => inkOf(colour).delete(range));
  };

  const lengthAt = (progress: number): number => {
    if (isStill || progress === 1) return Infinity;
    if (!progress) return 0;
    starts ??= FIND_STARTS[options.by ?? 'word'](passage, languageOf(element));
    return starts[Math.round(progress * starts.length)] ?? Infinity;
  };

  return {
    shadow: (isInline) => isInline && create('slot'),

    locate() {
      const range = resolveRange(options, WHILE_READ);
      passage = readPassage(element);
      watch(() => [element.textContent, ...passage.pieces.map(({ node }) => node.isConnected)]);
      matches('(prefers-color-scheme:dark)');
      [litColour, ...dimColours] = watch(findColours);
      isStill = isCalm() || !!range.scroller.fitted || !range.scroller.max;
      starts = shown = undefined;
      return range;
    },

    paint(reading) {
      const length = reading && passage && CSS.highlights ? lengthAt(reading.progress) : undefined;
      if (length === shown && length !== undefined) return;
      shown = length;
      for (const erase of erasers.splice(0)) erase();
      if (length === undefined) return;
      adoptInks(element.getRootNode());
      passage.pieces.forEach(({ node, start }, i) => {
        const cut = clamp(length - start, 0, node.length);
        mark(litColour, node, 0, cut);
        mark(dimColours[i], node, cut, node.length);
      });
    },
  };
}

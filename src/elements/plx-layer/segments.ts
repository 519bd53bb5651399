import { boxOf } from '../../engine/engine.js';
import { parseSelector, selectOne } from '../../engine/queries.js';
import { pixels, warnIfEmpty, warnIfMissing } from '../../engine/ranges.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Span } from '../../engine/spans.js';
import type { Key } from '../../syntax/declarations.js';
import type { Mark } from '../../syntax/parallax-data.js';
import { quote, readEach } from '../../syntax/problems.js';
import type { LayerOptions } from './syntax.js';

export interface PlacedSegment {
  span: Span;
  keys: Key[];
  name?: string;
}

/** Resolves a react-plx list to scroll positions, in order of start. */
export function placeSegments(options: LayerOptions, scroller: Scroller): PlacedSegment[] {
  const { element, parallaxData = [] } = options;
  return readEach(
    parallaxData,
    ([marks, hasEnd, keys, name]) => {
      const [start, startOffset, end, endOffset] = marks.map((mark: Mark, i) => {
        if (Array.isArray(mark)) return pixels(mark, scroller.max, scroller);
        const found = mark === 'self' ? element : selectOne(element, parseSelector(mark as string));
        warnIfMissing(options, 'parallaxData', found, quote(mark));
        const [first, last, viewport] = found ? boxOf(found, scroller) : [NaN, NaN, NaN];
        return i && !hasEnd ? last - first : first - viewport;
      });
      const span: Span = [start + startOffset, (hasEnd ? 0 : start + startOffset) + end + endOffset];
      if (span[1] < span[0]) warnIfEmpty(options, 'parallaxData', scroller);
      return span[1] >= span[0] ? { span, keys, name } : [];
    },
    (problem) => options.warn('parallaxData', problem),
  ).sort((a, b) => a.span[0] - b.span[0]);
}

/** The value of a layer's `segment` attribute, when `begun` segments have started. */
export function segmentName(segments: PlacedSegment[], begun: number, position: number): string | false {
  const name = (i: number): string => `${segments[i].name ?? i}`;
  const running = segments.findLastIndex(({ span }, i) => i < begun && position <= span[1]);
  return running >= 0
    ? name(running)
    : begun > 0 && begun < segments.length && `between-${name(begun - 1)}-and-${name(begun)}`;
}

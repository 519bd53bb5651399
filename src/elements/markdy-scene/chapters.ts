import { clamp, type Span } from '../../engine/spans.js';
import { curveThrough } from '../../scene/curves.js';
import type { Scene } from '../../scene/types.js';
import { foldName } from '../../syntax/file-text.js';
import type { PlacedStep } from '../base/placed-steps.js';

/**
 * The time for each scroll position, such that each chapter plays during the step of its name and while the stage is
 * pinned. When `isStill`, a chapter shows its end throughout. There is none if no names match.
 */
export function followChapters(
  { chapters, meta }: Scene,
  steps: PlacedStep[],
  pinned: Span,
  isStill: boolean,
): ((position: number) => number) | undefined {
  const named = new Map(chapters.map((chapter) => [foldName(chapter.name), chapter]));
  const knots = steps.flatMap(({ name, range }) => {
    const chapter = named.get(foldName(name));
    if (!chapter) return [];
    const [start, end] = range.span.map((position) => clamp(position, ...pinned));
    const [from, to] = end > start ? [start, end] : range.span;
    return [
      [from, isStill ? chapter.end : chapter.start],
      [to, chapter.end],
    ];
  });
  if (!knots.length) return undefined;
  if (isStill) return (position) => (knots.findLast(([at]) => at <= position) ?? knots[0])[1];
  if (pinned[0] < knots[0][0]) knots.unshift([pinned[0], 0]);
  if (pinned[1] > knots.at(-1)![0]) knots.push([pinned[1], meta.duration]);
  const positions = knots.map(([position]) => position);
  const curve = curveThrough(knots.map(([at, value]) => ({ at, value })));
  return (position) => curve(clamp(position, positions[0], positions.at(-1)!)) || 0;
}

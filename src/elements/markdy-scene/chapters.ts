// A chapter of a script plays during the story's step of the same name.
import type { PlacedStep, Span } from '../../kit/index.js';
import { curveThrough, type Curve, type CurvePoint } from '../../scene/curves.js';
import type { SceneStills } from '../../scene/stills.js';
import type { Scene } from '../../scene/types.js';
import { foldName } from '../../syntax/file-text.js';
import { clampTo, fractionAt, lengthOf, union } from '../../utilities/span.js';

/** A chapter, and the scroll positions over which it plays. */
interface PlacedChapter {
  /** In seconds. */
  chapter: Span;
  span: Span;
}

/** The part of a step during which the stage is pinned, or the whole step if there is no such part. */
function partWhilePinned(step: Span, pinned: Span): Span {
  const part = { start: clampTo(pinned, step.start), end: clampTo(pinned, step.end) };
  return lengthOf(part) > 0 ? part : step;
}

function placeChapters({ chapters }: Scene, steps: PlacedStep[], pinned: Span): PlacedChapter[] {
  const chaptersByName = new Map(chapters.map((chapter) => [foldName(chapter.name), chapter]));
  return steps.flatMap(({ name, range }) => {
    const chapter = chaptersByName.get(foldName(name));
    return chapter ? { chapter, span: partWhilePinned(range.span, pinned) } : [];
  });
}

/** The time passes evenly within each chapter, and so does the time before, between and after them. */
function playThrough(placed: PlacedChapter[], reach: Span, pinned: Span, duration: number): Curve {
  const points: CurvePoint[] = placed.flatMap(({ chapter, span }) => [
    { at: span.start, value: chapter.start },
    { at: span.end, value: chapter.end },
  ]);
  if (pinned.start < reach.start) points.unshift({ at: pinned.start, value: 0 });
  if (pinned.end > reach.end) points.push({ at: pinned.end, value: duration });
  const curve = curveThrough(points);
  const covered = union(reach, pinned);
  // Two points at one position leave the curve with no value there.
  return (position) => curve(clampTo(covered, position)) || 0;
}

/** The time for each scroll position, or nothing if no chapter has the name of a step. */
export function followChapters(scene: Scene, steps: PlacedStep[], pinned: Span): Curve | undefined {
  const placed = placeChapters(scene, steps, pinned);
  const first = placed.at(0);
  const last = placed.at(-1);
  if (!first || !last) return undefined;
  return playThrough(placed, { start: first.span.start, end: last.span.end }, pinned, scene.meta.duration);
}

/** Where no chapter has the name of a step, each step has the part of the scene that would play while it is read. */
function shareOut({ meta }: Scene, steps: PlacedStep[], pinned: Span): PlacedChapter[] {
  const timeAt = (position: number): number => fractionAt(pinned, position) * meta.duration;
  return steps.map(({ range: { span } }, index) => {
    const end = steps.at(index + 1)?.range.span.start ?? Infinity;
    return { chapter: { start: timeAt(span.start), end: timeAt(end) }, span };
  });
}

/** As `followChapters`, but each step shows one still throughout. There is nothing if there are no steps. */
export function followStills(scene: Scene, steps: PlacedStep[], pinned: Span, stills: SceneStills): Curve | undefined {
  const named = placeChapters(scene, steps, pinned);
  const placed = named.length > 0 ? named : shareOut(scene, steps, pinned);
  const times = placed.map(({ chapter, span }) => ({ from: span.start, time: stills.fullestMoment(chapter) }));
  const first = times.at(0);
  return first && ((position) => (times.findLast(({ from }) => from <= position) ?? first).time);
}

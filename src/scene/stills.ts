// Chooses the moment that stands for a scene, or for a part of one, where nothing moves.
import type { Span } from '../utilities/span.js';
import { durationOf } from './event-timing.js';
import type { Point } from './point.js';
import type { AnimatedActor, Timeline } from './timeline.js';
import type { Scene, SceneMeta } from './types.js';

/** The point at the middle of the view, and the zoom. */
export interface View {
  place: Point;
  scale: number;
}

/** Only so many moments are compared, since a script can have 100,000 events. */
const MOST_MOMENTS = 200;
/** An actor's place is its top left corner, so one that is this far past the top or the left edge still shows. */
const ACTOR_REACH = 60;

export function cameraView({ camera }: Timeline, time: number): View {
  return { place: camera.place.at(time), scale: camera.scale.at(time) };
}

function wholeView({ width, height }: SceneMeta): View {
  return { place: { x: width / 2, y: height / 2 }, scale: 1 };
}

function isInView(actor: AnimatedActor, time: number, view: View, meta: SceneMeta): boolean {
  if (actor.opacity.at(time) < 0.5 || actor.scale.at(time) === 0) return false;
  // A caption ignores the camera.
  const { place: centre, scale } = actor.declaration.type === 'caption' ? wholeView(meta) : view;
  const place = actor.place.at(time);
  const fits = (distance: number, size: number): boolean => {
    const half = size / 2 / scale;
    return distance > -half - ACTOR_REACH && distance < half;
  };
  return fits(place.x - centre.x, meta.width) && fits(place.y - centre.y, meta.height);
}

export class SceneStills {
  readonly #scene: Scene;
  readonly #timeline: Timeline;

  constructor(scene: Scene, timeline: Timeline) {
    this.#scene = scene;
    this.#timeline = timeline;
  }

  /** The last moment of a span of time at which as many actors are on the scene as ever are. */
  fullestMoment(span: Span): number {
    const countAt = (time: number): number => this.#countInView(time, this.#widestView(time));
    let best = { time: span.end, count: countAt(span.end) };
    for (const time of this.#findMoments(span)) {
      const count = countAt(time);
      if (count > best.count) best = { time, count };
    }
    return best.time;
  }

  /** What is printed. */
  overview(): { time: number; view: View } {
    const time = this.fullestMoment({ start: 0, end: this.#scene.meta.duration });
    return { time, view: this.#widestView(time) };
  }

  /** The camera is left out, unless it shows more than the scene's own box does. */
  #widestView(time: number): View {
    const camera = cameraView(this.#timeline, time);
    const whole = wholeView(this.#scene.meta);
    return this.#countInView(time, camera) > this.#countInView(time, whole) ? camera : whole;
  }

  #countInView(time: number, view: View): number {
    return [...this.#timeline.actors.values()].filter((actor) => isInView(actor, time, view, this.#scene.meta)).length;
  }

  /** The times at which events start and end, the latest first. */
  #findMoments({ start, end }: Span): number[] {
    const edges = this.#scene.events.flatMap((event) => [event.time, event.time + durationOf(event)]);
    const moments = [...new Set(edges)].filter((time) => time >= start && time < end).sort((a, b) => b - a);
    const stride = Math.ceil(moments.length / MOST_MOMENTS);
    return moments.filter((_, index) => index % stride === 0);
  }
}

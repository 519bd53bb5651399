// The actions that change where an actor is.
import { interpolate } from '../utilities/math.js';
import type { ActorTracks } from './actor-tracks.js';
import { curveThrough, evenCurveThrough } from './curves.js';
import { toPoint, type Point } from './point.js';
import { SIDES, type SceneEvent, type SceneMeta, type Side } from './types.js';

/** A jump follows a parabola. This is how far along it the actor is, from -1 at take-off to 1 at landing. */
const JUMP_PHASE = curveThrough([
  { at: 0, value: -1 },
  { at: 0.1, value: -1 },
  { at: 0.45, value: 0 },
  { at: 0.88, value: 1 },
  { at: 1, value: 1 },
]);

/** The actor crouches before a jump and after it, and is stretched at the top. */
const JUMP_STRETCH = curveThrough([
  { at: 0, value: 1 },
  { at: 0.1, value: 0.9 },
  { at: 0.45, value: 1.1 },
  { at: 0.88, value: 0.9 },
  { at: 1, value: 1 },
]);

/** The height of a bounce, as a fraction of the one before. */
const BOUNCE_DECAY = 0.55;

/** A parabola that is 0 at both ends and `height` half-way. */
function arch(height: number, progress: number): number {
  return 4 * progress * (1 - progress) * height;
}

/** A point level with the given one, a whole scene's length beyond one side. */
function outsideScene({ x, y }: Point, side: Side, { width, height }: SceneMeta): Point {
  switch (side) {
    case 'left':
      return { x: -width, y };
    case 'right':
      return { x: 2 * width, y };
    case 'top':
      return { x, y: -height };
    case 'bottom':
      return { x, y: 2 * height };
  }
}

/** How far the middle of a path is from the middle of the straight line between its ends. */
function bendOf({ params }: SceneEvent, from: Point, to: Point): Point {
  if (!params.via) return { x: 0, y: 0 };
  const via = toPoint(params.via);
  return { x: via.x - (from.x + to.x) / 2, y: via.y - (from.y + to.y) / 2 };
}

function travel({ place }: ActorTracks, event: SceneEvent, from: Point, to: Point): void {
  const bend = bendOf(event, from, to);
  place.add(event, (progress) => ({
    x: interpolate(from.x, to.x, progress) + arch(bend.x, progress),
    y: interpolate(from.y, to.y, progress) + arch(bend.y, progress),
  }));
}

export function move(actor: ActorTracks, event: SceneEvent): void {
  const { to } = event.params;
  const from = actor.place.final;
  actor.home = Array.isArray(to) ? toPoint(to) : from;
  travel(actor, event, from, actor.home);
}

/** Where an `enter` event starts. */
export function entryPoint({ home }: ActorTracks, event: SceneEvent, meta: SceneMeta): Point {
  return outsideScene(home, event.params.from ?? 'left', meta);
}

export function enter(actor: ActorTracks, event: SceneEvent, meta: SceneMeta): void {
  travel(actor, event, entryPoint(actor, event, meta), actor.home);
}

export function exit(actor: ActorTracks, event: SceneEvent, meta: SceneMeta): void {
  const side = SIDES.find((each) => each === event.params.to) ?? 'right';
  travel(actor, event, actor.home, outsideScene(actor.home, side, meta));
}

export function shake(actor: ActorTracks, event: SceneEvent): void {
  const { intensity = 5 } = event.params;
  actor.shake.add(event, evenCurveThrough([0, intensity, -intensity, intensity, -intensity, 0]), 'linear');
}

export function jump({ hop }: ActorTracks, event: SceneEvent): void {
  const { height = 30 } = event.params;
  hop.add(event, (progress) => ({ lift: height * (1 - JUMP_PHASE(progress) ** 2), stretch: JUMP_STRETCH(progress) }));
}

export function bounce({ hop }: ActorTracks, event: SceneEvent): void {
  const { intensity = 15, count = 3 } = event.params;
  hop.add(event, (progress) => {
    const bounces = progress * count;
    const height = intensity * BOUNCE_DECAY ** Math.floor(bounces);
    const withinBounce = bounces % 1;
    return { lift: height * 4 * withinBounce * (1 - withinBounce), stretch: 1 };
  });
}

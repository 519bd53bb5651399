// What each action does to the tracks of its actor.
import { clamp, interpolate } from '../utilities/math.js';
import type { ActorTracks } from './actor-tracks.js';
import { curveThrough, evenCurveThrough, type CurvePoint } from './curves.js';
import { durationOf } from './event-timing.js';
import { bounce, enter, exit, jump, move, shake } from './movements.js';
import type { Track } from './track.js';
import { PARTS, type SceneEvent, type SceneMeta } from './types.js';

type Action = (actor: ActorTracks, event: SceneEvent, meta: SceneMeta) => void;

const SPEECH_FADE_SECONDS = 0.2;
/** As a fraction of the time for which the words show. */
const LONGEST_SPEECH_FADE = 0.15;

const NOD_ANGLE = 15;

// The angles that a right limb passes through, in degrees.
const PUNCH: CurvePoint[] = [{ at: 0.35, value: 75 }];
const KICK: CurvePoint[] = [{ at: 0.38, value: 100 }];
const WAVE: CurvePoint[] = [
  { at: 0.2, value: -70 },
  { at: 0.35, value: -50 },
  { at: 0.5, value: -70 },
  { at: 0.65, value: -50 },
  { at: 0.8, value: -70 },
];

function animate(track: Track<number>, event: SceneEvent, from: number, to: number): void {
  track.add(event, (progress) => interpolate(from, to, progress));
}

/** Takes a track to the number in the event's `to`. Without one, the value stays as it is. */
function animateToTarget(track: Track<number>, event: SceneEvent): void {
  const { to } = event.params;
  const from = track.final;
  animate(track, event, from, typeof to === 'number' ? to : from);
}

function scale(actor: ActorTracks, event: SceneEvent): void {
  animateToTarget(actor.scale, event);
}

function say({ speech }: ActorTracks, event: SceneEvent): void {
  const { text = '', repeat = 1 } = event.params;
  const fadeLength = Math.min((SPEECH_FADE_SECONDS * repeat) / durationOf(event), LONGEST_SPEECH_FADE);
  const opacityAt = (progress: number): number => clamp(Math.min(progress, 1 - progress) / fadeLength, 0, 1);
  speech.add(event, (progress) => ({ text, opacity: opacityAt(progress) }), 'linear');
}

/** An action that takes a limb through some angles, which are mirrored on the left, and back to where it was. */
function gesture(limb: 'arm' | 'leg', angles: CurvePoint[]): Action {
  const mirrored = angles.map(({ at, value }) => ({ at, value: -value }));
  return ({ parts }, event) => {
    const { side = 'right' } = event.params;
    const track = parts[`${limb}_${side}`];
    const rest = track.final;
    const swing = side === 'left' ? mirrored : angles;
    track.add(event, curveThrough([{ at: 0, value: rest }, ...swing, { at: 1, value: rest }]), 'inout');
  };
}

function nod({ parts: { head } }: ActorTracks, event: SceneEvent): void {
  const rest = head.final;
  head.add(event, evenCurveThrough([rest, NOD_ANGLE, rest, NOD_ANGLE, rest]));
}

function changeFace({ face }: ActorTracks, event: SceneEvent): void {
  const { text } = event.params;
  if (text) face.add(event, () => text);
}

function rotatePart({ parts }: ActorTracks, event: SceneEvent): void {
  const { part } = event.params;
  if (part) animateToTarget(parts[part], event);
}

function pose({ parts }: ActorTracks, event: SceneEvent): void {
  for (const part of PARTS) {
    const angle = event.params[part];
    if (angle !== undefined) animate(parts[part], event, parts[part].final, angle);
  }
}

/** `throw` is not here, because it changes nothing about an actor. */
const ACTIONS: Record<string, Action> = {
  move,
  pan: move,
  enter,
  exit,
  shake,
  jump,
  bounce,
  scale,
  zoom: scale,
  rotate: ({ rotate }, event) => animateToTarget(rotate, event),
  fade_in: ({ opacity }, event) => animate(opacity, event, 0, 1),
  fade_out: ({ opacity }, event) => animate(opacity, event, opacity.final, 0),
  say,
  punch: gesture('arm', PUNCH),
  kick: gesture('leg', KICK),
  wave: gesture('arm', WAVE),
  nod,
  face: changeFace,
  rotate_part: rotatePart,
  pose,
};

/** Adds an event to the tracks that it changes. Events must be applied in order of time. */
export function applyEvent(actor: ActorTracks, event: SceneEvent, meta: SceneMeta): void {
  if (Object.hasOwn(ACTIONS, event.action)) ACTIONS[event.action](actor, event, meta);
}

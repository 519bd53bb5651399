import type { Point } from './point.js';
import { Track } from './track.js';
import type { Part, SceneActor } from './types.js';

export interface Hop {
  /** How far the actor is above the ground. */
  lift: number;
  /** What its height is multiplied by. */
  stretch: number;
}

export interface Speech {
  text: string;
  opacity: number;
}

/** Everything about an actor, or the camera, that can change with time. */
export interface ActorTracks {
  place: Track<Point>;
  /** Where it stands when it is in the scene, after the events so far. It exits from there and enters to there. */
  home: Point;
  scale: Track<number>;
  /** In degrees. */
  rotate: Track<number>;
  opacity: Track<number>;
  /** A sideways offset from its place. */
  shake: Track<number>;
  hop: Track<Hop>;
  /** The angle of each part of a figure, in degrees. */
  parts: Record<Part, Track<number>>;
  /** The emoji that replaces a figure's own face. */
  face: Track<string | undefined>;
  speech: Track<Speech>;
}

type InitialState = Point & Partial<Pick<SceneActor, 'scale' | 'rotate' | 'opacity'>>;

const RESTING_ARM_ANGLE = 20;

export function createActorTracks({ x, y, scale = 1, rotate = 0, opacity = 1 }: InitialState): ActorTracks {
  return {
    place: new Track({ x, y }),
    home: { x, y },
    scale: new Track(scale),
    rotate: new Track(rotate),
    opacity: new Track(opacity),
    shake: new Track(0),
    hop: new Track({ lift: 0, stretch: 1 }),
    parts: {
      head: new Track(0),
      body: new Track(0),
      arm_left: new Track(RESTING_ARM_ANGLE),
      arm_right: new Track(-RESTING_ARM_ANGLE),
      leg_left: new Track(0),
      leg_right: new Track(0),
    },
    face: new Track<string | undefined>(undefined),
    speech: new Track({ text: '', opacity: 0 }),
  };
}

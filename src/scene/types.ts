// What `parseScene` returns.

/** A point in an event's parameters, in the same order as a script writes it. */
// eslint-disable-next-line no-restricted-syntax -- This shape is public. Inside the library a point is a `Point`.
export type Coordinates = [x: number, y: number];

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;

export type Side = (typeof SIDES)[number];

export const EASINGS = ['linear', 'in', 'out', 'inout'] as const;

export type Easing = (typeof EASINGS)[number];

export const ACTOR_TYPES = ['text', 'box', 'sprite', 'figure', 'caption'] as const;

export type ActorType = (typeof ACTOR_TYPES)[number];

/** The parts of a figure that can be turned. */
export const PARTS = ['head', 'body', 'arm_left', 'arm_right', 'leg_left', 'leg_right'] as const;

export type Part = (typeof PARTS)[number];

export interface SceneMeta {
  width: number;
  height: number;
  fps: number;
  bg: string;
  /** In seconds: as given, or else the end of the last event. */
  duration: number;
}

export interface SceneAsset {
  type: 'image' | 'icon';
  value: string;
  line: number;
}

export interface SceneActor {
  type: ActorType;
  args: string[];
  /** The top left corner or, for a caption, the centre. */
  x: number;
  y: number;
  scale: number;
  rotate: number;
  opacity: number;
  size?: number;
  z?: number;
  color?: string;
  line: number;
}

export interface EventParams extends Partial<Record<Part, number>> {
  /** In seconds, for one repeat. */
  dur?: number;
  ease?: Easing;
  repeat?: number;
  from?: Side;
  /** A point, a side, a number or an actor's name, depending on the action. */
  to?: Coordinates | Side | number | (string & {});
  /** The point that a curved path passes half-way. */
  via?: Coordinates;
  side?: 'left' | 'right';
  part?: Part;
  text?: string;
  asset?: string;
  intensity?: number;
  height?: number;
  count?: number;
}

export interface SceneEvent {
  /** In seconds. */
  time: number;
  /** An actor's name, or `camera`. */
  actor: string;
  action: string;
  params: EventParams;
  line: number;
}

export interface SceneChapter {
  name: string;
  start: number;
  end: number;
}

export interface Scene {
  meta: SceneMeta;
  assets: Record<string, SceneAsset>;
  actors: Record<string, SceneActor>;
  /** In order of time, with each `play` expanded. */
  events: SceneEvent[];
  chapters: SceneChapter[];
  /** The faults that did not stop the script from being read. Each starts `Line N: `. */
  warnings: string[];
}

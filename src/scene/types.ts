export type Place = [x: number, y: number];
export type Side = 'left' | 'right' | 'top' | 'bottom';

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
  type: 'text' | 'box' | 'sprite' | 'figure' | 'caption';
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
  dur?: number;
  ease?: 'linear' | 'in' | 'out' | 'inout';
  repeat?: number;
  from?: Side;
  to?: Place | Side | number | (string & {});
  via?: Place;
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
  /** What was passed over. Each starts `Line N: `. */
  warnings: string[];
}

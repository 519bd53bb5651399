// What each action does to its actor. Every value is a function of time alone.
import { along, clamp } from '../engine/spans.js';
import { lengthOf } from './events.js';
import { through, Track } from './track.js';
import {
  PARTS,
  type Part,
  type Place,
  type Scene,
  type SceneActor,
  type SceneEvent,
  type SceneMeta,
  type Side,
} from './types.js';

export interface Performer {
  place: Track<Place>;
  /** Where it stood before it left the stage. */
  home: Place;
  scale: Track<number>;
  rotate: Track<number>;
  opacity: Track<number>;
  shake: Track<number>;
  hop: Track<[lift: number, stretch: number]>;
  parts: Record<Part, Track<number>>;
  face: Track<string | undefined>;
  speech: Track<[text: string, opacity: number]>;
}

export interface Timeline {
  actors: Map<string, Performer>;
  /** Its place is the point at the middle of the view, and its scale the zoom. */
  camera: Performer;
  throws: SceneEvent[];
}

type Action = (performer: Performer, event: SceneEvent, meta: SceneMeta) => void;

const REST_ANGLES: Partial<Record<Part, number>> = { arm_left: 20, arm_right: -20 };
const BOUNCE_DECAY = 0.55;
const SPEECH_FADE_SECONDS = 0.2;

function offStage([x, y]: Place, side: Side, { width, height }: SceneMeta): Place {
  return (
    { left: [-width, y], right: [2 * width, y], top: [x, -height], bottom: [x, 2 * height] } as Record<Side, Place>
  )[side];
}

/** A straight line, or the parabola that is at `via` half-way. */
function travel({ place }: Performer, event: SceneEvent, from: Place, to: Place): void {
  const { via } = event.params;
  const at = (axis: number, t: number): number =>
    along([from[axis], to[axis]], t) + (via ? 4 * t * (1 - t) * (via[axis] - (from[axis] + to[axis]) / 2) : 0);
  place.add(event, (t) => [at(0, t), at(1, t)]);
}

function change(track: Track<number>, event: SceneEvent, to: unknown, from = track.last): void {
  track.add(event, through([from, (to as number | undefined) ?? from]));
}

/** Takes a limb through some angles, which are mirrored on the left, and back to where it was. */
const gesture =
  (limb: 'arm' | 'leg', angles: number[], stops: number[]): Action =>
  ({ parts }, event) => {
    const { side = 'right' } = event.params;
    const track = parts[`${limb}_${side}`];
    const sided = angles.map((angle) => (side === 'left' ? -angle : angle));
    track.add(event, through([track.last, ...sided, track.last], [0, ...stops, 1]), 'inout');
  };

const move: Action = (performer, event) => {
  const from = performer.place.last;
  travel(performer, event, from, (performer.home = (event.params.to as Place | undefined) ?? from));
};

const scale: Action = (performer, event) => change(performer.scale, event, event.params.to);

const ACTIONS: Record<string, Action> = {
  move,
  pan: move,
  scale,
  zoom: scale,
  enter: (performer, event, meta) =>
    travel(performer, event, offStage(performer.home, event.params.from ?? 'left', meta), performer.home),
  exit: (performer, event, meta) =>
    travel(
      performer,
      event,
      performer.home,
      offStage(performer.home, (event.params.to as Side | undefined) ?? 'right', meta),
    ),
  fade_in: ({ opacity }, event) => change(opacity, event, 1, 0),
  fade_out: ({ opacity }, event) => change(opacity, event, 0),
  rotate: ({ rotate }, event) => change(rotate, event, event.params.to),
  shake({ shake }, event) {
    const { intensity: by = 5 } = event.params;
    shake.add(event, through([0, by, -by, by, -by, 0]), 'linear');
  },
  jump({ hop }, event) {
    const { height = 30 } = event.params;
    const stops = [0, 0.1, 0.45, 0.88, 1];
    const [rise, stretch] = [through([-1, -1, 0, 1, 1], stops), through([1, 0.9, 1.1, 0.9, 1], stops)];
    hop.add(event, (t) => [height * (1 - rise(t) ** 2), stretch(t)]);
  },
  bounce({ hop }, event) {
    const { intensity = 15, count = 3 } = event.params;
    hop.add(event, (t) => {
      const within = (t * count) % 1;
      return [intensity * BOUNCE_DECAY ** Math.floor(t * count) * 4 * within * (1 - within), 1];
    });
  },
  say({ speech }, event) {
    const fade = Math.min((SPEECH_FADE_SECONDS * (event.params.repeat ?? 1)) / lengthOf(event), 0.15);
    speech.add(event, (t) => [event.params.text ?? '', clamp(Math.min(t, 1 - t) / fade, 0, 1)], 'linear');
  },
  punch: gesture('arm', [75], [0.35]),
  kick: gesture('leg', [100], [0.38]),
  wave: gesture('arm', [-70, -50, -70, -50, -70], [0.2, 0.35, 0.5, 0.65, 0.8]),
  nod: ({ parts: { head } }, event) => head.add(event, through([head.last, 15, head.last, 15, head.last])),
  face: ({ face }, event) => event.params.text && face.add(event, () => event.params.text),
  rotate_part: ({ parts }, event) => event.params.part && change(parts[event.params.part], event, event.params.to),
  pose({ parts }, event) {
    for (const part of PARTS) if (part in event.params) change(parts[part], event, event.params[part]);
  },
};

function createPerformer({ x, y, scale = 1, rotate = 0, opacity = 1 }: Partial<SceneActor>): Performer {
  const home: Place = [x!, y!];
  return {
    home,
    place: new Track(home),
    scale: new Track(scale),
    rotate: new Track(rotate),
    opacity: new Track(opacity),
    shake: new Track(0),
    hop: new Track([0, 1]),
    parts: Object.fromEntries(PARTS.map((part) => [part, new Track(REST_ANGLES[part] ?? 0)])) as Performer['parts'],
    face: new Track<string | undefined>(undefined),
    speech: new Track(['', 0]),
  };
}

export function buildTimeline({ meta, actors: cast, assets, events }: Scene): Timeline {
  const actors = new Map(Object.entries(cast).map(([name, actor]) => [name, createPerformer(actor)]));
  const camera = createPerformer({ x: meta.width / 2, y: meta.height / 2 });
  const started = new Set<Performer>();
  for (const event of events) {
    const { action, params } = event;
    const performer = actors.get(event.actor) ?? camera;
    if (!started.has(performer) && performer !== camera) {
      if (action === 'enter') performer.place.first = offStage(performer.home, params.from ?? 'left', meta);
      if (action === 'fade_in') performer.opacity.first = 0;
    }
    started.add(performer);
    if (Object.hasOwn(ACTIONS, action)) ACTIONS[action](performer, event, meta);
  }
  const throws = events.filter(
    ({ actor, action, params }) =>
      action === 'throw' && actors.has(actor) && params.asset! in assets && actors.has(params.to as string),
  );
  return { actors, camera, throws };
}

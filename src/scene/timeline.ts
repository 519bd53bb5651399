import { applyEvent } from './actions.js';
import { createActorTracks, type ActorTracks } from './actor-tracks.js';
import { entryPoint } from './movements.js';
import { namesInThrow } from './references.js';
import type { Scene, SceneActor, SceneAsset, SceneEvent, SceneMeta } from './types.js';

export interface AnimatedActor extends ActorTracks {
  declaration: SceneActor;
}

export interface Throw {
  event: SceneEvent;
  asset: SceneAsset;
  thrower: ActorTracks;
  target: ActorTracks;
}

/** A scene in which every value is a function of time alone, so that it can be played in any order. */
export interface Timeline {
  actors: Map<string, AnimatedActor>;
  /** Its place is the point at the middle of the view, and its scale is the zoom. */
  camera: ActorTracks;
  throws: Throw[];
}

/** An actor whose first event brings it into view is out of view until then. */
function hideUntilEntrance(actor: ActorTracks, firstEvent: SceneEvent, meta: SceneMeta): void {
  if (firstEvent.action === 'enter') actor.place.initial = entryPoint(actor, firstEvent, meta);
  if (firstEvent.action === 'fade_in') actor.opacity.initial = 0;
}

/** A throw that names something unknown is left out. The parser has warned of it. */
function findThrows({ events, assets }: Scene, actors: Timeline['actors']): Throw[] {
  const throws: Throw[] = [];
  for (const event of events) {
    if (event.action !== 'throw') continue;
    const names = namesInThrow(event);
    const asset = assets[names.asset];
    const thrower = actors.get(event.actor);
    const target = actors.get(names.target);
    if (asset && thrower && target) throws.push({ event, asset, thrower, target });
  }
  return throws;
}

export function buildTimeline(scene: Scene): Timeline {
  const { meta } = scene;
  const camera = createActorTracks({ x: meta.width / 2, y: meta.height / 2 });
  const actors = new Map<string, AnimatedActor>();
  for (const [name, declaration] of Object.entries(scene.actors)) {
    actors.set(name, { declaration, ...createActorTracks(declaration) });
  }

  const hasActed = new Set<ActorTracks>();
  for (const event of scene.events) {
    const actor = actors.get(event.actor);
    if (actor && !hasActed.has(actor)) {
      hideUntilEntrance(actor, event, meta);
      hasActed.add(actor);
    }
    applyEvent(actor ?? camera, event, meta);
  }
  return { actors, camera, throws: findThrows(scene, actors) };
}

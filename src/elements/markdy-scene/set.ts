import { create } from '../../engine/dom.js';
import { along } from '../../engine/spans.js';
import { buildTimeline } from '../../scene/timeline.js';
import { ease, fractionAt } from '../../scene/track.js';
import type { Scene, SceneEvent } from '../../scene/types.js';
import { createAsset, createPlayer, units, type ReportAt } from './cast.js';

const PROJECTILE_SIZE = 32;
/** From a thrower's corner to about a figure's hand. */
const THROW_OFFSET = [24, 44];

/** Fills `stage` with a scene, and returns what shows it at a time. URLs are relative to `base`. */
export function buildSet(
  stage: HTMLElement,
  scene: Scene,
  base: string | undefined,
  report: ReportAt,
): (time: number) => void {
  const { width, height } = scene.meta;
  const { actors, camera, throws } = buildTimeline(scene);
  const world = create('div', { id: 'world' });
  const flying = new Map<SceneEvent, HTMLElement>();
  stage.replaceChildren(world);
  const players = Object.entries(scene.actors).map(([name, actor]) => {
    const player = createPlayer(actor, actors.get(name)!, scene, base, report);
    player.element.dataset.actor = name;
    // The camera does not move captions.
    (actor.type === 'caption' ? stage : world).append(player.element);
    return player;
  });

  const showThrow = (event: SceneEvent, time: number): void => {
    const fraction = time < event.time ? 1 : ease('in', fractionAt(event, time));
    if (fraction === 1) {
      flying.get(event)?.remove();
      flying.delete(event);
      return;
    }
    if (!flying.has(event)) {
      const projectile = createAsset(scene.assets[event.params.asset!], base, report, PROJECTILE_SIZE);
      flying.set(event, world.appendChild(create('div', { class: 'thrown' }, projectile)));
    }
    const from = actors.get(event.actor)!.place.at(event.time);
    const to = actors.get(event.params.to as string)!.place.at(time);
    const [left, top] = THROW_OFFSET.map((offset, axis) => units(offset + along([from[axis], to[axis]], fraction)));
    Object.assign(flying.get(event)!.style, { left, top, opacity: 1 - fraction });
  };

  return (time) => {
    const [x, y] = camera.place.at(time);
    world.style.transform = `translateX(${units(camera.shake.at(time))}) scale(${camera.scale.at(time)}) translate(${units(width / 2 - x)},${units(height / 2 - y)})`;
    for (const player of players) player.show(time);
    for (const event of throws) showThrow(event, time);
  };
}

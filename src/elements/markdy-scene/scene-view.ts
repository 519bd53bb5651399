import { ease } from '../../scene/curves.js';
import { progressAt } from '../../scene/event-timing.js';
import type { Point } from '../../scene/point.js';
import { cameraView, SceneStills, type View } from '../../scene/stills.js';
import { buildTimeline, type Throw, type Timeline } from '../../scene/timeline.js';
import type { Scene } from '../../scene/types.js';
import { createElement } from '../../utilities/dom.js';
import { interpolate } from '../../utilities/math.js';
import { ActorView } from './actor-view.js';
import { createAsset, type AssetContext } from './assets.js';
import { moveTo, sceneLength } from './units.js';

const PROJECTILE_SIZE = 32;

/** From an actor's corner to about where a figure's hand is. */
const HAND_OFFSET: Point = { x: 24, y: 44 };

/** Draws a scene at any time. This runs on every frame, so it writes to its elements directly, with no template. */
export class SceneView {
  /** What belongs on the stage: the world that the camera moves, and then the captions, which it does not. */
  readonly elements: HTMLElement[];
  readonly stills: SceneStills;
  readonly #world = createElement('div', { id: 'world' });
  readonly #scene: Scene;
  readonly #context: AssetContext;
  readonly #timeline: Timeline;
  readonly #actors: ActorView[] = [];
  /** The element of each throw that is in the air. */
  readonly #projectiles = new Map<Throw, HTMLElement>();
  #shownTime: number | undefined;

  constructor(scene: Scene, context: AssetContext) {
    this.#scene = scene;
    this.#context = context;
    this.#timeline = buildTimeline(scene);
    this.stills = new SceneStills(scene, this.#timeline);
    this.elements = [this.#world];
    for (const [name, actor] of this.#timeline.actors) {
      const view = new ActorView(name, actor, scene, context);
      this.#actors.push(view);
      if (actor.declaration.type === 'caption') this.elements.push(view.element);
      else this.#world.append(view.element);
    }
  }

  show(time: number): void {
    if (time === this.#shownTime) return;
    this.#shownTime = time;
    this.#draw(time, cameraView(this.#timeline, time));
  }

  /** Shows the picture that stands for the whole scene on paper, until the next `show`. */
  showOverview(): void {
    const { time, view } = this.stills.overview();
    this.#shownTime = undefined;
    this.#draw(time, view);
  }

  #draw(time: number, view: View): void {
    this.#showCamera(time, view);
    for (const actor of this.#actors) actor.show(time);
    for (const thrown of this.#timeline.throws) this.#showThrow(thrown, time);
  }

  #showCamera(time: number, { place, scale }: View): void {
    const { camera } = this.#timeline;
    const { width, height } = this.#scene.meta;
    const { x, y } = place;
    const shake = `translateX(${sceneLength(camera.shake.at(time))})`;
    const zoom = `scale(${scale})`;
    const pan = `translate(${sceneLength(width / 2 - x)},${sceneLength(height / 2 - y)})`;
    this.#world.style.transform = `${shake} ${zoom} ${pan}`;
  }

  #showThrow(thrown: Throw, time: number): void {
    const { event, thrower, target } = thrown;
    const isInAir = time >= event.time && progressAt(event, time) < 1;
    if (!isInAir) {
      this.#projectiles.get(thrown)?.remove();
      this.#projectiles.delete(thrown);
      return;
    }
    const progress = ease('in', progressAt(event, time));
    const from = thrower.place.at(event.time);
    const to = target.place.at(time);
    const projectile = this.#projectiles.get(thrown) ?? this.#addProjectile(thrown);
    const x = HAND_OFFSET.x + interpolate(from.x, to.x, progress);
    const y = HAND_OFFSET.y + interpolate(from.y, to.y, progress);
    moveTo(projectile, x, y);
    projectile.style.opacity = String(1 - progress);
  }

  #addProjectile(thrown: Throw): HTMLElement {
    const picture = createAsset(thrown.asset, this.#context, PROJECTILE_SIZE);
    const projectile = createElement('div', { class: 'thrown' }, picture);
    this.#world.append(projectile);
    this.#projectiles.set(thrown, projectile);
    return projectile;
  }
}

import type { Speech } from '../../scene/actor-tracks.js';
import { Figure, FIGURE_WIDTH } from '../../scene/figure.js';
import type { Point } from '../../scene/point.js';
import type { AnimatedActor } from '../../scene/timeline.js';
import type { ActorType, Scene, SceneActor } from '../../scene/types.js';
import { createElement } from '../../utilities/dom.js';
import { checkColour, createAsset, createPlaceholder, type AssetContext } from './assets.js';
import { moveTo, sceneLength } from './units.js';

/** The widths that are known without measuring. The styles have them too. */
const KNOWN_WIDTHS: Partial<Record<ActorType, number>> = { figure: FIGURE_WIDTH, box: 100 };

/** The space between a speech bubble and its speaker. */
const BUBBLE_GAP = 10;
/** The least space between a speech bubble and the edge of the scene. */
const BUBBLE_MARGIN = 4;

function createFigure({ args }: SceneActor): Figure {
  const [gender, face] = args.slice(1);
  return new Figure(gender, face);
}

function createSprite({ args, size }: SceneActor, { assets }: Scene, context: AssetContext): HTMLElement {
  const [name] = args;
  if (!(name in assets)) return createPlaceholder();
  const asset = assets[name];
  return createAsset(asset, context, asset.type === 'icon' ? size : undefined);
}

/** The first argument of a figure or a box is its colour. */
function colourOf({ type, args, color }: SceneActor): string | undefined {
  const [firstArgument] = args;
  return color ?? (type === 'figure' || type === 'box' ? firstArgument : undefined);
}

/** The elements that show one actor and its speech bubble. */
export class ActorView {
  readonly element = createElement('div', { class: 'actor' });
  readonly #body = createElement('div');
  readonly #bubble = createElement('div', { class: 'bubble', part: 'bubble' });
  readonly #actor: AnimatedActor;
  readonly #figure: Figure | undefined;
  readonly #sceneWidth: number;

  constructor(name: string, actor: AnimatedActor, scene: Scene, context: AssetContext) {
    const { declaration } = actor;
    this.#actor = actor;
    this.#sceneWidth = scene.meta.width;
    this.#figure = declaration.type === 'figure' ? createFigure(declaration) : undefined;
    this.#fillBody(scene, context);
    this.#styleBody(context);
    this.element.classList.toggle('centred', declaration.type === 'caption');
    this.element.dataset.actor = name;
    this.element.append(this.#body, this.#bubble);
  }

  show(time: number): void {
    const actor = this.#actor;
    const place = actor.place.at(time);
    const { lift, stretch } = actor.hop.at(time);
    const scale = actor.scale.at(time);
    const corner = { x: place.x + actor.shake.at(time), y: place.y - lift };
    moveTo(this.element, corner.x, corner.y);
    this.#body.style.transform = `scale(${scale},${scale * stretch}) rotate(${actor.rotate.at(time)}deg)`;
    this.#body.style.opacity = String(actor.opacity.at(time));
    this.#figure?.pose((part) => actor.parts[part].at(time));
    this.#figure?.showFace(actor.face.at(time));
    this.#showSpeech(actor.speech.at(time), corner, scale);
  }

  #fillBody(scene: Scene, context: AssetContext): void {
    const { declaration } = this.#actor;
    const { type, args } = declaration;
    const [text = ''] = args;
    if (this.#figure) this.#body.append(this.#figure.element);
    else if (type === 'sprite') this.#body.append(createSprite(declaration, scene, context));
    else if (type !== 'box') this.#body.append(text);
  }

  #styleBody({ report }: AssetContext): void {
    const { declaration } = this.#actor;
    const { type, size, z = 0, line } = declaration;
    const body = this.#body;
    body.className = `body ${type}`;
    body.part.add(type === 'caption' ? 'caption' : 'actor');
    const colour = colourOf(declaration);
    if (colour && checkColour(colour, report, line)) body.style.color = colour;
    body.style.zIndex = String(Math.round(z));
    if (size) body.style.fontSize = sceneLength(size);
  }

  #showSpeech({ text, opacity }: Speech, corner: Point, scale: number): void {
    const shownText = opacity > 0 ? text : '';
    if (this.#bubble.textContent !== shownText) this.#bubble.textContent = shownText;
    if (!shownText) {
      this.#bubble.style.cssText = '';
      return;
    }
    // The body is scaled about its middle, so its top is this far up the actor's box.
    const bodyTop = `${50 + 50 * Math.abs(scale)}%`;
    const bottom = `calc(${bodyTop} + ${sceneLength(BUBBLE_GAP)})`;
    this.#bubble.style.cssText = `opacity:${opacity};bottom:${bottom};translate:${this.#bubbleOffset(corner)}`;
  }

  /** Centres the bubble over the actor, and slides it along or down as far as it must to stay inside the scene. */
  #bubbleOffset(corner: Point): string {
    const width = KNOWN_WIDTHS[this.#actor.declaration.type] ?? 0;
    const middle = corner.x + width / 2;
    const leftmost = sceneLength(BUBBLE_MARGIN - middle);
    const rightmost = `${sceneLength(this.#sceneWidth - BUBBLE_MARGIN - middle)} - 100%`;
    const overflowAtTop = `100% + ${sceneLength(BUBBLE_GAP + BUBBLE_MARGIN - corner.y)}`;
    return `clamp(${leftmost},-50%,${rightmost}) max(0px,${overflowAtTop})`;
  }
}

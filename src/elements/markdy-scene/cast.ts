// The elements that stand for actors and assets. Lengths are in `--_u`, one pixel of the script.
import { create } from '../../engine/dom.js';
import { allowedUrl } from '../../frames/requests.js';
import { createFigure } from '../../scene/figure.js';
import type { Performer } from '../../scene/timeline.js';
import type { Scene, SceneActor, SceneAsset } from '../../scene/types.js';
import { quote } from '../../syntax/problems.js';

export type ReportAt = (line: number, problem: string) => void;

export interface Player {
  element: HTMLElement;
  show(time: number): void;
}

const TALLEST_IMAGE = 200;
const HALF_WIDTHS: Record<string, number> = { figure: 40, box: 50 };

export const units = (pixels: number): string => `calc(var(--_u)*${pixels.toFixed(2)})`;

/** With no `size`, an image takes its own. */
export function createAsset(
  asset: SceneAsset | undefined,
  base: string | undefined,
  report: ReportAt,
  size?: number,
): HTMLElement {
  const element = asset?.type === 'image' ? create('img', { alt: '' }) : create(asset ? ('iconify-icon' as 'i') : 'i');
  const resize = (width: number, height: number): unknown =>
    Object.assign(element.style, { width: units(width), height: units(height) });
  resize(size ?? 32, size ?? 32);
  if (asset?.type === 'icon')
    Object.entries({ icon: asset.value, width: '100%', height: '100%' }).forEach((pair) =>
      element.setAttribute(...pair),
    );
  if (!(element instanceof HTMLImageElement)) return element;
  const fault = (cause: string): void => report(asset!.line, `cannot load ${quote(asset!.value)}${cause}`);
  element.onerror = () => fault('');
  element.onload = () => {
    const { naturalWidth: width, naturalHeight: height } = element;
    const fit = Math.min(1, TALLEST_IMAGE / height);
    if (!size && height) resize(width * fit, height * fit);
  };
  try {
    element.src = allowedUrl(asset!.value, base);
  } catch (error) {
    fault(`: ${(error as Error).message}`);
  }
  return element;
}

export function checkedColour(colour: string | undefined, line: number, report: ReportAt): string {
  if (!colour || CSS.supports('color', colour)) return colour ?? '';
  report(line, `${quote(colour)} is not a colour`);
  return '';
}

export function createPlayer(
  actor: SceneActor,
  performer: Performer,
  scene: Scene,
  base: string | undefined,
  report: ReportAt,
): Player {
  const { type, args, size, line } = actor;
  const figure = type === 'figure' ? createFigure(args[1], args[2]) : undefined;
  const asset = scene.assets[args[0]] as SceneAsset | undefined;
  const content =
    figure?.element ??
    (type === 'sprite'
      ? createAsset(asset, base, report, asset?.type === 'icon' ? size : undefined)
      : type === 'box'
        ? ''
        : (args[0] ?? ''));
  const body = create('div', { class: `body ${type}`, part: type === 'caption' ? 'caption' : 'actor' }, content);
  const bubble = create('div', { class: 'bubble', part: 'bubble' });
  const element = create('div', { class: type === 'caption' ? 'actor centred' : 'actor' }, body, bubble);
  body.style.color = checkedColour(actor.color ?? (figure || type === 'box' ? args[0] : ''), line, report);
  body.style.zIndex = `${Math.round(actor.z ?? 0)}`;
  if (size) body.style.fontSize = units(size);

  return {
    element,
    show(time) {
      const [x, y] = performer.place.at(time);
      const [lift, stretch] = performer.hop.at(time);
      const scale = performer.scale.at(time);
      const [text, loudness] = performer.speech.at(time);
      const [left, top] = [x + performer.shake.at(time), y - lift];
      Object.assign(element.style, { left: units(left), top: units(top) });
      body.style.transform = `scale(${scale},${scale * stretch}) rotate(${performer.rotate.at(time)}deg)`;
      body.style.opacity = `${performer.opacity.at(time)}`;
      figure?.pose((part) => performer.parts[part].at(time), performer.face.at(time));
      const spoken = loudness ? text : '';
      if (bubble.textContent !== spoken) bubble.textContent = spoken;
      const middle = left + (HALF_WIDTHS[type] ?? 0);
      // The bubble slides along to stay inside the scene.
      bubble.style.cssText =
        spoken &&
        `opacity:${loudness};bottom:calc(${50 + 50 * Math.abs(scale)}% + ${units(10)});translate:clamp(${units(4 - middle)},-50%,${units(scene.meta.width - 4 - middle)} - 100%) max(0px,100% + ${units(14 - top)})`;
    },
  };
}

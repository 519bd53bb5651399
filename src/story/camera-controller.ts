import { engine } from '../engine/engine.js';
import type { StepLink } from '../kit/story-link.js';
import type { Zoom, ZoomPoint } from '../syntax/zoom.js';
import { clamp } from '../utilities/math.js';
import { StageFeature } from './stage-feature.js';

/** An element that is zoomed to fills this much of the stage. */
const ZOOM_FILL = 0.8;
const MOST_ZOOM = 20;
const CENTRE_PERCENT = 50;

/** Centres a point, as far as that shows no edge of the stage. */
function transformFor({ x, y, scale }: ZoomPoint): string {
  const mostShift = Math.abs(scale - 1) * CENTRE_PERCENT;
  const shift = (percent: number): string =>
    clamp((CENTRE_PERCENT - percent) * scale, -mostShift, mostShift).toFixed(1);
  return `translate(${shift(x)}%,${shift(y)}%) scale(${scale.toFixed(2)})`;
}

/** Both boxes are under the camera's transform, so their ratio does not depend on it. */
function pointOf(target: Element, camera: Element): ZoomPoint {
  const stage = camera.getBoundingClientRect();
  const { x, y, width, height } = target.getBoundingClientRect();
  return {
    x: ((x + width / 2 - stage.x) / stage.width) * 100,
    y: ((y + height / 2 - stage.y) / stage.height) * 100,
    scale: clamp(Math.min(stage.width / width, stage.height / height) * ZOOM_FILL, 1, MOST_ZOOM),
  };
}

/** Moves the stage to the current step's `zoom-to`. */
export class CameraController extends StageFeature {
  #transforms = new Map<StepLink, string>();

  protected override prepare(steps: StepLink[]): void {
    this.#transforms = new Map();
    for (const step of steps) {
      const { zoomTo } = step.options;
      if (zoomTo) this.#transforms.set(step, this.#findTransform(step, zoomTo));
    }
  }

  protected override show(step: StepLink | undefined, duration: number): void {
    const { style } = this.layout.parts.camera;
    style.transitionProperty = duration > 0 ? '' : 'none';
    style.transform = (step && this.#transforms.get(step)) ?? '';
  }

  #findTransform(step: StepLink, zoom: Zoom): string {
    if (zoom.kind === 'point') return transformFor(zoom);
    const target = this.findTargets(step, 'zoomTo', zoom.selector).at(0);
    return target ? engine.watch(() => transformFor(pointOf(target, this.layout.parts.camera))) : '';
  }
}

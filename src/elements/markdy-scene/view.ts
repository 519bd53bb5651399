import { create } from '../../engine/dom.js';
import { createSvg } from '../../utilities/svg.js';
import type { Scene } from '../../scene/types.js';
import { checkColour, type ReportProblem } from './assets.js';
import { SceneView as Drawing } from './scene-view.js';

export interface SceneView {
  frame: HTMLElement;
  stage: HTMLElement;
  button: HTMLElement;
  message: HTMLElement;
  /** Returns what shows the scene at a time. */
  load(scene: Scene | undefined, base: string | undefined, report: ReportProblem): ((time: number) => void) | undefined;
}

const MOST_TRANSCRIPT_LINES = 500;
const DARK_LUMA = 140;

/** What is written and said, in order. */
function transcriptOf({ actors, events }: Scene): string[] {
  const firstTimes = new Map(events.toReversed().map(({ actor, time }) => [actor, time]));
  const lines: [time: number, text: string][] = [];
  for (const [name, { type, args }] of Object.entries(actors)) {
    if (/text|caption/.test(type) && args[0]) lines.push([firstTimes.get(name) ?? 0, args[0]]);
  }
  for (const { action, actor, params, time } of events) {
    if (action === 'say' && params.text) lines.push([time, `${actor}: ${params.text}`]);
  }
  const texts = lines.sort((a, b) => a[0] - b[0]).map(([, text]) => text);
  const more = texts.length - MOST_TRANSCRIPT_LINES;
  return more > 0 ? [...texts.slice(0, MOST_TRANSCRIPT_LINES), `and ${more} more`] : texts;
}

/** A canvas reads any colour that the browser can, in any colour space. */
export function toneOf(colour: string): 'dark' | 'light' | 'clear' {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return alpha < 128 ? 'clear' : 0.299 * red + 0.587 * green + 0.114 * blue <= DARK_LUMA ? 'dark' : 'light';
}

export function createView(): SceneView {
  const stage = create('div', { id: 'stage', part: 'stage', role: 'img' });
  const icon = createSvg(
    'svg',
    { viewBox: '0 0 24 24' },
    createSvg('path', { id: 'play', d: 'M8 5v14l11-7z' }),
    createSvg('path', { id: 'pause', d: 'M6 5h4v14H6zm8 0h4v14h-4z' }),
  );
  const button = create('button', { type: 'button', part: 'button' }, icon);
  const screen = create('div', { id: 'screen' }, create('div', { id: 'fitted' }, stage, button));
  const transcript = create('ol', { part: 'transcript' });
  const message = create('p', { id: 'message', part: 'message' });
  const frame = create('div', { id: 'frame' }, screen, transcript, message, create('slot'));
  return {
    frame,
    stage,
    button,
    message,
    load(scene, base, report) {
      screen.hidden = !scene;
      transcript.replaceChildren(...(scene ? transcriptOf(scene) : []).map((text) => create('li', {}, text)));
      stage.replaceChildren();
      if (!scene) return undefined;
      const { width, height, bg } = scene.meta;
      frame.style.setProperty('--_width', `${width}`);
      frame.style.setProperty('--_height', `${height}`);
      frame.style.setProperty('--_background', bg && checkColour(bg, report) ? bg : 'white');
      const drawing = new Drawing(scene, { baseUrl: base, report });
      for (const element of drawing.elements) stage.append(element);
      return (time) => drawing.show(time);
    },
  };
}

// What a script takes from outside itself: pictures, icons and CSS colours.
import { watch } from '../../kit/index.js';
import type { Scene, SceneAsset } from '../../scene/types.js';
import { quote } from '../../syntax/problems.js';
import { createElement } from '../../utilities/dom.js';
import { allowedUrl } from '../../utilities/requests.js';
import { resizeTo } from './units.js';

/** Warns of a fault in the script, at a line if it has one. */
export type ReportProblem = (problem: string, line?: number) => void;

export interface AssetContext {
  /** What the URLs of pictures are relative to. The default is the page. */
  baseUrl?: string;
  report: ReportProblem;
}

const DEFAULT_SIZE = 32;
const TALLEST_IMAGE = 200;

function takeNaturalSize(image: HTMLImageElement): void {
  const { naturalWidth, naturalHeight } = image;
  if (naturalHeight === 0) return;
  const scale = Math.min(1, TALLEST_IMAGE / naturalHeight);
  resizeTo(image, naturalWidth * scale, naturalHeight * scale);
}

function createImage({ value: url, line }: SceneAsset, { baseUrl, report }: AssetContext): HTMLImageElement {
  const image = createElement('img', { alt: '' });
  image.addEventListener('error', () => report(`cannot load ${quote(url)}`, line));
  try {
    image.src = allowedUrl(url, baseUrl);
  } catch (error) {
    report(`cannot load ${quote(url)}: ${(error as Error).message}`, line);
  }
  return image;
}

function createIcon({ value: name }: SceneAsset): HTMLElement {
  const icon = document.createElement('iconify-icon');
  icon.setAttribute('icon', name);
  icon.setAttribute('width', '100%');
  icon.setAttribute('height', '100%');
  return icon;
}

/** For use in `locate`. The page has until it has loaded to define the element that draws icons. */
export function warnIfIconsCannotShow({ assets }: Scene, report: ReportProblem): void {
  const icon = Object.values(assets).find(({ type }) => type === 'icon');
  if (!icon) return;
  const hasPageLoaded = watch(() => document.readyState === 'complete');
  if (!hasPageLoaded || customElements.get('iconify-icon')) return;
  report('an icon needs the <iconify-icon> element, which this page has not loaded. A placeholder shows', icon.line);
}

/** The styles draw a dashed box for it. */
export function createPlaceholder(): HTMLElement {
  const placeholder = createElement('i');
  resizeTo(placeholder, DEFAULT_SIZE, DEFAULT_SIZE);
  return placeholder;
}

/** With no `size`, an image takes its own when it has loaded. */
export function createAsset(asset: SceneAsset, context: AssetContext, size?: number): HTMLElement {
  const element = asset.type === 'icon' ? createIcon(asset) : createImage(asset, context);
  resizeTo(element, size ?? DEFAULT_SIZE, size ?? DEFAULT_SIZE);
  if (element instanceof HTMLImageElement && size === undefined) {
    element.addEventListener('load', () => takeNaturalSize(element));
  }
  return element;
}

/** Whether the browser knows a colour. One that it does not know is reported. */
export function checkColour(colour: string, report: ReportProblem, line?: number): boolean {
  const isKnown = CSS.supports('color', colour);
  if (!isKnown) report(`${quote(colour)} is not a colour`, line);
  return isKnown;
}

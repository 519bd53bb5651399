// On Back, a router inserts a page and scrolls at once. So elements take their size as they are connected, rather than
// in the next frame, when the browser would already have cut that scroll short.
import { css } from '@lit/reactive-element';
import { engine } from '../engine/engine.js';
import { adoptStyleSheet } from '../utilities/dom.js';
import { isUpgrading } from './first-sight.js';
import { findSteps, storyRole } from './story-link.js';

/** Each costs a few layouts, so any more in one frame wait for that frame. */
const MOST_IN_A_FRAME = 100;

/** These have no shadow tree to make them blocks, until a measurement finds that they need one. */
const blockStyles = css`
  :where(scroll-story, scroll-step, plx-layer):where(:not([hidden])) {
    display: block;
  }
  :where(plx-layer[cover]:not([cover='false'])) {
    position: absolute;
  }
`;

const rootsWithBlockStyles = new Set<Node>();
/** What to lay out, by the last of its parts to be connected. */
const waiting = new Map<Element, Element[]>();
let layoutCount = 0;

/** While the page is parsed or upgraded, the element's content is not ready, and the first frame is soon enough. */
function isStartingUp(): boolean {
  return isUpgrading() || document.readyState === 'loading';
}

function reset(): void {
  for (const root of rootsWithBlockStyles as Set<Document | ShadowRoot>) {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== blockStyles.styleSheet);
  }
  rootsWithBlockStyles.clear();
  waiting.clear();
  layoutCount = 0;
}

function adoptBlockStyles(root: Node): void {
  if (rootsWithBlockStyles.has(root) || !blockStyles.styleSheet) return;
  rootsWithBlockStyles.add(root);
  adoptStyleSheet(root, blockStyles.styleSheet);
  engine.beforeRemeasure(reset);
}

/** A story's size depends on its steps, which are connected after it. */
function findGroup(host: Element): Element[] {
  return storyRole.linkOf(host) ? [host, ...findSteps(host)] : [host];
}

function planArranging(host: Element): void {
  layoutCount++;
  const group = findGroup(host);
  waiting.set(group.at(-1) ?? host, group);
  // Some frameworks set properties and add children just after they have connected an element.
  queueMicrotask(() => engine.arrangeNow(findGroup(host)));
}

/** Every element calls this as it is connected. */
export function takeRoom(element: Element, needsArranging: boolean): void {
  if (isStartingUp() || !element.isConnected) return;
  adoptBlockStyles(element.getRootNode());
  if (needsArranging && layoutCount < MOST_IN_A_FRAME) planArranging(element);
  const group = waiting.get(element);
  if (group) engine.arrangeNow(group);
}

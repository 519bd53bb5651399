// What a layer needs on paper, beyond losing its animations. Nothing is read or changed until the page is printed.
import { engine } from '../../engine/engine.js';
import { forceStyle } from '../../engine/overrides.js';
import { matchesMedia } from '../../engine/queries.js';
import { pageElement } from '../../engine/scroller.js';
import { TaskQueue } from '../../engine/tasks.js';
import { fadesInFromOwnStyle, revealingStyles } from '../../motion/concealment.js';
import type { Key } from '../../syntax/declarations.js';
import { renderedParent, selectAll } from '../../utilities/dom.js';
import type { LayerOwner } from './layer-owner.js';
import { findWindow, isTooWide, mayBeStrip, releaseStrip } from './strip.js';

/** About the width of a sheet, in pixels. The real one is not known until the pages are laid out. */
const PAPER_WIDTH = 700;
/** The end of a computed colour that lets some of the page through. */
const TRANSLUCENT = /^rgba.*, 0(\.[0-4]\d*)?\)$|\/ 0(\.[0-4]\d*)?\)$/;

interface PrintedLayer {
  owner: LayerOwner;
  keys: Key[];
}

interface Restyling {
  element: Element;
  styles: Record<string, string>;
}

const EXACT_COLOURS = { '-webkit-print-color-adjust': 'exact', 'print-color-adjust': 'exact' };
const WRAPPED = { 'max-width': '100%', 'min-width': '0', 'flex-wrap': 'wrap', overflow: 'visible' };
const OPENED = { height: 'auto', 'max-height': 'none', overflow: 'visible' };
const IN_FLOW = { position: 'relative', inset: 'auto' };
const WRAPPED_GRID = { ...WRAPPED, display: 'flex' };

/** Browsers leave backgrounds out, which turns light text pale. Only what brings its own background keeps its colours. */
function keepBackgrounds(element: Element): Restyling[] {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (backgroundImage !== 'none' || !TRANSLUCENT.test(backgroundColor)) return [{ element, styles: EXACT_COLOURS }];
  return [...element.children].flatMap(keepBackgrounds);
}

/** Breaks whatever is wider than the paper into rows, down to the cards, which keep their size. */
function wrapRows(element: Element): Restyling[] {
  if (element.scrollWidth <= PAPER_WIDTH || !(element instanceof HTMLElement)) return [];
  const { display, gridAutoFlow, whiteSpace } = getComputedStyle(element);
  const isGridRow = display.endsWith('grid') && gridAutoFlow.includes('column');
  const children = [...element.children];
  const widths = children.map((child) => ({ element: child, styles: { width: `${child.clientWidth}px` } }));
  return [
    { element, styles: isGridRow ? WRAPPED_GRID : WRAPPED },
    ...(whiteSpace === 'nowrap' ? [{ element, styles: { 'white-space': 'normal' } }] : []),
    ...(isGridRow ? widths : []),
    ...children.flatMap(wrapRows),
  ];
}

/** A strip that has been wrapped is taller than the window that it was made for, and than the boxes in between. */
function openWindow(layer: Element): Restyling[] {
  const frame = findWindow(layer);
  const isCutOff = isTooWide(layer, frame) || layer.scrollHeight > frame.clientHeight;
  const mayWrap = getComputedStyle(layer).display.endsWith('flex') && layer.childElementCount > 1;
  if (!isCutOff && !mayWrap) return [];

  const boxes = [layer];
  if (frame !== pageElement()) {
    for (let box = renderedParent(layer); box && box !== frame; box = renderedParent(box)) boxes.push(box);
    // The section round a sticky window has a height too, which sets how long the strip takes.
    const isSticky = getComputedStyle(frame).position === 'sticky';
    boxes.push(frame, ...(isSticky && frame.parentElement ? [frame.parentElement] : []));
  }
  // A shadow tree has print styles of its own.
  const ownBoxes = boxes.filter((box) => box.getRootNode() === layer.getRootNode());
  return ownBoxes.map((element) => {
    const isPinned = /absolute|sticky/.test(getComputedStyle(element).position);
    return { element, styles: isPinned ? { ...OPENED, ...IN_FLOW } : OPENED };
  });
}

function planPrint({ owner, keys }: PrintedLayer): Restyling[] {
  const { element, options } = owner;
  const restylings = keepBackgrounds(element);
  if (fadesInFromOwnStyle(keys)) {
    const selector = options.target ?? ((options.stagger ?? options.staggerTotal) && ':scope>*');
    const targets = selector ? selectAll(element, selector) : [element];
    restylings.push(...targets.map((target) => ({ element: target, styles: { opacity: '1' } })));
  }
  if (options.parallaxData) restylings.push({ element, styles: revealingStyles(keys) });
  if (!mayBeStrip(owner, keys)) return restylings;
  return [...restylings, ...wrapRows(element), ...openWindow(element)];
}

/** Returns what undoes it. */
function restyle(layers: PrintedLayer[]): () => void {
  const undos = new TaskQueue();
  for (const { owner } of layers) releaseStrip(owner.element);
  for (const { element, styles } of layers.flatMap(planPrint)) {
    for (const [name, value] of Object.entries(styles)) undos.add(forceStyle(element, name, value));
  }
  return () => undos.flush();
}

const printedLayers = engine.cachePerMeasurement<void, PrintedLayer[]>(() => {
  const layers: PrintedLayer[] = [];
  // The engine ends its measurement for printing, and the layers' own styles can only be read after that.
  engine.listen(self, 'beforeprint', () => {
    engine.beforeRemeasure(() => self.addEventListener('afterprint', restyle(layers), { once: true }));
  });
  // A page may also be laid out for print without that event.
  if (matchesMedia('print')) engine.after('measure', () => engine.beforeRemeasure(restyle(layers)));
  return layers;
});

export function prepareForPrint(owner: LayerOwner, keys: Key[]): void {
  printedLayers().push({ owner, keys });
}

// What a reader or a site may do next. Each change is made to the page and to its twin, and returns its description.
import { ScrollBox } from './scroll-box.js';

const ELEMENTS = 'plx-layer, scroll-step, scroll-story, frame-sequence';

/** Picks one match of a selector, and edits it in both pages. */
function edit({ page, twin, dice }, selector, name, prepare) {
  const element = dice.pick(page.$$(selector));
  if (!element) return `${name} nothing`;
  const apply = prepare(element, ScrollBox.around(page, element));
  for (const each of [element, twin.$(`#${element.id}`)]) apply(each);
  return `${name} #${element.id}`;
}

/** Brings an element near the viewport of its scroller. */
function visit({ page, dice }) {
  const element = dice.pick(page.$$(ELEMENTS));
  if (!element) return 'visit nothing';
  const box = ScrollBox.around(page, element);
  const { start, end } = box.spanOf(element);
  box.scrollTo(Math.round(box.position + start + ((end - start) * dice.below(100)) / 100 - box.viewport / 2));
  return `visit #${element.id} at ${box.position}`;
}

function jump({ page, dice }) {
  const box = dice.pick(ScrollBox.allIn(page));
  box.scrollTo(dice.pick([0, box.max, dice.below(box.max)]));
  return `scroll ${box.element.id || 'the page'} to ${box.position}`;
}

function insert(walk) {
  return edit(walk, '[data-sized]', 'insert after', (element, box) => {
    const { writer, dice } = walk;
    const other = () => (dice.oneIn(2) ? writer.layer(box) : writer.gap(box));
    const html = element.matches('scroll-step') ? writer.step(box) : other();
    return (each) => each.insertAdjacentHTML('afterend', html);
  });
}

function remove(walk) {
  return edit(walk, 'plx-layer, scroll-step + scroll-step, frame-sequence', 'remove', () => (each) => each.remove());
}

function hide(walk) {
  const selector = 'plx-layer, scroll-step + scroll-step';
  return edit(walk, selector, 'hide or show', () => (each) => each.toggleAttribute('hidden'));
}

function stretch(walk) {
  return edit(walk, '[data-sized]', 'stretch', (element, { axis }) => {
    const side = axis === 'x' ? 'width' : 'height';
    const length = parseFloat(element.style[side]) + walk.dice.between(20, 400);
    return (each) => (each.style[side] = `${length}px`);
  });
}

function place(walk) {
  return edit(walk, '[style*=translate]', 'place', (element, { axis }) => {
    const transform = `translate${axis.toUpperCase()}(${walk.dice.between(-150, 150)}px)`;
    // Chromium may keep a stale `scrollHeight` when only a transform changes. `min-width` has it lay out, and moves nothing.
    return (each) => Object.assign(each.style, { transform, minWidth: each.style.minWidth ? '' : '1px' });
  });
}

/** A fixed box would escape the panel, so panels that hold one are left open. */
function fold(walk) {
  return edit(walk, '[data-panel]:not(:has([style*=fixed]))', 'close or open', (element, { axis }) => (each) => {
    each.style[axis === 'x' ? 'maxWidth' : 'maxHeight'] = each.toggleAttribute('data-closed') ? '0' : '';
  });
}

/** Replaces a part of the page by a copy, as a cache of pages does. */
function clone(walk) {
  return edit(walk, 'body > [id]', 'clone', () => (each) => each.replaceWith(each.cloneNode(true)));
}

async function resize({ page, twin, dice }) {
  const size = [dice.pick([400, 700, 800]), dice.pick([450, 600, 700])];
  await Promise.all([page.resize(...size), twin.resize(...size)]);
  return `resize to ${size.join(' by ')}`;
}

export const CHANGES = [visit, visit, visit, visit, jump, insert, remove, hide, stretch, place, fold, clone, resize];

/** Locks a scroller as a modal would. Returns the lock's styles, and what lifts it. */
export function lock({ page, dice }) {
  const box = dice.pick(ScrollBox.allIn(page));
  const { position } = box;
  // Hiding the overflow of `html` alone could make a scroller of the body, with or without us.
  const selectors = box.isPage ? ['html, body', 'body'] : [box.element.id ? `#${box.element.id}` : 'body'];
  const locks = [`${dice.pick(selectors)} { overflow: hidden !important }`];
  if (box.isPage && box.axis === 'y') {
    const zoom = page.style('html').zoom * page.style('body').zoom;
    locks.push(`body { position: fixed !important; top: ${-position / zoom}px; width: 100% }`);
  }
  const css = dice.pick(locks);
  const sheet = Object.assign(page.document.createElement('style'), { textContent: css });
  page.document.head.append(sheet);
  function unlock() {
    sheet.remove();
    if (css.includes('fixed')) box.scrollTo(position);
  }
  return { css, unlock };
}

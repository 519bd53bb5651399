// Writes a random host page. What the oracle needs to know is written into the page as data attributes:
// `data-scrolls` is the axis and the sign of a box that is meant to scroll, and `data-pins` marks a stage that can pin.
import { repeat } from '../../support/markup.js';

const DOWN = { axis: 'y', sign: 1, css: '' };

/** The ways that a scroll container can run. */
const FLOWS = [
  DOWN,
  DOWN,
  DOWN,
  { axis: 'y', sign: 1, css: 'direction: rtl' },
  { axis: 'y', sign: -1, isFlex: true, css: 'flex-direction: column-reverse' },
  { axis: 'x', sign: 1, isFlex: true, css: '' },
  { axis: 'x', sign: -1, isFlex: true, css: 'direction: rtl' },
  { axis: 'x', sign: -1, isFlex: true, css: 'flex-direction: row-reverse' },
  { axis: 'x', sign: 1, isFlex: true, css: 'flex-direction: row-reverse; direction: rtl' },
  { axis: 'x', sign: -1, css: 'writing-mode: vertical-rl' },
  { axis: 'x', sign: 1, css: 'writing-mode: vertical-lr; direction: rtl' },
];

/** Styles for `html` and `body`. */
const ROOTS = [
  { css: '' },
  { css: 'body { margin: 8px }' },
  { css: 'body { position: relative; margin: 30px auto; max-width: 500px }' },
  { css: 'html, body { height: 100% }' },
  { css: 'html { overflow-x: hidden }' },
  { css: 'html { overflow-y: scroll }' },
  { css: 'body { overflow-x: hidden }' },
  { css: 'html, body { overflow-x: clip }' },
  { css: 'html, body { height: 100% } body { overflow: auto }' },
  { css: 'html, body { overflow-x: hidden }', isClipped: true },
  { css: 'html, body { height: 100%; overflow-x: hidden }', isBodyScroller: true },
  { css: 'html { overflow: hidden } html, body { height: 100% } body { overflow: auto }', isBodyScroller: true },
  { css: 'html { direction: rtl }' },
  { css: 'html { writing-mode: vertical-rl }', flow: { axis: 'x', sign: -1 } },
  { css: 'body { writing-mode: vertical-lr }', flow: { axis: 'x', sign: 1 } },
];

const ROOT_ZOOMS = ['', '', '', '', 'html { zoom: 1.25 }', 'body { zoom: 0.75 }'];

const COMMON_CSS = `* { overflow-anchor: none; flex: none }
  .row { display: flex; flex-direction: inherit } .shifted { translate: 0 35px }
  .nudged:is([state], :not(:defined)) { translate: 0px }
  :is(plx-layer, scroll-step, scroll-story, frame-sequence):not(:defined, [hidden], .row) { display: block }`;

/** A `place` says what the markup is going into: its flow, how deep it is, and what its ancestors allow. */
export class PageWriter {
  #dice;
  #poster;
  #lastId = 0;

  constructor(dice, poster) {
    this.#dice = dice;
    this.#poster = poster;
  }

  page() {
    const dice = this.#dice;
    const { css, flow = DOWN, isClipped, isBodyScroller } = dice.pick(ROOTS);
    const scrolls = `data-scrolls="${flow.axis} ${flow.sign}"`;
    const place = { flow, depth: 0, isClipped };
    // Without a last gap, a step may need room to reach its trigger line.
    const lastGap = dice.oneIn(4) ? '' : this.gap(flow, 900);
    return {
      body: this.gap(flow, 900) + repeat(dice.between(2, 3), () => this.#wrapped(place)) + lastGap,
      css: `${COMMON_CSS} ${css} ${dice.pick(ROOT_ZOOMS)}`,
      attributes: `${scrolls} ${isBodyScroller ? 'data-body-scrolls' : ''}`,
      quirks: dice.oneIn(5),
      fallback: dice.oneIn(4),
      width: dice.pick([400, 800]),
    };
  }

  gap(flow, length) {
    return this.#tag('div', 'data-sized', this.#size(flow, length));
  }

  step(flow) {
    return this.#tag('scroll-step', 'data-sized', this.#size(flow));
  }

  /** A layer only moves across its scroller, so that its rectangle still tells its place along it. */
  layer(flow, style = '') {
    const from = flow.axis === 'y' && this.#dice.oneIn(2) ? `from="x: ${this.#dice.pick([-90, 90])}px"` : '';
    // A transform that depends on the state keeps the engine from trusting the layer's rectangle.
    const nudged = this.#dice.oneIn(3) ? 'class="nudged"' : '';
    return this.#tag('plx-layer', `data-sized ${nudged} ${from} to="opacity: 0.2"`, `${this.#size(flow)}; ${style}`);
  }

  #tag(name, attributes, style, content = '') {
    this.#lastId++;
    return `<${name} id="e${this.#lastId}" ${attributes} style="${style}">${content}</${name}>`;
  }

  #size({ axis }, length = this.#dice.between(30, 500)) {
    return `${axis === 'x' ? 'width' : 'height'}: ${length}px`;
  }

  #content(place) {
    const { flow, isClipped, isShifted, isScaled } = place;
    const dice = this.#dice;
    const steps = () => repeat(dice.between(2, 3), () => this.step(flow));
    // In a scaled box, WebKit misplaces whatever sticks sideways or upwards.
    const pins = isShifted || (isScaled && (flow.axis === 'x' || flow.sign < 0)) ? '' : 'data-pins';
    const free = [
      () => this.layer(flow),
      () => this.layer(flow, dice.pick(['zoom: 1.5', this.#translation(flow)])),
      () => this.#tag('scroll-story', flow.isFlex ? 'class="row"' : '', '', steps()),
    ];
    const pinned = [
      () => this.#tag('scroll-story', pins, '', `<div slot="stage"></div>${steps()}`),
      () => this.#tag('frame-sequence', `${pins} frames="2" src="${this.#poster}"`, ''),
    ];
    return repeat(dice.between(1, 2), () => dice.pick(isClipped ? free : [...free, ...pinned])());
  }

  #translation({ axis }) {
    return `transform: translate${axis.toUpperCase()}(${this.#dice.between(-150, 150)}px)`;
  }

  #wrapped(place) {
    const dice = this.#dice;
    if (place.depth === 3 || dice.oneIn(4)) return this.#content(place);
    const { flow } = place;
    const inside = (changes) => this.#wrapped({ ...place, depth: place.depth + 1, ...changes });
    const wrap = (style, content, attributes = '') =>
      this.#tag('div', `${flow.isFlex ? 'class="row"' : ''} ${attributes}`, style, content);
    const shadow =
      '<template shadowrootmode="open" shadowrootclonable><slot style="flex-direction: inherit"></slot></template>';
    const anywhere = [
      () => wrap('position: relative; border: 3px solid; padding: 7px', inside()),
      () => wrap('overflow: clip', inside(), 'data-panel'),
      () => wrap(`zoom: ${dice.pick([0.5, 0.8, 1.5])}`, inside()),
      () => wrap(this.#translation(flow), inside({ isShifted: true })),
      () => wrap('', shadow + inside()),
      () => this.#scroller(place, ''),
      () => this.#scroller(place, ''),
      () => this.#scroller({ ...place, isScaled: true }, 'scale: 0.75'),
      // The gap keeps a wrapper that holds nothing else from being a closed panel.
      () => this.gap(flow, 20) + wrap('position: fixed; top: 20px; left: 20px', this.#scroller(place, '')),
    ];
    const poke = `<i style="position: absolute; bottom: -${dice.between(5, 40)}px; width: 9px; height: 9px"></i>`;
    const clipped = { isClipped: true };
    const downwards = [
      () => wrap('overflow: hidden', inside(clipped), 'data-panel'),
      () => wrap('overflow-x: hidden; position: relative', inside(clipped) + poke, 'data-pokes'),
      () => wrap('direction: rtl', inside()),
      () => this.#tag('div', 'class="shifted"', '', inside({ isShifted: true })),
      () => wrap('scale: 0.8', inside({ isShifted: true, isScaled: true })),
      () => wrap('', wrap('position: sticky; top: 10px', inside(clipped), 'data-sticks') + this.gap(flow, 500)),
    ];
    return dice.pick(flow.axis === 'y' && !flow.isFlex ? [...anywhere, ...downwards] : anywhere)();
  }

  #scroller({ depth, isScaled }, style) {
    const flow = this.#dice.pick(FLOWS);
    const content = this.gap(flow, 700) + this.#wrapped({ flow, depth: depth + 1, isScaled }) + this.gap(flow, 700);
    // A box inside may be the larger one, and a scroller that overflows both ways has no one axis.
    const hidesAcross = content.includes('data-scrolls') || this.#dice.oneIn(2);
    const overflow = hidesAcross ? `overflow-${flow.axis === 'y' ? 'x' : 'y'}: hidden` : 'overflow: auto';
    const box = `width: 260px; height: ${this.#dice.between(200, 400)}px; ${overflow}`;
    const reset = `writing-mode: horizontal-tb; direction: ltr; display: ${flow.isFlex ? 'flex' : 'block'}`;
    return this.#tag(
      'div',
      `data-scrolls="${flow.axis} ${flow.sign}"`,
      `${box}; ${reset}; ${flow.css}; ${style}`,
      content,
    );
  }
}

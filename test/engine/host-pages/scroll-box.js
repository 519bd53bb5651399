const contentSize = ({ scrollWidth, scrollHeight }, zoom) => ({
  width: scrollWidth * zoom,
  height: scrollHeight * zoom,
});

/** With no doctype a page may have no scrolling element, and `html` then counts in its own pixels. */
export function pageContentSize(page) {
  const { scrollingElement, documentElement } = page.document;
  return scrollingElement ? contentSize(scrollingElement, 1) : contentSize(documentElement, page.style('html').zoom);
}

/** A box that the generator meant to scroll, read with the DOM's own means. Lengths are in its own pixels. */
export class ScrollBox {
  constructor(page, element) {
    const [axis, sign] = (element.dataset.scrolls ?? 'y 1').split(' ');
    this.page = page;
    this.element = element;
    this.axis = axis;
    this.sign = Number(sign);
    this.isPage = element === page.document.documentElement;
  }

  /** The box that scrolls an element. */
  static around(page, element) {
    const box = element.parentElement?.closest('[data-scrolls], [data-body-scrolls] > body');
    return new ScrollBox(page, box ?? page.document.documentElement);
  }

  /** The box that scrolls the body's content, and then all the others. */
  static allIn(page) {
    const others = page.$$('body [data-scrolls]').map((element) => new ScrollBox(page, element));
    return [ScrollBox.around(page, page.document.body.firstElementChild), ...others];
  }

  get position() {
    const { scrollX, scrollY } = this.page.window;
    const { scrollLeft, scrollTop } = this.isPage ? { scrollLeft: scrollX, scrollTop: scrollY } : this.element;
    return (this.axis === 'x' ? scrollLeft : scrollTop) * this.sign;
  }

  get viewport() {
    const { innerWidth, innerHeight } = this.page.window;
    if (this.isPage) return this.axis === 'x' ? innerWidth : innerHeight;
    // These boxes have no borders, and a body with no doctype reports the window's `clientHeight`.
    return this.axis === 'x' ? this.element.offsetWidth : this.element.offsetHeight;
  }

  get max() {
    const { width, height } = this.isPage ? pageContentSize(this.page) : contentSize(this.element, 1);
    return (this.axis === 'x' ? width : height) - this.viewport;
  }

  /** How far off a length may be. Browsers round offsets, sizes and positions to the window's pixels. */
  get slack() {
    const scale = this.isPage ? 1 : this.page.shownRect(this.element).width / this.element.offsetWidth;
    return 3 / Math.min(1, scale);
  }

  scrollTo(position) {
    const side = this.axis === 'x' ? 'left' : 'top';
    (this.isPage ? this.page.window : this.element).scrollTo({ [side]: position * this.sign });
  }

  /** Where an element stands now, from the edge of the viewport that content leaves by. */
  spanOf(element) {
    const { page, axis, sign, viewport } = this;
    const frame = this.isPage ? new DOMRect(0, 0, viewport, viewport) : page.shownRect(this.element);
    const rect = page.shownRect(element);
    const size = axis === 'x' ? 'width' : 'height';
    const scale = frame[size] / viewport;
    const length = rect[size] / scale;
    const fromEdge = (rect[axis] - frame[axis]) / scale;
    const start = sign > 0 ? fromEdge : viewport - fromEdge - length;
    return { start, end: start + length };
  }
}

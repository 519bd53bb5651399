// For tests that need an element but no page of its own. They use dist/lib, and so Lit's development build.
import { fixture, nextFrame } from '@open-wc/testing';

export { defineCE, expect, fixture, waitUntil } from '@open-wc/testing';

/** Our warnings in the present test. */
export const warnings = [];
const { warn } = console;

beforeEach(() => {
  warnings.length = 0;
  console.warn = (message) => (/^\[scroll-story\]/.test(message) ? warnings.push(message) : warn(message));
  document.body.style.margin = '0';
});

afterEach(() => {
  console.warn = warn;
  scrollTo(0, 0);
});

/** Waits until the engine has had a whole frame. */
export async function settled() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

export async function scroll(top) {
  scrollTo(0, top);
  await settled();
}

/** Renders markup at the top of a page that can scroll by more than 2,000 pixels. Returns its first element. */
export async function tallFixture(markup) {
  const wrapper = await fixture(`<div style="min-height: calc(100vh + 3000px)">${markup}</div>`);
  await settled();
  return wrapper.firstElementChild;
}

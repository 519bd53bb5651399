// Every tag's module exports these too, so they are on the global as soon as any element works.
export { observeScroll } from '../../kit/observe-scroll.js';
export { refresh } from '../../kit/page.js';

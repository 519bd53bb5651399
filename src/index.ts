export * from './elements/scroll-story/index.js';
export * from './elements/scroll-step/index.js';
export * from './elements/frame-sequence/index.js';
export * from './elements/plx-layer/index.js';
export { refresh } from './kit/page.js';
export { observeScroll, type ObserveOptions, type ScrollUpdate } from './kit/observe-scroll.js';
export type { Direction, ScrollDetail, ScrollState } from './engine/subject.js';
export type { ScrollEvent } from './kit/events.js';
export type { ParallaxSegment } from './syntax/parallax-data.js';

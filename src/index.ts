export * from './elements/scroll-story/index.js';
export * from './elements/scroll-step/index.js';
export * from './elements/frame-sequence/index.js';
export * from './elements/plx-layer/index.js';
export { invalidate as refresh } from './engine/engine.js';
export { observeScroll, type ObserveOptions, type ScrollUpdate } from './engine/observe-scroll.js';
export type { Direction, ScrollDetail, ScrollState } from './engine/types.js';
export type { ScrollEvent } from './elements/base/events.js';
export type { ParallaxSegment } from './syntax/parallax-data.js';

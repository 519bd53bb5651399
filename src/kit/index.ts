// `scroll-story-elements/kit`: all that an element of your own needs. Our add-ons reach the engine only through this.
export * from './core.js';
export * from './templates.js';

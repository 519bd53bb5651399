// `scroll-story-elements/kit`: all that an element of your own needs. Our add-ons reach the engine only through this.
export * from './core.js';
// These are named one by one. The core script loads their module lazily, and behind an `export *` the bundler leaves
// it unloaded for the add-ons that share a script with the core.
export { html, nothing, ScrollElement, svg } from './templates.js';

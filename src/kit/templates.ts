// The part of the public kit that needs lit-html.
export { html, nothing, svg } from 'lit/html.js';
export { ScrollElement } from './scroll-element.js';

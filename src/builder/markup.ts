// HTML from the text box or from a link. It is only ever parsed in a template, where nothing loads or runs.
import type { RemovedAttribute, RemovedElement } from 'dompurify';
import { CONTENT_POLICY, createSanitiser } from '../markdown/scroll-markdown/sanitiser.js';
import { createElement } from '../utilities/dom.js';
import { SCRIPTS } from './catalogue.js';

export interface SanitisedMarkup {
  html: string;
  /** Those of our scripts that the HTML loaded by their plain file names. They are not in `html`. */
  scripts: string[];
  /** The names of the other tags and attributes that were taken out. */
  removed: string[];
}

/** The sanitiser also lists its own wrappers, and comments, as removed. */
const NOT_WORTH_REPORTING = ['', '<remove>', '<body>', '<#comment>'];

const sanitiser = createSanitiser();

export function parseMarkup(html: string): HTMLTemplateElement {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template;
}

/** A scene can have its MarkdyScript in a `<script>`, which the sanitiser would remove, or in a `<pre>`. */
function keepSceneScripts(markup: ParentNode): void {
  for (const script of markup.querySelectorAll('script')) {
    if (script.type === 'text/markdy') script.replaceWith(createElement('pre', {}, script.text));
  }
}

/** Removes the tags that load our scripts, and returns the names of those scripts. */
function extractOurScripts(markup: ParentNode): string[] {
  const names: string[] = [];
  for (const script of markup.querySelectorAll('script')) {
    const src = script.getAttribute('src') ?? '';
    if (!SCRIPTS.includes(src)) continue;
    names.push(src);
    script.remove();
  }
  return names;
}

function describeRemoval(removal: RemovedElement | RemovedAttribute): string {
  if ('element' in removal) return `<${removal.element.nodeName.toLowerCase()}>`;
  return removal.attribute?.name ?? '';
}

/** Takes out whatever could run. */
export function sanitiseMarkup(html: string): SanitisedMarkup {
  const template = parseMarkup(html);
  keepSceneScripts(template.content);
  const scripts = extractOurScripts(template.content);
  // Unlike a story file, the builder's markup may have a `<style>`, even as its first tag.
  const safe = sanitiser.sanitize(template.innerHTML, { ...CONTENT_POLICY, FORBID_TAGS: ['form'], FORCE_BODY: true });
  const removed = [...new Set(sanitiser.removed.map(describeRemoval))];
  return { html: safe.trim(), scripts, removed: removed.filter((name) => !NOT_WORTH_REPORTING.includes(name)) };
}

/** The sanitised HTML, with the tags that load our scripts put back. */
export function withScripts({ html, scripts }: SanitisedMarkup): string {
  const tags = scripts.map((name) => `<script src="${name}"></script>`);
  return [...tags, html].join('\n');
}

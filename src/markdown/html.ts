import type { Attributes } from './model.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (letter) => ESCAPES[letter]);
}

export function openTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeHtml(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}

export function tag(name: string, attributes: Attributes, html = ''): string {
  return `${openTag(name, attributes)}${html}</${name}>`;
}

/** An element that holds text, or nothing if there is no text. */
export function textTag(name: string, attributes: Attributes, text?: string): string {
  return text ? tag(name, attributes, escapeHtml(text)) : '';
}

/** Parts on lines of their own. They are not indented, since that would change a `<pre>`. */
export function lines(...parts: (string | string[] | false | undefined)[]): string {
  return parts.flat().filter(Boolean).join('\n');
}

/** An element with each child on a line. */
export function box(
  name: string,
  attributes: Attributes,
  ...children: (string | string[] | false | undefined)[]
): string {
  return lines(openTag(name, attributes), ...children, `</${name}>`);
}

/** A `scroll-story`, first in a div of its own, which keeps WordPress's paragraph tags from ending it early. */
export function storyBox(attributes: Attributes, ...children: (string | string[])[]): string {
  return box('div', { class: 'story-pinned' }, box('scroll-story', attributes, ...children));
}

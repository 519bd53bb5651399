// Writes HTML as text. Attribute values are always escaped, and content only where a function says so.
import type { Attributes } from './model.js';

/** HTML, or a list of it. What is empty, false or undefined is left out, so a part can be `isShown && html`. */
type Content = string | string[] | false | undefined;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}

/** An attribute whose value is undefined is left out. */
export function openTag(name: string, attributes: Attributes = {}): string {
  let html = `<${name}`;
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) html += ` ${attribute}="${escapeHtml(value)}"`;
  }
  return `${html}>`;
}

/** An element, with no line breaks added around its content. */
export function tag(name: string, attributes: Attributes, html = ''): string {
  return `${openTag(name, attributes)}${html}</${name}>`;
}

/** An element that holds text, which is escaped, or nothing if there is no text. */
export function textTag(name: string, attributes: Attributes, text?: string): string {
  return text ? tag(name, attributes, escapeHtml(text)) : '';
}

/** Puts parts on lines of their own. They are not indented, since that would change a `<pre>`. */
export function joinLines(...parts: Content[]): string {
  return parts.flat().filter(Boolean).join('\n');
}

/** An element with each child on a line of its own. */
export function blockTag(name: string, attributes: Attributes, ...children: Content[]): string {
  return joinLines(openTag(name, attributes), ...children, `</${name}>`);
}

/** A `scroll-story`, first in a div of its own so that WordPress's paragraph tags do not end it early. */
export function storyTag(attributes: Attributes, ...children: Content[]): string {
  return blockTag('div', { class: 'story-pinned' }, blockTag('scroll-story', attributes, ...children));
}

import createPurifier, { type Config, type DOMPurify } from 'dompurify';
import { REGISTRY } from '../../elements/registry.js';

/** A story cannot hold `scroll-markdown` again, which could load without end. */
const ALLOWED_CUSTOM_TAGS = REGISTRY.map(({ tag }) => tag).filter((tag) => tag !== 'scroll-markdown');

/** On our own tags, any attribute but an event handler. */
const ALLOWED_CUSTOM_ATTRIBUTE = /^(?!on)[a-z][a-z-]*$/;

/** The tags that a document or a form makes a property of, by their `id` or `name`. */
const TAGS_THAT_SHADOW = /^(img|form|embed|object|iframe|button|fieldset|input|output|select|textarea)$/;

/** What is let through of HTML that is not trusted: ordinary content, and our elements. */
export const CONTENT_POLICY = {
  FORBID_TAGS: ['style', 'form'],
  CUSTOM_ELEMENT_HANDLING: {
    tagNameCheck: new RegExp(`^(${ALLOWED_CUSTOM_TAGS.join('|')})$`),
    attributeNameCheck: ALLOWED_CUSTOM_ATTRIBUTE,
  },
  ADD_ATTR: ['slot'],
  // A colon in one of these would be taken for a URL's scheme.
  ADD_URI_SAFE_ATTR: ['x', 'y', 'color', 'target', 'media'],
} satisfies Config;

/** DOMPurify drops these for what they can do on other tags, or with other values. */
function isHarmless({ localName }: Element, name: string, value: string): boolean {
  if (name === 'id' || name === 'name') return !TAGS_THAT_SHADOW.test(localName);
  if (name === 'target') return localName === 'a' && value === '_blank';
  return name === 'for' && localName === 'scroll-progress';
}

/** An instance of our own, so that the hook does not reach the page's other uses of DOMPurify. */
export function createSanitiser(): DOMPurify {
  const purifier = createPurifier(window);
  purifier.addHook('uponSanitizeAttribute', (element, event) => {
    event.forceKeepAttr = isHarmless(element, event.attrName, event.attrValue);
  });
  return purifier;
}

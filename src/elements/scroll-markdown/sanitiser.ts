import createPurifier, { type Config, type DOMPurify } from 'dompurify';

/** A story cannot hold `scroll-markdown` again, which could load without end. */
const OUR_TAGS = /^(scroll-(story|step|text|counter|progress|compare|chart)|plx-layer|frame-sequence|markdy-scene)$/;

/** DOMPurify drops these for what they can do on a template, a form or a picture, which they cannot do here. */
const HARMLESS = /^(scroll-progress for|scroll-step name|section id)$/;

/** What is let through of HTML that is not trusted: ordinary content, and our elements. */
export const CONTENT_POLICY = {
  FORBID_TAGS: ['style', 'form'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: OUR_TAGS, attributeNameCheck: /^(?!on)[a-z][a-z-]*$/ },
  ADD_ATTR: ['slot'],
  // A colon in one of these would be taken for a URL's scheme.
  ADD_URI_SAFE_ATTR: ['x', 'y', 'color', 'target', 'media'],
} satisfies Config;

/** An instance of our own, so that the hook does not reach the page's other uses of DOMPurify. */
export function createSanitiser(): DOMPurify {
  const purifier = createPurifier(window);
  purifier.addHook('uponSanitizeAttribute', ({ localName }, event) => {
    event.forceKeepAttr = HARMLESS.test(`${localName} ${event.attrName}`) || undefined;
  });
  return purifier;
}

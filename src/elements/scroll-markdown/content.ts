import DOMPurify, { type Config } from 'dompurify';
import { create } from '../../engine/dom.js';
import { allowedUrl } from '../../frames/requests.js';
import type { Problem } from '../../markdown/model.js';
import { parseStory } from '../../markdown/parse.js';
import { renderParts } from '../../markdown/render/story.js';

/** A story cannot hold this element again, which could load without end. */
const OUR_TAGS = /^(scroll-(story|step|text|counter|progress|compare|chart)|plx-layer|frame-sequence|markdy-scene)$/;

const POLICY = {
  RETURN_DOM_FRAGMENT: true,
  FORBID_TAGS: ['style', 'form'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: OUR_TAGS, attributeNameCheck: /^(?!on)[a-z][a-z-]*$/ },
  ADD_ATTR: ['slot'],
  // These name columns and selectors, and a colon in one would be taken for a URL's scheme.
  ADD_URI_SAFE_ATTR: ['x', 'y', 'color', 'target', 'media'],
} as const satisfies Config;

/** A story as nodes that can run no code, with its URLs relative to `base`. Throws a `StoryError`. */
export function renderContent(text: string, base: string, onWarning: (problem: Problem) => void): Node[] {
  const story = parseStory(text);
  const url = (path: string): string => new URL(path, base).href;
  const { customStyle } = story;
  return renderParts(story, { fragment: true, files: { url, link: url }, onWarning }, (body, _, { log }) => {
    const href = customStyle && log.attempt(customStyle.line, () => allowedUrl(customStyle.src, base), 'custom_style');
    return [...(href ? [create('link', { rel: 'stylesheet', href })] : []), DOMPurify.sanitize(body, POLICY)!];
  });
}

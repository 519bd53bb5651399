import { create } from '../../engine/dom.js';
import { allowedUrl } from '../../frames/requests.js';
import type { Problem } from '../../markdown/model.js';
import { parseStory } from '../../markdown/parse/story.js';
import { renderAndAssemble } from '../../markdown/render/story.js';
import { CONTENT_POLICY, createSanitiser } from './sanitiser.js';

/** A story as nodes that can run no code, with its URLs relative to `base`. Throws a `StoryError`. */
export function renderContent(text: string, base: string, onWarning: (problem: Problem) => void): Node[] {
  const story = parseStory(text);
  const url = (path: string): string => new URL(path, base).href;
  const { customStyle } = story;
  return renderAndAssemble(story, { fragment: true, files: { url, link: url }, onWarning }, ({ body }, { log }) => {
    const href = customStyle && log.attempt(customStyle.line, () => allowedUrl(customStyle.src, base), 'custom_style');
    return [
      ...(href ? [create('link', { rel: 'stylesheet', href })] : []),
      createSanitiser().sanitize(body, { ...CONTENT_POLICY, RETURN_DOM_FRAGMENT: true })!,
    ];
  });
}

// From a story file to nodes that can run no code.
import type { TextFile } from '../../kit/index.js';
import { createElement } from '../../utilities/dom.js';
import { allowedUrl } from '../../utilities/requests.js';
import { describeProblems, StoryError } from '../log.js';
import type { Problem } from '../model.js';
import { parseStory } from '../parse/story.js';
import type { RenderContext } from '../render/context.js';
import { renderAndAssemble, type RenderOptions } from '../render/story.js';
import { CONTENT_POLICY, createSanitiser } from './sanitiser.js';

export type Content =
  { status: 'rendered'; nodes: Node[]; warnings: string[] } | { status: 'failed'; problems: string[] };

/** The sanitiser lets no style sheet through, so the story's own is linked here, once its URL has been checked. */
function linkCustomStyle({ story, log }: RenderContext, storyUrl: string): Node | undefined {
  const { customStyle } = story;
  if (!customStyle) return undefined;
  const href = log.attempt(customStyle.line, () => allowedUrl(customStyle.src, storyUrl), 'custom_style');
  return href ? createElement('link', { rel: 'stylesheet', href }) : undefined;
}

/** Throws a `StoryError` if the story has an error. */
function renderNodes(text: string, storyUrl: string, onWarning: (warning: Problem) => void): Node[] {
  const resolve = (path: string): string => new URL(path, storyUrl).href;
  const options: RenderOptions = { fragment: true, files: { url: resolve, link: resolve }, onWarning };
  return renderAndAssemble(parseStory(text), options, ({ body }, context) => {
    const link = linkCustomStyle(context, storyUrl);
    const story = createSanitiser().sanitize(body, { ...CONTENT_POLICY, RETURN_DOM_FRAGMENT: true });
    return [link, story].filter((node) => node instanceof Node);
  });
}

/** `src` is the file as the author named it, for messages. The story's paths are relative to where it really was. */
export function renderContent(file: TextFile, src: string): Content {
  if (file.status === 'failed') return { status: 'failed', problems: [file.problem] };
  try {
    const warnings: Problem[] = [];
    const nodes = renderNodes(file.text, file.url, (warning) => warnings.push(warning));
    return { status: 'rendered', nodes, warnings: describeProblems(warnings, src) };
  } catch (error) {
    const problems = error instanceof StoryError ? describeProblems(error.problems, src) : [(error as Error).message];
    return { status: 'failed', problems };
  }
}

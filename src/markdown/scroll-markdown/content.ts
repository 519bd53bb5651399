// From a story file to nodes that can run no code.
import type { TextFile } from '../../kit/index.js';
import { describeGuess } from '../../syntax/decode-text.js';
import { createElement } from '../../utilities/dom.js';
import { allowedUrl } from '../../utilities/requests.js';
import { describeProblems, StoryError, type Log } from '../log.js';
import type { Problem } from '../model.js';
import { parseStory } from '../parse/story.js';
import type { RenderContext } from '../render/context.js';
import { renderAndAssemble } from '../render/story.js';
import { resolveUrl } from '../render/urls.js';
import { ServedFiles } from './served-files.js';
import { CONTENT_POLICY, createSanitiser } from './sanitiser.js';

export type Content =
  { status: 'rendered'; nodes: Node[]; warnings: string[] } | { status: 'failed'; problems: string[] };

/** Readers would have seen these, so their author has to know that they are gone. */
const EMBEDDING_TAGS = ['iframe', 'embed', 'object', 'use'];

/** The sanitiser lets no style sheet through, so the story's own is linked here, once its URL has been checked. */
function linkCustomStyle(context: RenderContext): Node | undefined {
  const { story, log } = context;
  const { customStyle } = story;
  if (!customStyle) return undefined;
  const href = log.attempt(customStyle.line, () => allowedUrl(resolveUrl(customStyle, context)), 'custom_style');
  return href ? createElement('link', { rel: 'stylesheet', href }) : undefined;
}

/** Where an element cannot keep its id, an empty one before it takes that, so that links still lead there. */
function sanitise(html: string, log: Log): DocumentFragment {
  const sanitiser = createSanitiser();
  const story = sanitiser.sanitize(html, { ...CONTENT_POLICY, RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
  for (const removal of sanitiser.removed) {
    if ('attribute' in removal && removal.attribute?.name === 'id') {
      (removal.from as Element).before(createElement('span', { id: removal.attribute.value }));
    }
    const tag = 'element' in removal ? removal.element.nodeName.toLowerCase() : '';
    if (EMBEDDING_TAGS.includes(tag)) log.warn(1, `<${tag}> is left out, for safety. The build command keeps it`);
  }
  return story;
}

/** Throws a `StoryError` if the story has an error. */
function renderNodes(text: string, storyUrl: string, onWarning: (warning: Problem) => void): Node[] {
  const files = new ServedFiles(storyUrl);
  return renderAndAssemble(parseStory(text), { fragment: true, files, onWarning }, ({ body }, context) => {
    const link = linkCustomStyle(context);
    const story = sanitise(body, context.log);
    files.retryPictures(story);
    return [link, story].filter((node) => node instanceof Node);
  });
}

/** `src` is the file as the author named it, for messages. The story's paths are relative to where it really was. */
export function renderContent(file: TextFile, src: string): Content {
  if (file.status === 'failed') return { status: 'failed', problems: [file.problem] };
  try {
    const warnings: Problem[] = [];
    if (file.guess) warnings.push({ level: 'warning', line: 1, message: describeGuess(file.guess) });
    const nodes = renderNodes(file.text, file.url, (warning) => warnings.push(warning));
    return { status: 'rendered', nodes, warnings: describeProblems(warnings, src) };
  } catch (error) {
    const problems = error instanceof StoryError ? describeProblems(error.problems, src) : [(error as Error).message];
    return { status: 'failed', problems };
  }
}

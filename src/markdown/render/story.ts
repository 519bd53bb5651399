import { blockTag, escapeHtml, joinLines, openTag, tag } from '../html.js';
import { Log, StoryError } from '../log.js';
import type { Problem, Story } from '../model.js';
import { LAYOUT_STYLES, PAGE_STYLES } from '../theme.js';
import { renderBody, type BodyOptions } from './body.js';
import type { RenderContext, StoryFiles } from './context.js';
import { renderCustomStyle } from './custom-style.js';
import { HeadingNumbers } from './heading-numbers.js';
import { renderLinkPreview } from './link-preview.js';
import { BAR_SCRIPT, renderBarScript, renderScripts } from './scripts.js';

export interface RenderOptions extends BodyOptions {
  /** Without this, paths are written as they stand in the story. */
  files?: StoryFiles;
  onWarning?(problem: Problem): void;
}

/** The HTML that a story needs wherever it is shown. */
export interface StoryParts {
  body: string;
  /** A `style` or `link` tag, or nothing if the story has no style sheet. */
  customStyle: string;
}

const PATHS_AS_WRITTEN: StoryFiles = { url: (path) => path };

function createContext(story: Story, files: StoryFiles): RenderContext {
  return {
    story,
    files,
    log: new Log(story.problems),
    isInline: files.script !== undefined,
    headingNumbers: new HeadingNumbers(),
    extraScripts: new Set(),
    dataFiles: new Map(),
  };
}

/**
 * Renders a story's parts, and returns what `assemble` makes of them. Problems are reported after that, so that it can
 * log its own.
 */
export function renderAndAssemble<Result>(
  story: Story,
  options: RenderOptions,
  assemble: (parts: StoryParts, context: RenderContext) => Result,
): Result {
  const context = createContext(story, options.files ?? PATHS_AS_WRITTEN);
  const body = renderBody(options, context);
  const customStyle = story.customStyle ? renderCustomStyle(story.customStyle, context) : '';
  const result = assemble({ body, customStyle }, context);

  const { log } = context;
  if (log.hasErrors) throw new StoryError(log.problems);
  for (const warning of log.problems) options.onWarning?.(warning);
  return result;
}

function assembleFragment({ body, customStyle }: StoryParts, context: RenderContext): string {
  if (context.story.hasNavigation) context.extraScripts.add(BAR_SCRIPT);
  // The styles go on one line, because WordPress puts paragraph tags at the line ends in a style.
  const layoutStyle = tag('style', {}, LAYOUT_STYLES.replace(/\s+/g, ' ').trim());
  return `${joinLines(layoutStyle, customStyle, renderScripts(body, context), body)}\n`;
}

function assemblePage({ body, customStyle }: StoryParts, context: RenderContext): string {
  const { title, language } = context.story;
  const scripts = renderScripts(body, context);
  const head = blockTag(
    'head',
    {},
    openTag('meta', { charset: 'utf-8' }),
    openTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', {}, escapeHtml(title)),
    renderLinkPreview(context),
    renderBarScript(context),
    tag('style', {}, LAYOUT_STYLES + PAGE_STYLES),
    customStyle,
    scripts,
  );
  const html = blockTag('html', { lang: language }, head, blockTag('body', {}, body));
  return `<!doctype html>\n${html}\n`;
}

/**
 * Writes a story as HTML made of this package's elements. Throws a `StoryError` with every problem, if any is an
 * error.
 */
export function renderStory(story: Story, options: RenderOptions = {}): string {
  return renderAndAssemble(story, options, options.fragment ? assembleFragment : assemblePage);
}

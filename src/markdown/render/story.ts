import { box, escapeHtml, lines, openTag, tag, textTag } from '../html.js';
import { createLog, StoryError } from '../log.js';
import type { Problem, Story } from '../model.js';
import { LAYOUT_STYLES, PAGE_STYLES } from '../theme.js';
import { renderBlocks } from './blocks.js';
import { isElsewhere, locate, type Context, type StoryFiles } from './context.js';
import { renderCustomStyle } from './references.js';
import { renderSection } from './section.js';
import { UNPACK_FRAMES } from './sequence.js';

export interface RenderOptions {
  /** Writes HTML to paste into another page, which keeps that page's type and colours. */
  fragment?: boolean;
  /** Instead of the story's own. An empty one turns that off. */
  signature?: string;
  date?: string;
  /** Without this, paths are written as they stand in the story. */
  files?: StoryFiles;
  onWarning?(problem: Problem): void;
}

const SCRIPTS: [name: string, tags: RegExp][] = [
  ['scroll-story.js', /<(scroll-story|scroll-step|plx-layer|frame-sequence)[\s>]/i],
  ['scroll-story.widgets.js', /<scroll-(text|counter|progress|compare)[\s>]/i],
  ['scroll-story.chart.js', /<scroll-chart[\s>]/i],
  ['scroll-story.scene.js', /<markdy-scene[\s>]/i],
];

function renderChrome({ hasNavigation, hasThemeSwitch, sections }: Story, isPage: boolean): string {
  const links = sections.filter(({ title }) => title).map(({ id, title }) => textTag('a', { href: `#${id}` }, title));
  const parts = lines(
    hasNavigation && box('div', {}, links),
    hasThemeSwitch &&
      isPage &&
      tag('label', {}, `${openTag('input', { type: 'checkbox', id: 'story-theme' })} Light / dark`),
  );
  return parts && box('nav', { class: 'story-chrome', 'aria-label': 'Sections' }, parts);
}

function renderBody(
  context: Context,
  { fragment, signature = context.story.signature, date = context.story.date }: RenderOptions,
): string {
  const { story } = context;
  const { sections, title, description, footnotes } = story;
  const hasTitle = sections[0]?.blocks.some((block) => block.type === 'heading' && block.level === 1);
  const isHero = sections[0]?.layout === 'hero';
  const signed = [signature, date].filter(Boolean).join(', ');
  const end = lines(
    footnotes && renderBlocks([footnotes], context),
    textTag('p', { class: 'story-signature' }, signed && signed.replace(/\.?$/, '.')),
  );
  return box(
    fragment ? 'div' : 'main',
    { class: story.form === 'plain' ? 'story story-ruled' : 'story', lang: fragment ? story.language : undefined },
    !hasTitle &&
      !isHero &&
      box('header', {}, textTag('h1', {}, title), textTag('p', { class: 'story-dek' }, description)),
    sections.map((section, i) => renderSection(section, !i && isHero && !hasTitle ? title : undefined, context)),
    end && box('footer', {}, end),
    renderChrome(story, !fragment),
  );
}

function renderPreviewTags(context: Context): string[] {
  const { title, description, url, image } = context.story;
  const meta = (name: string, content?: string): string =>
    content ? openTag('meta', { [name.startsWith('og:') ? 'property' : 'name']: name, content }) : '';
  // A preview needs a picture's full address, which a page that holds its own pictures does not have.
  const path =
    image && (isElsewhere(image.src) ? image.src : context.files.script ? undefined : locate(image, context));
  const picture = path && url && URL.canParse(path, url) ? new URL(path, url).href : path;
  return [
    meta('description', description),
    meta('og:type', 'article'),
    meta('og:title', title),
    meta('og:description', description),
    meta('og:url', url),
    meta('og:image', picture),
    meta('twitter:card', picture ? 'summary_large_image' : 'summary'),
  ];
}

function renderScripts(body: string, { scripts, files }: Context): string[] {
  const names = [...SCRIPTS.filter(([, tags]) => tags.test(body)).map(([name]) => name), ...scripts];
  if (!files.script) return names.map((src) => tag('script', { src, defer: '' }));
  const code = [
    ...(/<frame-sequence [^>]*data-frames/.test(body) ? [UNPACK_FRAMES] : []),
    ...names.map((name) => files.script!(name)),
  ];
  return code.map((text) => tag('script', {}, `\n${text.trim().replace(/<(?=\/script|!--)/gi, '\\x3c')}\n`));
}

/** Renders a story's parts, or throws all that is wrong with it. */
export function renderParts<T>(
  story: Story,
  options: RenderOptions,
  join: (body: string, style: string, context: Context) => T,
): T {
  const problems = [...story.problems];
  const files = options.files ?? { url: (path: string) => path };
  const context: Context = {
    story,
    files,
    log: createLog(problems),
    numbers: [0, 0],
    scripts: new Set(),
    texts: new Map(),
  };
  const result = join(
    renderBody(context, options),
    story.customStyle ? renderCustomStyle(story.customStyle, context) : '',
    context,
  );
  if (problems.some(({ level }) => level === 'error')) throw new StoryError(problems);
  for (const problem of problems) options.onWarning?.(problem);
  return result;
}

/** Writes a story as HTML made of this package's elements. Throws a `StoryError` with every problem, if any is an error. */
export function renderStory(story: Story, options: RenderOptions = {}): string {
  return renderParts(story, options, (body, style, context) => {
    const scripts = renderScripts(body, context);
    // WordPress puts paragraph tags at the line ends in a style.
    if (options.fragment)
      return `${lines(tag('style', {}, LAYOUT_STYLES.replace(/\s+/g, ' ').trim()), style, body, scripts)}\n`;
    const head = box(
      'head',
      {},
      '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">',
      tag('title', {}, escapeHtml(story.title)),
      renderPreviewTags(context),
      tag('style', {}, LAYOUT_STYLES + PAGE_STYLES),
      style,
    );
    return `<!doctype html>\n${box('html', { lang: story.language }, head, box('body', {}, body, scripts))}\n`;
  });
}

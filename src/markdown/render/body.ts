// The story itself: its title, its sections, its footer and its controls.
import { blockTag, joinLines, openTag, tag, textTag } from '../html.js';
import type { Section, Story } from '../model.js';
import { renderBlock } from './blocks.js';
import type { RenderContext } from './context.js';
import { renderSection } from './section.js';

export interface BodyOptions {
  /** Writes HTML to paste into another page, which keeps that page's type and colours. */
  fragment?: boolean;
  /** Instead of the story's own. An empty one turns that off. */
  signature?: string;
  date?: string;
}

/** Where the page's h1 is: in the author's own text, in an opening hero section, or in a header made for it. */
type TitlePlace = 'text' | 'hero' | 'header';

function titlePlaceOf(firstSection: Section | undefined): TitlePlace {
  if (firstSection?.blocks.some((block) => block.type === 'heading' && block.level === 1)) return 'text';
  return firstSection?.layout === 'hero' ? 'hero' : 'header';
}

function renderHeader({ title, description }: Story): string {
  return blockTag('header', {}, textTag('h1', {}, title), textTag('p', { class: 'story-dek' }, description));
}

function renderSignature(story: Story, { signature = story.signature, date = story.date }: BodyOptions): string {
  const text = [signature, date].filter(Boolean).join(', ');
  if (!text) return '';
  return textTag('p', { class: 'story-signature' }, text.endsWith('.') ? text : `${text}.`);
}

function renderFooter(options: BodyOptions, context: RenderContext): string {
  const { story } = context;
  const content = joinLines(story.footnotes && renderBlock(story.footnotes, context), renderSignature(story, options));
  return content ? blockTag('footer', {}, content) : '';
}

function renderSectionLinks(sections: Section[]): string {
  const links = sections.map(({ id, title }) => textTag('a', { href: `#${id}` }, title));
  return blockTag('div', {}, links);
}

function renderThemeSwitch(): string {
  return tag('label', {}, `${openTag('input', { type: 'checkbox', id: 'story-theme' })} Light / dark`);
}

/** The bar at the bottom of the window. A fragment has no theme switch, since it takes the colours of its page. */
function renderControls(story: Story, { fragment }: BodyOptions): string {
  const controls = joinLines(
    story.hasNavigation && renderSectionLinks(story.sections),
    story.hasThemeSwitch && !fragment && renderThemeSwitch(),
  );
  return controls ? blockTag('nav', { class: 'story-chrome', 'aria-label': 'Sections' }, controls) : '';
}

export function renderBody(options: BodyOptions, context: RenderContext): string {
  const { story } = context;
  const titlePlace = titlePlaceOf(story.sections.at(0));
  const footer = renderFooter(options, context);
  const sections = story.sections.map((section, index) => {
    const holdsTitle = index === 0 && titlePlace === 'hero';
    return renderSection(section, holdsTitle ? story.title : undefined, context);
  });
  const content = joinLines(
    titlePlace === 'header' && renderHeader(story),
    sections,
    footer,
    renderControls(story, options),
  );

  const className = story.form === 'plain' ? 'story story-ruled' : 'story';
  if (options.fragment) return blockTag('div', { class: className, lang: story.language }, content);
  return blockTag('main', { class: className }, content);
}

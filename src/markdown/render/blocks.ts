import { box, lines, openTag, tag, textTag } from '../html.js';
import type { Block, Figure, Heading } from '../model.js';
import { renderAnimation } from './animation.js';
import { locate, type Context } from './context.js';
import { locateInHtml } from './references.js';
import { renderScene } from './scene.js';

function nextNumber(level: number, { numbers, story }: Context): string {
  if (!story.hasNumberedHeadings || (level !== 2 && (level !== 3 || !numbers[0]))) return '';
  if (level === 3) return `${numbers[0]}.${++numbers[1]} `;
  numbers[1] = 0;
  return `${++numbers[0]}. `;
}

export function renderHeading({ level, html, attributes, line }: Heading, context: Context): string {
  return tag(
    `h${level}`,
    attributes,
    textTag('span', { class: 'story-number' }, nextNumber(level, context)) + locateInHtml(html, line, '', context),
  );
}

export function renderFigure(
  figure: Partial<Figure> & Pick<Figure, 'src' | 'alt' | 'line'>,
  height: number | undefined,
  context: Context,
): string {
  const { alt, caption, credit, style: own = '' } = figure;
  const style = [own.replace(/;$/, ''), height && `height: ${height}vh`].filter(Boolean).join('; ') || undefined;
  const words = textTag('small', {}, context.story.hasCredits ? credit : '') + textTag('span', {}, caption);
  return box(
    'figure',
    {},
    openTag('img', { src: locate(figure, context), alt, style }),
    words && tag('figcaption', {}, words),
  );
}

function renderBlock(block: Block, context: Context): string {
  switch (block.type) {
    case 'prose':
      return locateInHtml(block.html, block.line, block.source, context);
    case 'heading':
      return renderHeading(block, context);
    case 'figures':
      return box(
        'div',
        { class: 'story-figures' },
        block.figures.map((figure) => renderFigure(figure, block.height, context)),
      );
    case 'annotation':
      return box('div', { class: 'story-annotation', role: 'note' }, renderBlocks(block.blocks, context));
    case 'scene':
      return box('div', { class: 'story-visual' }, renderScene(block, {}, context));
    case 'animation':
      return renderAnimation(block, (blocks) => renderBlocks(blocks, context), context);
    // In a section with no stage, a step is ordinary text.
    case 'step':
      return lines(
        block.picture && renderFigure(block.picture, undefined, context),
        renderBlocks(block.blocks, context),
      );
  }
}

export function renderBlocks(blocks: Block[], context: Context): string {
  return lines(blocks.map((block) => renderBlock(block, context)));
}

import { blockTag, joinLines, tag, textTag } from '../html.js';
import type { Block, Heading, Step } from '../model.js';
import { renderAnimation } from './animation.js';
import type { RenderContext } from './context.js';
import { renderFigure, renderFigures } from './figures.js';
import { resolveUrlsInHtml } from './html-urls.js';
import { renderScene } from './scene.js';

export function renderHeading({ level, html, attributes, line }: Heading, context: RenderContext): string {
  const number = context.story.hasNumberedHeadings ? context.headingNumbers.next(level) : '';
  const content = resolveUrlsInHtml({ html, source: '', line }, context);
  return tag(`h${level}`, attributes, textTag('span', { class: 'story-number' }, number) + content);
}

/** In a section with no stage, a step is ordinary text under its picture. */
function renderStepAsText({ picture, blocks }: Step, context: RenderContext): string {
  return joinLines(picture && renderFigure(picture, context), renderBlocks(blocks, context));
}

/** A heading on a card is no part of the story's outline, so it takes no number. */
function renderCardBlocks(blocks: Block[], context: RenderContext): string {
  return renderBlocks(blocks, { ...context, story: { ...context.story, hasNumberedHeadings: false } });
}

export function renderBlock(block: Block, context: RenderContext): string {
  switch (block.type) {
    case 'prose':
      return resolveUrlsInHtml(block, context);
    case 'heading':
      return renderHeading(block, context);
    case 'figures':
      return renderFigures(block.figures, context, block.height);
    case 'annotation':
      return blockTag('div', { class: 'story-annotation', role: 'note' }, renderBlocks(block.blocks, context));
    case 'scene':
      return blockTag('div', { class: 'story-visual' }, renderScene(block, {}, context));
    case 'animation':
      return renderAnimation(block, (blocks) => renderCardBlocks(blocks, context), context);
    case 'step':
      return renderStepAsText(block, context);
  }
}

export function renderBlocks(blocks: Block[], context: RenderContext): string {
  return joinLines(blocks.map((block) => renderBlock(block, context)));
}

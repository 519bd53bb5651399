import { blockTag, joinLines, storyTag, textTag } from '../html.js';
import type { Attributes, Block, Heading, Layout, Section, Step, Visual } from '../model.js';
import { renderBlock, renderBlocks, renderHeading } from './blocks.js';
import { renderChart } from './chart.js';
import type { RenderContext } from './context.js';
import { renderFigures } from './figures.js';
import { renderSequence } from './sequence.js';
import { findStageScene, renderStage, renderTitleStage } from './stage.js';

/** The `layout` of the `scroll-story`, for each kind of section that has one. */
const STORY_LAYOUTS: Partial<Record<Layout, string>> = {
  'scrolly-left': 'stage-left',
  'scrolly-right': 'stage-right',
  'scrolly-overlay': 'overlay',
};

const TRIGGER_LINE = '0.55';

interface BlocksAroundSteps {
  before: Block[];
  /** From the first step to the last, with whatever lies between them. */
  during: Block[];
  after: Block[];
}

function isStep(block: Block): block is Step {
  return block.type === 'step';
}

function splitAroundSteps(blocks: Block[]): BlocksAroundSteps {
  if (!blocks.some(isStep)) return { before: blocks, during: [], after: [] };
  const start = blocks.findIndex(isStep);
  const end = blocks.findLastIndex(isStep) + 1;
  return { before: blocks.slice(0, start), during: blocks.slice(start, end), after: blocks.slice(end) };
}

/** On a line chart, any transition but `focus` turns dimming off. */
function highlightsEverything(step: Step, visual: Visual | undefined): boolean {
  const isLineChart = visual?.type === 'chart' && visual.kind === 'line';
  const transition = step.attributes['data-transition'] || 'focus';
  return isLineChart && transition.toLowerCase() !== 'focus';
}

function renderStep(step: Step, number: number, { id, visual }: Section, context: RenderContext): string {
  const attributes: Attributes = { name: `${id}-step-${number}`, ...step.attributes };
  if (highlightsEverything(step, visual)) attributes.highlight = 'all';
  return blockTag('scroll-step', attributes, renderBlocks(step.blocks, context));
}

function renderSteps(blocks: Block[], section: Section, context: RenderContext): string[] {
  let stepNumber = 0;
  return blocks.map((block) => {
    if (!isStep(block)) return blockTag('div', { class: 'story-between' }, renderBlock(block, context));
    stepNumber++;
    return renderStep(block, stepNumber, section, context);
  });
}

function renderSummary({ summary }: Section): string {
  return textTag('p', { class: 'story-summary' }, summary);
}

/** The text before the steps, a story of the steps, and the text after. */
function renderScrollyBody(section: Section, layout: string, context: RenderContext): string {
  const steps = section.blocks.filter(isStep);
  const stageScene = findStageScene(section, steps);
  const { before, during, after } = splitAroundSteps(section.blocks.filter((block) => block !== stageScene));
  const stage = renderStage(section, steps, context);
  return joinLines(
    // With nothing else on it, the stage shows the summary.
    stage && renderSummary(section),
    renderBlocks(before, context),
    storyTag(
      { layout, offset: TRIGGER_LINE },
      stage || renderTitleStage(section),
      renderSteps(during, section, context),
    ),
    renderBlocks(after, context),
  );
}

function renderUnpinnedVisual(visual: Visual, context: RenderContext): string {
  switch (visual.type) {
    case 'chart':
      return renderChart(visual, {}, [], context);
    case 'frames':
      return renderSequence(visual, {}, context);
    case 'pictures':
      return renderFigures(visual.pictures, context);
  }
}

/** The text, with the visual under it. */
function renderPlainBody(section: Section, context: RenderContext): string {
  const { blocks, visual } = section;
  return joinLines(
    renderSummary(section),
    renderBlocks(blocks, context),
    visual && blockTag('div', { class: 'story-visual' }, renderUnpinnedVisual(visual, context)),
  );
}

/** A headline is always an h2, and leaves its id to the section. */
function renderHeadline(headline: Heading, context: RenderContext): string {
  return renderHeading({ ...headline, level: 2, attributes: { ...headline.attributes, id: undefined } }, context);
}

/** The story's title stands for a headline that says the same, and is a small line above any other. */
function renderHeadings({ headline }: Section, storyTitle: string | undefined, context: RenderContext): string {
  const isSameAsTitle = Boolean(storyTitle) && headline?.text === storyTitle;
  if (!headline || isSameAsTitle) return textTag('h1', {}, storyTitle);
  return joinLines(textTag('h1', { class: 'story-kicker' }, storyTitle), renderHeadline(headline, context));
}

/** `storyTitle` is given to the section that is to hold the page's h1. */
export function renderSection(section: Section, storyTitle: string | undefined, context: RenderContext): string {
  const { id, layout, dek } = section;
  const storyLayout = STORY_LAYOUTS[layout];
  return blockTag(
    'section',
    { id, class: `story-${layout}` },
    renderHeadings(section, storyTitle, context),
    textTag('p', { class: 'story-dek' }, dek),
    storyLayout ? renderScrollyBody(section, storyLayout, context) : renderPlainBody(section, context),
  );
}

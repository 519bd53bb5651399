import { box, lines, openTag, storyBox, textTag } from '../html.js';
import type { Attributes, Block, Picture, Section, Step, Visual } from '../model.js';
import { renderBlocks, renderFigure, renderHeading } from './blocks.js';
import { renderChart } from './chart.js';
import { locate, type Context } from './context.js';
import { renderScene } from './scene.js';
import { renderSequence } from './sequence.js';

const STORY_LAYOUTS: Record<string, string> = {
  'scrolly-left': 'stage-left',
  'scrolly-right': 'stage-right',
  'scrolly-overlay': 'overlay',
};
const TRIGGER_LINE = '0.55';
const STAGED = { slot: 'stage' };

const isStep = (block: Block): block is Step => block.type === 'step';

/** A picture shows from its step until the next picture's. Those listed for the section take the steps in order. */
function renderStagePictures(listed: Picture[], steps: Step[], context: Context): string[] {
  const shown = new Map<Picture, number[]>();
  let current = listed[0] ?? steps.find((step) => step.picture)?.picture;
  steps.forEach((step, i) => {
    current = step.picture ?? listed[i] ?? current;
    if (current) shown.set(current, [...(shown.get(current) ?? []), i + 1]);
  });
  if (!steps.length && current) shown.set(current, []);
  for (const { src, line } of listed.filter((picture) => !shown.has(picture)))
    context.log.warn(line, `no step shows ${src}`);
  return [...shown].map(([picture, numbers]) =>
    openTag('img', {
      ...STAGED,
      'data-step': numbers.join(' ') || undefined,
      src: locate(picture, context),
      alt: picture.alt,
    }),
  );
}

function renderVisual(visual: Visual, placement: Attributes, steps: Step[], context: Context): string {
  if (visual.type === 'chart') return renderChart(visual, placement, steps, context);
  if (visual.type === 'frames') return renderSequence(visual, placement, context);
  return box(
    'div',
    { class: 'story-figures' },
    visual.pictures.map((picture) => renderFigure(picture, undefined, context)),
  );
}

function renderStep(step: Step, name: string, visual: Visual | undefined, context: Context): string {
  const attributes: Attributes = { name, ...step.attributes };
  // On a line chart, any transition but `focus` turns dimming off.
  if (visual?.type === 'chart' && visual.kind === 'line' && !/^(focus)?$/i.test(attributes['data-transition'] ?? ''))
    attributes.highlight = 'all';
  return box('scroll-step', attributes, renderBlocks(step.blocks, context));
}

/** The text before the steps, a story of the steps and what lies between them, and the text after. */
function renderScrolly({ id, layout, visual, summary, title, blocks: all }: Section, context: Context): string {
  const steps = all.filter(isStep);
  const listed = visual?.type === 'pictures' ? visual.pictures : [];
  const hasPictures = listed.length > 0 || steps.some((step) => step.picture);
  const scene = visual || hasPictures ? undefined : all.find((block) => block.type === 'scene');
  const blocks = all.filter((block) => block !== scene);
  const [start, end] = steps.length
    ? [blocks.findIndex(isStep), blocks.findLastIndex(isStep) + 1]
    : [blocks.length, blocks.length];
  const stage = lines(
    visual && visual.type !== 'pictures' && renderVisual(visual, STAGED, steps, context),
    scene && renderScene(scene, STAGED, context),
    renderStagePictures(listed, steps, context),
  );
  const placard = box('div', { ...STAGED, class: 'story-placard' }, textTag('p', {}, title), textTag('p', {}, summary));
  let count = 0;
  return lines(
    stage && textTag('p', { class: 'story-summary' }, summary),
    renderBlocks(blocks.slice(0, start), context),
    storyBox(
      { layout: STORY_LAYOUTS[layout], offset: TRIGGER_LINE },
      stage || placard,
      blocks
        .slice(start, end)
        .map((block) =>
          isStep(block)
            ? renderStep(block, `${id}-step-${++count}`, visual, context)
            : box('div', { class: 'story-between' }, renderBlocks([block], context)),
        ),
    ),
    renderBlocks(blocks.slice(end), context),
  );
}

/** `title` is the page's h1, when this section is to hold it. */
export function renderSection(section: Section, title: string | undefined, context: Context): string {
  const { id, layout, headline, dek, summary, visual, blocks } = section;
  const isTitle = !!title && (headline?.text ?? title) === title;
  const head = lines(
    textTag('h1', { class: isTitle ? undefined : 'story-kicker' }, title),
    headline &&
      !isTitle &&
      renderHeading({ ...headline, level: 2, attributes: { ...headline.attributes, id: undefined } }, context),
    textTag('p', { class: 'story-dek' }, dek),
  );
  const body =
    layout in STORY_LAYOUTS
      ? renderScrolly(section, context)
      : lines(
          textTag('p', { class: 'story-summary' }, summary),
          renderBlocks(blocks, context),
          visual && box('div', { class: 'story-visual' }, renderVisual(visual, {}, [], context)),
        );
  return box('section', { id, class: `story-${layout}` }, head, body);
}

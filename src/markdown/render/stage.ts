// What a scrolly section pins while its steps go by.
import { blockTag, joinLines, openTag, textTag } from '../html.js';
import type { Picture, SceneBlock, Section, Step } from '../model.js';
import { renderChart } from './chart.js';
import type { RenderContext } from './context.js';
import { renderScene } from './scene.js';
import { renderSequence } from './sequence.js';
import { resolveUrl } from './urls.js';

const ON_STAGE = { slot: 'stage' };

function listedPictures({ visual }: Section): Picture[] {
  return visual?.type === 'pictures' ? visual.pictures : [];
}

/**
 * The numbers of the steps during which each picture shows. A picture shows from its step until the next picture's,
 * and those that are listed for the section take the steps in order.
 */
function assignStepsToPictures(listed: Picture[], steps: Step[]): Map<Picture, number[]> {
  const stepNumbers = new Map<Picture, number[]>();
  const firstPicture = listed.at(0) ?? steps.find((step) => step.picture)?.picture;
  if (!firstPicture) return stepNumbers;
  if (steps.length === 0) return stepNumbers.set(firstPicture, []);

  let picture = firstPicture;
  steps.forEach((step, index) => {
    picture = step.picture ?? listed.at(index) ?? picture;
    const numbers = stepNumbers.get(picture) ?? [];
    numbers.push(index + 1);
    stepNumbers.set(picture, numbers);
  });
  return stepNumbers;
}

function renderPictures(listed: Picture[], steps: Step[], context: RenderContext): string[] {
  const stepNumbers = assignStepsToPictures(listed, steps);
  for (const picture of listed) {
    if (!stepNumbers.has(picture)) context.log.warn(picture.line, `no step shows ${picture.src}`);
  }
  return Array.from(stepNumbers, ([picture, numbers]) =>
    openTag('img', {
      ...ON_STAGE,
      'data-step': numbers.join(' ') || undefined,
      src: resolveUrl(picture, context),
      alt: picture.alt,
    }),
  );
}

/** A section's first scene moves to the stage if nothing else is there. */
export function findStageScene({ visual, blocks }: Section, steps: Step[]): SceneBlock | undefined {
  if (visual || steps.some((step) => step.picture)) return undefined;
  return blocks.find((block) => block.type === 'scene');
}

/** The result is empty if the section has nothing to put on a stage. */
export function renderStage(section: Section, steps: Step[], context: RenderContext): string {
  const { visual } = section;
  const scene = findStageScene(section, steps);
  return joinLines(
    visual?.type === 'chart' && renderChart(visual, ON_STAGE, steps, context),
    visual?.type === 'frames' && renderSequence(visual, ON_STAGE, context),
    scene && renderScene(scene, ON_STAGE, context),
    renderPictures(listedPictures(section), steps, context),
  );
}

/** A stage that shows only the section's title and summary. */
export function renderTitleStage({ title, summary }: Section): string {
  return blockTag('div', { ...ON_STAGE, class: 'story-placard' }, textTag('p', {}, title), textTag('p', {}, summary));
}

import { ROLE_ATTRIBUTE } from '../engine/ancestry.js';
import { engine } from '../engine/engine.js';
import { createElement, selectAll } from '../utilities/dom.js';

const STAGE_CHILDREN = ':scope>[slot=stage]';

/** The parts of a story's shadow tree. */
export interface StoryParts {
  /** The outermost part, whose classes choose the layout. */
  root: HTMLElement;
  /** Holds the stage and the steps, and is as long as the stage is pinned. */
  grid: HTMLElement;
  /** Holds the stage's content, and is what zooms. */
  camera: HTMLElement;
  /** The column, or row, of steps. */
  track: HTMLElement;
}

/** It is built by hand, because a story has to work where a page's Trusted Types rules do not let lit-html load. */
export function createStoryParts(): StoryParts {
  const camera = createElement('div', { id: 'camera' }, createElement('slot', { name: 'stage' }));
  const stage = createElement('div', { id: 'stage', part: 'stage', [ROLE_ATTRIBUTE]: 'stage' }, camera);
  const track = createElement('div', { id: 'steps', part: 'steps' }, createElement('slot'));
  const grid = createElement('div', { id: 'grid' }, stage, track);
  return { root: createElement('div', { id: 'frame' }, grid), grid, camera, track };
}

/** Whether a story's markup calls for a layout, and so for shadow trees in it and its steps. */
export function asksForLayout(story: ParentNode): boolean {
  return story.nodeType === Node.ELEMENT_NODE && (story as Element).matches('[layout],[input],:has(>[slot=stage])');
}

export function findStageChildren(story: Element): Element[] {
  return engine.watch(() => selectAll(story, STAGE_CHILDREN));
}

/** The matches of a selector anywhere in a story's stage. */
export function selectInStage(story: Element, selector: string): Element[] {
  return engine.watch(() => selectAll(story, `:is(${STAGE_CHILDREN},${STAGE_CHILDREN} *):is(${selector})`));
}

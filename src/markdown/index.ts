export { StoryError } from './log.js';
export type { Block, Problem, Section, Story, Visual } from './model.js';
export { parseStory } from './parse/story.js';
export type { StoryFiles } from './render/context.js';
export { renderStory, type RenderOptions } from './render/story.js';

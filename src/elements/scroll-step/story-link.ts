// How stories and steps find each other, without either importing the other's tag.
import { selectAll } from '../../engine/queries.js';
import type { CommonOptions } from '../../engine/ranges.js';
import type { Scroller } from '../../engine/scroller.js';
import type { Task } from '../../engine/types.js';
import type { Quantity } from '../../syntax/values.js';
import type { ScrollStep } from './scroll-step.js';
import type { StepOptions } from './syntax.js';

export interface StoryLink {
  options: CommonOptions & { offset?: Quantity };
  findScroller(): Scroller;
  stepChanged: Task;
}

export const stories = new WeakMap<Node, StoryLink>();
export const stepOptions = new WeakMap<Element, StepOptions>();

/** A step's story or, outside any, its document or shadow root. */
export function ownerOf(step: Element): Node {
  return step.closest('scroll-story') ?? step.getRootNode();
}

export function hasLayout(owner: Node): boolean {
  return (owner as Element).matches?.('[layout],[input],:has(>[slot=stage])');
}

export function stepsOf(owner: Node): ScrollStep[] {
  return selectAll<ScrollStep>(owner as ParentNode, 'scroll-step').filter((step) => ownerOf(step) === owner);
}

export function indexSteps(owner: Node): Map<Element, number> {
  return new Map(stepsOf(owner).map((step, index) => [step, index]));
}

// Which layout a story takes. It touches no DOM.

export type LayoutName = 'stage-right' | 'stage-left' | 'overlay' | 'horizontal';

/** Below this width there is no room for a stage beside the text. */
const NARROW_WIDTH = 640;

export interface LayoutFacts {
  /** The `layout` attribute. */
  asked: LayoutName | undefined;
  hasStage: boolean;
  hasSteps: boolean;
  isWheel: boolean;
  /** Its scroller scrolls sideways. */
  isSideways: boolean;
  width: number;
}

export interface Layout {
  /** `sideways` is for a scroller that scrolls sideways, and `stage-only` for a story with no steps. */
  arrangement: LayoutName | 'sideways' | 'stage-only';
  hasStage: boolean;
  hasSteps: boolean;
  /** The story takes one screen, and its steps move in a hidden scroller of its own. */
  isWheel: boolean;
}

function chooseArrangement({
  asked,
  hasStage,
  hasSteps,
  isWheel,
  isSideways,
  width,
}: LayoutFacts): Layout['arrangement'] {
  if (isSideways && !isWheel) return 'sideways';
  if (!hasSteps) return 'stage-only';
  if (asked === 'horizontal') return asked;
  if (width < NARROW_WIDTH) return 'overlay';
  return asked ?? (hasStage ? 'stage-right' : 'overlay');
}

/** There is none for a story that asks for nothing: it is plain blocks. */
export function chooseLayout(facts: LayoutFacts): Layout | undefined {
  const { asked, hasStage, hasSteps, isWheel } = facts;
  const needsLayout = hasStage || (hasSteps && (asked !== undefined || isWheel));
  return needsLayout ? { arrangement: chooseArrangement(facts), hasStage, hasSteps, isWheel } : undefined;
}

/** The classes by which the story's style sheet knows a layout. */
export function classesOf(layout: Layout | undefined): string {
  if (!layout) return '';
  const { arrangement, hasStage, hasSteps, isWheel } = layout;
  const isBeside = arrangement === 'stage-right' || arrangement === 'stage-left';
  const classes = ['pinned', arrangement];
  if (isBeside) classes.push('beside');
  if (hasStage && !isBeside) classes.push('cards');
  if (!hasSteps) classes.push('scene');
  if (isWheel) classes.push('wheel');
  return classes.join(' ');
}

// The public kit, apart from what needs lit-html. Loading that asks for a Trusted Types policy, which a page may refuse.
export { css } from '@lit/reactive-element';

export { define } from './define.js';
export { observeScroll, type ObserveOptions, type ScrollUpdate } from './observe-scroll.js';
export { ScrollController } from './scroll-controller.js';
export type { ScrollEvent, ScrollEvents } from './events.js';
export type { FrameController } from './frame-controller.js';
export type { Direction, Range, Reading, ScrollDetail, ScrollState } from '../engine/subject.js';
export type { Task } from '../engine/tasks.js';
export type { DefaultRange } from '../engine/ranges.js';
export type { Span } from '../utilities/span.js';

// Options and their parsers.
export { option, type Choice, type Flag, type NumberOption, type Option, type OptionsOf } from './option.js';
export { parseElementReference, parseSelector, type ElementReference } from '../engine/queries.js';
export { parseLocale } from '../syntax/locale.js';
export { expected, type Parser } from '../syntax/problems.js';
export {
  oneOf,
  parseCount,
  parseFlag,
  parseLength,
  parseNumber,
  parseText,
  parseTime,
  parseWhole,
  type Quantity,
} from '../syntax/values.js';

// Questions to the page.
export { findElement, isPageParsed, matchesMedia, prefersReducedMotion } from '../engine/queries.js';
export { isStillInSight, wasPaintedWithoutScript } from './first-sight.js';
export { languageOf } from './language.js';
export { afterPaint, beforeRemeasure, rangeOf, refresh, shouldStayStill, watch } from './page.js';

// Steps.
export { findCurrentStep, placeStageSteps, placeSteps, scrollToStep, type PlacedStep } from './steps.js';
export { closestStory, type StoryStep } from './story-link.js';

// Files, clocks and diagnostics.
export { Clock } from './clock.js';
export { messageStyles, reportFailure, reportProblems, type ErrorDetail } from './diagnostics.js';
export { FileLoader, type LoadedFile } from './file-loader.js';
export { warnOfAttribute } from './page.js';
export { TextFileLoader, type TextFile } from './text-file-loader.js';

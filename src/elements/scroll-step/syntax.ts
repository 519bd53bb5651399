import type { Options } from '../../engine/options.js';
import { parseSelector } from '../../engine/queries.js';
import { COMMON_SYNTAX } from '../../engine/ranges.js';
import { parseActions, parseZoom, type Action } from '../../syntax/actions.js';
import { readEach, type Report } from '../../syntax/problems.js';
import { parseFlag, parseOffset, parseText } from '../../syntax/values.js';

function parseCheckedActions(text: string, report: Report): Action[] {
  return readEach(
    parseActions(text, report),
    ([aspect, on, selector, delay]): Action[] => [[aspect, on, parseSelector(selector), delay]],
    report,
  );
}

export const SYNTAX = {
  ...COMMON_SYNTAX,
  name: parseText,
  offset: parseOffset,
  playOnce: parseFlag,
  whileActive: parseCheckedActions,
  whenReached: parseCheckedActions,
  zoomTo: parseZoom,
  highlight: parseText,
};

export type StepOptions = Options<typeof SYNTAX>;

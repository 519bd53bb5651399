import { OPENING_LINE } from './directives.js';
import { readMarkerName } from './fences.js';
import { parseLines, textAt, type BlockRule } from './lines.js';
import { findSettingsBlock } from './section-settings.js';

/** Any tag but those whose content is not HTML. */
const ORDINARY_TAG = /^<\/?(?!pre|script|style|textarea)[a-z]/i;

/** HTML such as a `<br>` runs on to the next blank line. This ends it at a marker, a directive or settings too. */
export const htmlAboveMarkerRule: BlockRule = (state, start, end) => {
  if (!ORDINARY_TAG.test(textAt(state, start))) return false;
  for (let index = start + 1; index < end && !state.isEmpty(index); index++) {
    const text = textAt(state, index);
    if (readMarkerName(text) || OPENING_LINE.test(text) || findSettingsBlock(state, index, end)) {
      parseLines(state, start, index);
      return true;
    }
  }
  return false;
};

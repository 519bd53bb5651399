import { expected, quote, readEach, type Report } from './problems.js';
import { split } from './text.js';
import { parseKeyword, parseTime } from './values.js';

/** What an action turns on or off in its targets. */
export type Aspect = { kind: 'class'; name: string } | { kind: 'visibility' } | { kind: 'playback' };

/** One instruction of `while-active` or `when-reached`, such as `add-class lit to #map after 1s`. */
export interface Action {
  aspect: Aspect;
  isOn: boolean;
  selector: string;
  /** In milliseconds. */
  delay: number;
}

const VERBS = {
  'add-class': { kind: 'class', isOn: true },
  'remove-class': { kind: 'class', isOn: false },
  show: { kind: 'visibility', isOn: true },
  hide: { kind: 'visibility', isOn: false },
  play: { kind: 'playback', isOn: true },
  pause: { kind: 'playback', isOn: false },
} as const;

const ACTION = /^(?<verb>\S+)(?: (?<object>.+?))?(?: after (?<wait>[\d.,]+ ?\w*))?$/i;
const CLASSES_AND_SELECTOR = /^(?<names>.+?) (?:to|from) (?<selector>.+)/i;

/** A verb that names several classes gives an action for each. */
function parseAction(text: string): Action[] {
  const { verb, object = '', wait = '0' } = ACTION.exec(text)?.groups ?? expected(`an action, not ${quote(text)}`);
  const { kind, isOn } = VERBS[parseKeyword(verb, Object.keys(VERBS) as (keyof typeof VERBS)[])];
  if (kind !== 'class') {
    if (!object) expected(`"${verb} SELECTOR", not ${quote(text)}`);
    return [{ aspect: { kind }, isOn, selector: object, delay: parseTime(wait) }];
  }
  const { names, selector } =
    CLASSES_AND_SELECTOR.exec(object)?.groups ??
    expected(`"${verb} NAME ${isOn ? 'to' : 'from'} SELECTOR", not ${quote(text)}`);
  return split(names, /[ .]/).map((name) => ({ aspect: { kind, name }, isOn, selector, delay: parseTime(wait) }));
}

export function parseActions(text: string, report: Report): Action[] {
  return readEach(split(text, ';'), parseAction, report);
}

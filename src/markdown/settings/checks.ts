// Checks settings against the words and keys that are allowed.
import { quote, suggestion } from '../../syntax/problems.js';
import { parseKeyword } from '../../syntax/values.js';
import type { Log } from '../log.js';
import { foldKey, type Setting } from './setting.js';

const SWITCH_WORDS = ['true', 'false', 'yes', 'no', 'on', 'off'];
const ON_WORDS = ['true', 'yes', 'on'];

/** A word that is not allowed gives a warning, and counts as not set. */
export function readKeyword<Word extends string>(
  setting: Setting | undefined,
  allowed: readonly Word[],
  log: Log,
): Word | undefined {
  if (!setting?.text) return undefined;
  try {
    return parseKeyword(setting.text, allowed);
  } catch (error) {
    log.warn(setting.line, `${setting.name ?? 'value'} ${quote(setting.text)}: ${(error as Error).message}`);
    return undefined;
  }
}

export function readSwitch(setting: Setting | undefined, log: Log): boolean | undefined {
  const word = readKeyword(setting, SWITCH_WORDS, log);
  return word === undefined ? undefined : ON_WORDS.includes(word);
}

interface AllowedKeys {
  known: string[];
  /** The keys whose value cannot be a list or a map. */
  textOnly: string[];
}

/** An unknown key may be meant for another tool, so it gives a warning only if it looks like a misspelling. */
export function checkKeys(settings: Setting, { known, textOnly }: AllowedKeys, log: Log): void {
  const foldedKeys = known.map(foldKey);
  for (const [key, { name, line, list, map }] of settings.map ?? []) {
    const hint = foldedKeys.includes(key) ? '' : suggestion(name, known);
    if (hint) log.warn(line, `${quote(name)} is not used${hint}`);
    if (textOnly.includes(key) && (list || map)) log.error(line, `${name}: expected text. Put quotes round it`);
  }
}

import { parseLocale } from '../elements/base/language.js';
import { STORY_KEYS } from './keys.js';
import type { Log } from './log.js';
import type { Reference, Story } from './model.js';
import { checkKeys, find, findText, foldKey, readKeyword, readSwitch, type Setting } from './settings.js';
import type { Sources } from './visuals.js';

/** A map of ids to paths, or a list of such maps or of `id` and `path`, on its own or under `sources`. */
export function readSources(front: Setting, log: Log): Sources {
  const data = find(front, 'data.sources', 'data');
  const sources: Sources = new Map();
  for (const item of data?.list ?? (data ? [data] : [])) {
    const [id, path] = [findText(item, 'id'), findText(item, 'path')];
    const entries = id && path ? [{ ...path, name: id.text }] : [...(item.map?.values() ?? [item])];
    for (const { name, text, line } of entries) {
      if (name && text) sources.set(foldKey(name), { id: name, src: text, line });
      else log.error(line, 'data: expected a name and a file, such as "rain: rain.csv"');
    }
  }
  return sources;
}

export function readStorySettings(
  front: Setting,
  form: Story['form'],
  log: Log,
): Omit<Story, 'title' | 'sections' | 'problems'> {
  const text = (key: string): string | undefined => findText(front, key)?.text;
  const reference = (key: string): Reference | undefined => {
    const setting = findText(front, key);
    return setting && { src: setting.text!, line: setting.line };
  };
  const chrome = (key: string): boolean => readSwitch(findText(front, 'chrome', `chrome.${key}`), log) ?? false;
  const unlessOff = (key: string): string | undefined => text(key)?.replace(/^(false|no|off)$/i, '');
  const language = findText(front, 'lang', 'language');
  checkKeys(front, STORY_KEYS, ['title', 'description', 'signature', 'date'], log);
  readKeyword(findText(front, 'structure', 'structure.family'), ['linear', 'non-linear'], log);
  return {
    form,
    language: (language && log.attempt(language.line, () => parseLocale(language.text!), 'lang')) ?? 'en',
    description: text('description'),
    url: text('url'),
    image: reference('image'),
    customStyle: reference('custom_style'),
    hasNavigation: chrome('bottom_nav'),
    hasThemeSwitch: chrome('theme_toggle'),
    hasNumberedHeadings: readSwitch(find(front, 'numbered_headings'), log) ?? form === 'plain',
    hasCredits: readSwitch(find(front, 'credits'), log) ?? true,
    signature: unlessOff('signature'),
    date: unlessOff('date'),
  };
}

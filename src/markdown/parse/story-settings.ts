import { parseLocale } from '../../syntax/locale.js';
import { STORY_KEYS } from '../keys.js';
import type { Log } from '../log.js';
import type { Reference, Story, StoryForm } from '../model.js';
import { checkKeys, readKeyword, readSwitch } from '../settings/checks.js';
import { findText, findTextSetting, followPath, type Setting } from '../settings/setting.js';

type StorySettings = Omit<Story, 'title' | 'sections' | 'footnotes' | 'problems'>;

const DEFAULT_LANGUAGE = 'en';
const TEXT_KEYS = ['title', 'description', 'signature', 'date'];
const OFF = /^(false|no|none|off)$/i;

function readLanguage(frontMatter: Setting, log: Log): string {
  const setting = findTextSetting(frontMatter, 'lang', 'language');
  if (!setting) return DEFAULT_LANGUAGE;
  return log.attempt(setting.line, () => parseLocale(setting.text), 'lang') ?? DEFAULT_LANGUAGE;
}

function readReference(frontMatter: Setting, key: string): Reference | undefined {
  const setting = findTextSetting(frontMatter, key);
  return setting && { src: setting.text, line: setting.line };
}

/** `chrome` is one switch for all of the page's controls, or a map with a switch for each. */
function hasControl(frontMatter: Setting, key: string, log: Log): boolean {
  return readSwitch(findTextSetting(frontMatter, 'chrome', `chrome.${key}`), log) ?? false;
}

function readTextUnlessOff(frontMatter: Setting, key: string): string | undefined {
  return findText(frontMatter, key)?.replace(OFF, '');
}

/** Reads the settings that apply to the whole story. */
export function readStorySettings(frontMatter: Setting, form: StoryForm, log: Log): StorySettings {
  checkKeys(frontMatter, { known: STORY_KEYS, textOnly: TEXT_KEYS }, log);
  // `structure` changes nothing in the page, but a misspelt one is still reported.
  readKeyword(findTextSetting(frontMatter, 'structure', 'structure.family'), ['linear', 'non-linear'], log);

  return {
    form,
    language: readLanguage(frontMatter, log),
    description: findText(frontMatter, 'description'),
    url: findText(frontMatter, 'url'),
    image: readReference(frontMatter, 'image'),
    customStyle: readReference(frontMatter, 'custom_style'),
    hasNavigation: hasControl(frontMatter, 'bottom_nav', log),
    hasThemeSwitch: hasControl(frontMatter, 'theme_toggle', log),
    hasNumberedHeadings: readSwitch(followPath(frontMatter, 'numbered_headings'), log) ?? form === 'plain',
    hasCredits: readSwitch(followPath(frontMatter, 'credits'), log) ?? true,
    signature: readTextUnlessOff(frontMatter, 'signature'),
    date: readTextUnlessOff(frontMatter, 'date'),
  };
}

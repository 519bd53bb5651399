// The settings that an author can write. Of two keys that are equally close to a misspelt one, the first is suggested.
import { foldKey } from './settings/setting.js';

/** A chart's settings, each of which is the `scroll-chart` attribute of that name. */
export const CHART_KEYS = [
  'x',
  'y',
  'series',
  'color',
  'x_scale',
  'unit',
  'sort',
  'decimal',
  'date_order',
  'sheet',
  'header',
  'encoding',
];

/** The settings that say what a section shows beside or under its text. */
const VISUAL_KEYS = [
  'vis',
  'chart',
  'chart_title',
  'data',
  'group',
  'label',
  'value',
  'image',
  'images',
  'frames',
  'alt',
  ...CHART_KEYS,
];

export const SECTION_KEYS = [
  'id',
  'title',
  'headline',
  'dek',
  'layout',
  'side',
  'chapter',
  'copy',
  'summary',
  'scene',
  'action',
  'transition',
  ...VISUAL_KEYS,
];

export const STORY_KEYS = [
  'title',
  'description',
  'lang',
  'url',
  'image',
  'data',
  'custom_style',
  'chrome',
  'structure',
  'numbered_headings',
  'credits',
  'signature',
  'date',
];

/** These mean nothing without `data`, and prose or a code sample may well start with one. */
const FILE_KEYS = ['sheet', 'header', 'encoding', 'x_scale'];

const TELLING_KEYS = new Set(SECTION_KEYS.filter((key) => !FILE_KEYS.includes(key)).map(foldKey));

/** Whether a key shows that the text round it is a section's settings. */
export function isSectionKey(key: string): boolean {
  return TELLING_KEYS.has(foldKey(key));
}

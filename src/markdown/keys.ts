import { foldKey } from './settings.js';

/** A chart's settings, each of which is the `scroll-chart` attribute of that name. */
export const CHART_KEYS = ['x', 'y', 'series', 'color', 'unit', 'sort', 'decimal', 'date_order'];

export const SECTION_KEYS = [
  ...[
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
  ],
  ...[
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
  ],
];

export const STORY_KEYS = [
  ...['title', 'description', 'lang', 'url', 'image', 'data', 'custom_style', 'chrome', 'structure'],
  ...['numbered_headings', 'credits', 'signature', 'date'],
];

export function isSectionKey(key: string): boolean {
  return SECTION_KEYS.some((known) => foldKey(known) === foldKey(key));
}

import { escapeHtml } from '../html.js';
import { SECTION_KEYS } from '../keys.js';
import type { Log } from '../log.js';
import {
  LAYOUTS,
  type Annotation,
  type Block,
  type Heading,
  type Layout,
  type Section,
  type Visual,
} from '../model.js';
import { checkKeys, readKeyword } from '../settings/checks.js';
import { findSetting, findText, findTextSetting, listOf, type Setting } from '../settings/setting.js';
import { readBlocks } from './blocks.js';
import type { ParseContext } from './context.js';
import type { DataSources } from './data-sources.js';
import type { SectionDraft } from './drafts.js';
import { toBlocks } from './pieces.js';
import { CONTENT_KEYS, readStep } from './steps.js';
import { readVisual } from './visuals.js';

const TEXT_KEYS = ['id', 'title', 'headline', 'dek', 'summary', 'alt'];

const LAYOUT_ALIASES = new Map<string, Layout>([
  ['text-container', 'chapter'],
  ['vis-container', 'full-width'],
  ['text-over-vis', 'scrolly-overlay'],
  ['scrolly-top', 'scrolly-left'],
  ['scrolly-bottom', 'scrolly-right'],
]);

/** These names put the stage beside the text, and leave it to `side` to say where. */
const SIDE_BY_SIDE_LAYOUTS = ['side-by-side', 'float-to-text', 'fixed-to-text', 'scrolly'];

function checkSettings(settings: Setting, log: Log): void {
  checkKeys(settings, { known: SECTION_KEYS, textOnly: TEXT_KEYS }, log);
  // These two change nothing in the page, but a misspelt one is still reported.
  readKeyword(findTextSetting(settings, 'scene'), ['focus', 'guide', 'granularity', 'observation'], log);
  readKeyword(findTextSetting(settings, 'action.trigger'), ['enter', 'exit', 'step', 'scroll'], log);
}

function readLayout(settings: Setting, log: Log): Layout | undefined {
  const layout = findTextSetting(settings, 'layout', 'layout.preset');
  if (!layout) return undefined;

  const name = layout.text.toLowerCase();
  if (SIDE_BY_SIDE_LAYOUTS.includes(name)) {
    const side = readKeyword(findTextSetting(settings, 'side', 'layout.side'), ['left', 'right'], log);
    return side === 'left' ? 'scrolly-left' : 'scrolly-right';
  }
  return LAYOUT_ALIASES.get(name) ?? readKeyword(layout, LAYOUTS, log);
}

function canFillStage(block: Block): boolean {
  return block.type === 'scene' || (block.type === 'step' && block.picture !== undefined);
}

function defaultLayout(blocks: Block[], visual: Visual | undefined): Layout {
  const hasSteps = blocks.some(({ type }) => type === 'step');
  const hasStage = visual !== undefined || blocks.some(canFillStage);
  return hasSteps && hasStage ? 'scrolly-right' : 'chapter';
}

/** An item under `copy` is Markdown, or a map that has its Markdown under `body` or `text`. */
function readCopyItem(item: Setting, context: ParseContext): Block[] {
  const { text = '', line } = findTextSetting(item, 'body', 'text') ?? item;
  const body = findSetting(item, 'body', 'text');
  const hasContentKey = CONTENT_KEYS.some((key) => item.map?.has(key));
  if (!text && (body || item.list || (item.map && !hasContentKey))) {
    context.log.error(item.line, 'expected text, or a "body". Put quotes round text that holds a colon');
  }
  return readBlocks({ text, line }, context);
}

/** The annotations and steps that are written in the settings, under `copy`. */
function readCopy(settings: Setting, context: ParseContext): Block[] {
  const annotations = listOf(findSetting(settings, 'copy.annotations')).map((item): Annotation => ({
    type: 'annotation',
    blocks: readCopyItem(item, context),
  }));
  const steps = listOf(findSetting(settings, 'copy.steps')).map((item) =>
    readStep(item, readCopyItem(item, context), context),
  );
  return [...annotations, ...steps];
}

function insertBeforeSteps(blocks: Block[], inserted: Block[]): Block[] {
  const firstStep = blocks.find(({ type }) => type === 'step');
  const place = firstStep ? blocks.indexOf(firstStep) : blocks.length;
  return [...blocks.slice(0, place), ...inserted, ...blocks.slice(place)];
}

function isEmptyStep(block: Block): boolean {
  return block.type === 'step' && block.blocks.length === 0 && !block.picture;
}

/** The `headline` setting comes first, then the section's own heading, and then the `title` setting. */
function readHeadline({ settings, heading }: SectionDraft): Heading | undefined {
  const text = heading ? findText(settings, 'headline') : findText(settings, 'headline', 'title');
  if (!text) return heading;
  return { type: 'heading', level: 2, html: escapeHtml(text), text, attributes: {}, line: settings.line };
}

/** The section's `id` and `title` are empty unless the author gave them. */
export function readSection(draft: SectionDraft, sources: DataSources, context: ParseContext): Section {
  const { settings, heading, pieces } = draft;
  const { log } = context;
  checkSettings(settings, log);

  const allBlocks = insertBeforeSteps(toBlocks(pieces), readCopy(settings, context));
  const blocks = allBlocks.filter((block) => !isEmptyStep(block));
  const directives = pieces.filter((piece) => piece.type === 'vis').map((piece) => piece.settings);
  const visual = readVisual({ section: settings, directives }, sources, log);
  const id = findText(settings, 'id');

  return {
    id: id ?? heading?.attributes.id ?? '',
    title: findText(settings, 'title', 'headline') ?? heading?.text ?? id ?? '',
    headline: readHeadline(draft),
    dek: findText(settings, 'dek'),
    summary: findText(settings, 'copy.summary', 'summary'),
    layout: readLayout(settings, log) ?? defaultLayout(blocks, visual),
    visual,
    blocks,
  };
}

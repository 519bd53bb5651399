import { asBlocks, readPieces, type Piece, type Reader } from './blocks.js';
import { escapeHtml } from './html.js';
import { SECTION_KEYS } from './keys.js';
import type { Log } from './log.js';
import { LAYOUTS, type Block, type Heading, type Layout, type Section } from './model.js';
import { checkKeys, find, findText, listOf, readKeyword, type Setting } from './settings.js';
import { readStep } from './steps.js';
import { readVisual, type Sources } from './visuals.js';

/** A section as it was cut from the file. */
export interface Draft {
  setting: Setting;
  heading?: Heading;
  pieces: Piece[];
}

/** Other names for layouts. `beside` takes its side from `side`. */
const ALIASES: Record<string, Layout | 'beside'> = {
  'text-container': 'chapter',
  'vis-container': 'full-width',
  'text-over-vis': 'scrolly-overlay',
  'scrolly-top': 'scrolly-left',
  'scrolly-bottom': 'scrolly-right',
  'side-by-side': 'beside',
  'float-to-text': 'beside',
  'fixed-to-text': 'beside',
  scrolly: 'beside',
};

function readLayout(setting: Setting, log: Log): Layout | undefined {
  const named = findText(setting, 'layout', 'layout.preset');
  const alias = Object.entries(ALIASES).find(([name]) => name === named?.text?.toLowerCase())?.[1];
  if (alias !== 'beside') return alias ?? readKeyword(named, LAYOUTS, log);
  return `scrolly-${readKeyword(findText(setting, 'side', 'layout.side'), ['left', 'right'] as const, log) ?? 'right'}`;
}

function readCopy(setting: Setting, reader: Reader): Block[] {
  const parse = (item: Setting): Block[] => {
    const { text = '', line } = findText(item, 'body', 'text') ?? item;
    if (!text && (item.map ?? item.list))
      reader.log.error(item.line, 'expected text, or a "body". Put quotes round text that holds a colon');
    return asBlocks(readPieces(text, line, reader));
  };
  return [
    ...listOf(find(setting, 'copy.annotations')).map((item): Block => ({ type: 'annotation', blocks: parse(item) })),
    ...listOf(find(setting, 'copy.steps')).map((item) => readStep(item, parse(item), reader.log)),
  ];
}

export function slugOf(title: string): string {
  return title
    .normalize()
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** The `id` is empty unless the author gave one. */
export function readSection({ setting, heading, pieces }: Draft, sources: Sources, reader: Reader): Section {
  const { log } = reader;
  const text = (...paths: string[]): string | undefined => findText(setting, ...paths)?.text;
  checkKeys(setting, SECTION_KEYS, ['id', 'title', 'headline', 'dek', 'summary', 'alt'], log);
  readKeyword(findText(setting, 'scene'), ['focus', 'guide', 'granularity', 'observation'], log);
  readKeyword(findText(setting, 'action.trigger'), ['enter', 'exit', 'step', 'scroll'], log);

  const body = asBlocks(pieces);
  const firstStep = body.findIndex(({ type }) => type === 'step');
  const cut = firstStep < 0 ? body.length : firstStep;
  const blocks = [...body.slice(0, cut), ...readCopy(setting, reader), ...body.slice(cut)].filter(
    (block) => block.type !== 'step' || block.blocks.length || block.picture,
  );
  const directives = pieces.flatMap((piece) => (piece.type === 'vis' ? [piece.setting] : []));
  const visual = readVisual(setting, directives, sources, log);
  const hasSteps = blocks.some(({ type }) => type === 'step');
  const hasStage = visual ?? blocks.find((block) => block.type === 'scene' || (block.type === 'step' && block.picture));
  const written = text('headline') ?? (heading ? undefined : text('title'));
  return {
    id: text('id') ?? heading?.attributes.id ?? '',
    title: text('title', 'headline') ?? heading?.text ?? text('id') ?? '',
    headline: written
      ? { type: 'heading', level: 2, html: escapeHtml(written), text: written, attributes: {}, line: setting.line }
      : heading,
    dek: text('dek'),
    summary: text('copy.summary', 'summary'),
    layout: readLayout(setting, log) ?? (hasSteps && hasStage ? 'scrolly-right' : 'chapter'),
    visual,
    blocks,
  };
}

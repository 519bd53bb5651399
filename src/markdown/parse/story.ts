// A story file is read in four passes: its text, the pieces of its body, drafts of its sections, and the sections.
import { Log } from '../log.js';
import type { Heading, Prose, Section, Story, StoryForm } from '../model.js';
import { findText } from '../settings/setting.js';
import { AliasBudget, readYaml } from '../settings/yaml.js';
import { readPieces } from './blocks.js';
import type { ParseContext } from './context.js';
import { readDataSources, type DataSources } from './data-sources.js';
import { divideAtHeadings, divideAtSettings, type StoryDraft } from './drafts.js';
import type { Piece } from './pieces.js';
import { nameSections, OPENING_ID } from './section-names.js';
import { readSection } from './sections.js';
import { readStorySettings } from './story-settings.js';
import { readStoryText, type StoryText } from './story-text.js';

/** The height of figures in a story with no front matter, in vh. */
const DEFAULT_FIGURE_HEIGHT = 30;
const TITLE_LINE = /^ {0,3}# /m;

interface StoryBody {
  form: StoryForm;
  draft: StoryDraft;
  footnotes: Prose | undefined;
}

function separateFootnotes(pieces: Piece[]): { pieces: Piece[]; footnotes?: Prose } {
  const last = pieces.at(-1);
  return last?.type === 'footnotes' ? { pieces: pieces.slice(0, -1), footnotes: last.prose } : { pieces };
}

function readBody({ frontMatter, body }: StoryText, context: ParseContext): StoryBody {
  const opensWithSettings = frontMatter !== undefined && body.text.trimStart().startsWith('---');
  const place = opensWithSettings ? 'markdown-first' : 'story';
  const { pieces, footnotes } = separateFootnotes(readPieces(body, context, place));
  if (pieces.some(({ type }) => type === 'settings')) {
    return { form: 'markdown-first', draft: divideAtSettings(pieces, context), footnotes };
  }

  const draft = divideAtHeadings(pieces, context);
  const hasSectionSettings = draft.sections.some(({ settings }) => settings.map);
  const takesTitleFromFrontMatter = frontMatter !== undefined && !TITLE_LINE.test(body.text);
  return { form: hasSectionSettings || takesTitleFromFrontMatter ? 'yaml-first' : 'plain', draft, footnotes };
}

function readSections({ form, draft }: StoryBody, sources: DataSources, context: ParseContext): Section[] {
  const opening = { ...readSection(draft.opening, sources, context), id: OPENING_ID };
  const unnamed = draft.sections.map((sectionDraft) => ({
    section: readSection(sectionDraft, sources, context),
    line: sectionDraft.settings.line,
  }));
  const sections = nameSections(unnamed, form, context);
  const hasOpening = opening.blocks.length > 0 || opening.visual !== undefined;
  return hasOpening ? [opening, ...sections] : sections;
}

function isTitleHeading(piece: Piece): piece is Heading {
  return piece.type === 'heading' && piece.level === 1;
}

/** Reads a story in any of its three forms. What is wrong with it is in its `problems`. */
export function parseStory(source: string): Story {
  const log = new Log();
  const text = readStoryText(source, log);
  const context: ParseContext = {
    log,
    aliasBudget: new AliasBudget(),
    writtenIds: new Set(),
    figureHeight: text.frontMatter ? undefined : DEFAULT_FIGURE_HEIGHT,
  };

  const settings = text.frontMatter ? readYaml(text.frontMatter, context.aliasBudget, log) : { line: 1 };
  const body = readBody(text, context);
  const sections = readSections(body, readDataSources(settings, log), context);

  const title = findText(settings, 'title') ?? body.draft.opening.pieces.find(isTitleHeading)?.text;
  // Another problem, such as broken front matter, may be why there is no title.
  if (!title && log.isEmpty) log.warn(1, 'the story has no title. Start it with "# " and a title');

  return {
    ...readStorySettings(settings, body.form, log),
    title: title || 'Untitled story',
    sections,
    footnotes: body.footnotes,
    problems: log.problems,
  };
}

// Divides a story's pieces into sections.
import { isSectionKey } from '../keys.js';
import type { Heading } from '../model.js';
import type { Setting } from '../settings/setting.js';
import { readYaml } from '../settings/yaml.js';
import type { ParseContext } from './context.js';
import type { Piece } from './pieces.js';

/** A section whose settings have not been interpreted yet. */
export interface SectionDraft {
  settings: Setting;
  heading?: Heading;
  pieces: Piece[];
}

export interface StoryDraft {
  /** What comes before the first section. */
  opening: SectionDraft;
  sections: SectionDraft[];
}

/** The pieces that are written as directives. */
const DIRECTIVE_TYPES: Piece['type'][] = ['vis', 'step', 'annotation'];
const TOP_LEVEL_KEY = /^ ?(?<key>[\w-]+)\s?:/gm;

function createStoryDraft(): StoryDraft {
  return { opening: { settings: { line: 1 }, pieces: [] }, sections: [] };
}

/** Each `---` block opens a section, whose first heading is its own if nothing but directives is above that. */
export function divideAtSettings(pieces: Piece[], { aliasBudget, log }: ParseContext): StoryDraft {
  const story = createStoryDraft();
  let section = story.opening;
  let awaitsHeading = false;
  for (const piece of pieces) {
    if (piece.type === 'settings') {
      section = { settings: readYaml(piece.yaml, aliasBudget, log), pieces: [] };
      story.sections.push(section);
      awaitsHeading = true;
      continue;
    }
    if (piece.type === 'heading' && awaitsHeading) section.heading = piece;
    else section.pieces.push(piece);
    if (!DIRECTIVE_TYPES.includes(piece.type)) awaitsHeading = false;
  }
  return story;
}

function hasSectionKey(yaml: string): boolean {
  return [...yaml.matchAll(TOP_LEVEL_KEY)].some(({ groups }) => groups && isSectionKey(groups.key));
}

/** Each h2 opens a section. A `yaml` fence right under it holds its settings, if it has any of their keys. */
export function divideAtHeadings(pieces: Piece[], { aliasBudget, log }: ParseContext): StoryDraft {
  const story = createStoryDraft();
  let section = story.opening;
  let awaitsSettings = false;
  for (const piece of pieces) {
    if (piece.type === 'heading' && piece.level === 2) {
      section = { settings: { line: piece.line }, heading: piece, pieces: [] };
      story.sections.push(section);
      awaitsSettings = true;
      continue;
    }
    if (piece.type === 'yaml-fence' && awaitsSettings && hasSectionKey(piece.yaml.text)) {
      section.settings = readYaml(piece.yaml, aliasBudget, log);
    } else {
      section.pieces.push(piece);
    }
    awaitsSettings = false;
  }
  return story;
}

import { countLineEnds, plainText } from '../syntax/file-text.js';
import { MAX_STORY_BYTES } from '../syntax/limits.js';
import { quote } from '../syntax/problems.js';
import { readPieces, type Piece, type Reader } from './blocks.js';
import { readSources, readStorySettings } from './front-matter.js';
import { isSectionKey } from './keys.js';
import { createLog, type Log } from './log.js';
import type { Heading, Problem, Prose, Section, Story } from './model.js';
import { readSection, slugOf, type Draft } from './sections.js';
import { createAllowance, readYaml, type Setting } from './settings.js';
import { checkEncoding, mendMarks } from './typing.js';

type ReadYaml = (text: string, line: number) => Setting;

const USUAL_FIGURE_HEIGHT = 30;

/** The opening `---` block, if there is one, and the rest of the file with the number of its first line. */
function splitFrontMatter(
  text: string,
  log: Log,
): [yaml: string | undefined, yamlLine: number, rest: string, restLine: number] {
  const start = text.length - text.trimStart().length;
  const line = countLineEnds(text.slice(0, start)) + 1;
  const [opening] = /^---[^\S\n]*(?=\n)/.exec(text.slice(start)) ?? [];
  if (!opening) return [undefined, 1, text, 1];
  const inside = text.slice(start + opening.length);
  const close = /\n ?---[^\S\n]*(?=\n|$)/.exec(inside);
  if (!close) log.error(line, 'these settings are not closed. Add a line with only --- after them');
  const [yaml, rest] = close
    ? [inside.slice(0, close.index), inside.slice(close.index + close[0].length)]
    : ['', inside];
  return [yaml.slice(1), line + 1, rest, line + countLineEnds(yaml) + (close ? 1 : 0)];
}

/** Each `---` block opens a section, whose first heading is lifted out if nothing but directives is above it. */
function cutAtSettings(pieces: Piece[], read: ReadYaml): Draft[] {
  const drafts: Draft[] = [{ setting: { line: 1 }, pieces: [] }];
  let isOpening = false;
  for (const piece of pieces) {
    if (piece.type === 'settings') drafts.push({ setting: read(piece.yaml, piece.line), pieces: [] });
    else if (piece.type === 'heading' && isOpening) drafts.at(-1)!.heading = piece;
    else drafts.at(-1)!.pieces.push(piece);
    isOpening = piece.type === 'settings' || (isOpening && /^(vis|step|annotation)$/.test(piece.type));
  }
  return drafts;
}

/** Each h2 opens a section. A `yaml` fence right under it holds its settings, if it has any of their keys. */
function cutAtHeadings(pieces: Piece[], read: ReadYaml): Draft[] {
  const drafts: Draft[] = [{ setting: { line: 1 }, pieces: [] }];
  const hasSettings = (yaml: string): boolean =>
    [...yaml.matchAll(/^ ?([\w-]+)\s?:/gm)].some(([, key]) => isSectionKey(key));
  pieces.forEach((piece, i) => {
    const draft = drafts.at(-1)!;
    if (piece.type === 'heading' && piece.level === 2)
      drafts.push({ setting: { line: piece.line }, heading: piece, pieces: [] });
    else if (piece.type === 'yaml' && i && pieces[i - 1] === draft.heading && hasSettings(piece.yaml))
      draft.setting = read(piece.yaml, piece.line);
    else draft.pieces.push(piece);
  });
  return drafts;
}

function nameSections(sections: Section[], drafts: Draft[], isPlain: boolean, log: Log): void {
  const taken = new Map([['header', 1]]);
  sections.forEach((section, i) => {
    const number = i + 1;
    const wanted =
      section.id.replace(/\s+/g, '-') ||
      (isPlain ? `section_${`${number}`.padStart(2, '0')}` : slugOf(section.title) || `section-${number}`);
    const count = (taken.get(wanted) ?? 0) + 1;
    if (count > 1 && section.id) log.warn(drafts[i].setting.line, `another section has the id ${quote(wanted)}`);
    taken.set(wanted, count);
    section.id = count > 1 ? `${wanted}-${count}` : wanted;
    section.title ||= `Section ${number}`;
  });
}

/** Reads a story in any of its three forms. What is wrong with it is in its `problems`. */
export function parseStory(source: string): Story {
  const problems: Problem[] = [];
  const log = createLog(problems);
  const allowance = createAllowance();
  const read: ReadYaml = (yaml, line) => readYaml(yaml, line, allowance, log);
  const text = log.attempt(1, () => plainText(source, MAX_STORY_BYTES, 'a story file')) ?? '';
  if (text.includes('\0')) log.error(1, 'this is not a text file. Save the story as plain text');
  else if (!text.trim() && !problems.length) log.error(1, 'the story is empty');
  checkEncoding(text, log);
  const [yaml, yamlLine, written, restLine] = splitFrontMatter(text, log);
  const rest = mendMarks(written);
  const front = read(yaml ?? '', yamlLine);
  const hasOwnTitle = /^ {0,3}# /m.test(rest);
  const reader: Reader = { log, figureHeight: yaml === undefined ? USUAL_FIGURE_HEIGHT : undefined };
  const pieces = readPieces(rest, restLine, reader, yaml !== undefined && rest.trimStart().startsWith('---'));
  const last = pieces.at(-1);
  const footnotes = last?.type === 'footnotes' ? (pieces.pop(), last.code as Prose) : undefined;

  const hasBlocks = pieces.some(({ type }) => type === 'settings');
  const [opening, ...drafts] = (hasBlocks ? cutAtSettings : cutAtHeadings)(pieces, read);
  const h1 = opening.pieces.find((piece): piece is Heading => piece.type === 'heading' && piece.level === 1);
  const isPlain = !drafts.some(({ setting }) => setting.map) && (yaml === undefined || hasOwnTitle);
  const form = hasBlocks ? 'markdown-first' : isPlain ? 'plain' : 'yaml-first';
  const sources = readSources(front, log);
  const header = { ...readSection(opening, sources, reader), id: 'header' };
  const sections = drafts.map((draft) => readSection(draft, sources, reader));
  nameSections(sections, drafts, form === 'plain', log);
  const title = front.map?.get('title')?.text || h1?.text;
  if (!title && !problems.length) log.warn(1, 'the story has no title. Start it with "# " and a title');
  return {
    ...readStorySettings(front, form, log),
    title: title || 'Untitled story',
    sections: header.blocks.length || header.visual ? [header, ...sections] : sections,
    footnotes,
    problems,
  };
}

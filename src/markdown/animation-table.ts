import { color } from 'd3-color';
import { expected, fail, quote, suggestion } from '../syntax/problems.js';
import { split } from '../syntax/text.js';
import { quantity } from '../syntax/values.js';
import { keyframesOf, VERBS, type Cell } from './animation-keyframes.js';
import type { Log } from './log.js';
import type { Animation, Block, Card, Picture } from './model.js';
import type { Part } from './rules/animation.js';
import { readFigure, splitTarget } from './rules/figures.js';
import { followFences } from './rules/lines.js';

type Item = [text: string, line: number];

const MOST_PAGES = 1000;
const MOST_PROPERTIES = 50;

/** The items of a numbered list. Their place counts, and not the number written. */
function readItems([lines, first]: Part, log: Log): Item[] {
  const isFenced = followFences();
  const items: Item[] = [];
  lines.forEach((text, i) => {
    const wasOpen = isFenced('');
    isFenced(text.trim());
    const [number] = (!wasOpen && /^ ?\d+[.)](\s+|$)/.exec(text)) || [];
    if (number) items.push([text.slice(number.length), first + i]);
    else if (items.length) items.at(-1)![0] += `\n${text}`;
    else if (text.trim()) log.error(first + i, `expected a numbered item, such as "1. ${text.trim().slice(0, 40)}"`);
  });
  return items;
}

/** With no description given, a picture's file name is the best that there is. */
export function describeFile(src: string): string {
  return /^data:/i.test(src)
    ? ''
    : src
        .split(/[/\\]/)
        .at(-1)!
        .replace(/\.\w+$/, '')
        .replace(/[-_]|%20/g, ' ');
}

function readPicture([written, line]: Item): Picture {
  const figure = readFigure(written.trim(), line);
  const [src, alt] = figure ? [figure.src, figure.alt] : splitTarget(written.trim().slice(0, 4000));
  return { src: src.replace(/^\.?\/(?!\/)/, ''), alt: alt ?? describeFile(src), line };
}

function readPage(text: string): number {
  const [page, unit] = quantity(text);
  if (page > MOST_PAGES) fail('this is over the limit of 1,000 pages');
  return page >= 0 && !unit ? page : expected(`a page number such as 1.5, not ${quote(text)}`);
}

function readBox(text: string): Pick<Card, 'box' | 'background'> {
  const box: number[] = [];
  let background: string | undefined;
  for (const token of text.replace(/(\d) %/g, '$1%').match(/[^\s(]+(\([^;]*\))?/g) ?? []) {
    const [number, unit] = quantity(token);
    if (!isNaN(number) && /^(%|vh|)$/.test(unit)) box.push(number);
    else if (color(token) || /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|var)\([-\w\s,.%/#()]*\)$/i.test(token))
      background = token;
    else expected(`a width, a margin, a top or a colour, not ${quote(token)}`);
  }
  return box.length > 3 ? expected('at most three numbers: width, left and top') : { box, background };
}

function readCell(text: string, page: number): Cell {
  const items = split(text, ';');
  if (items.length > MOST_PROPERTIES) fail(`this is over the limit of ${MOST_PROPERTIES} properties`);
  const verbs = VERBS.filter((verb) => items.some((item) => item.toLowerCase() === verb));
  const properties = items
    .filter((item) => !verbs.includes(item.toLowerCase() as 'in'))
    .map((item): [string, string] => {
      const [head, name] =
        /^([\w-]+)\s*:\s*(?=\S)/.exec(item) ??
        expected(`in, on, out, off or "property: value", not ${quote(item)}${suggestion(item, VERBS)}`);
      return [name.startsWith('--') ? name : name.toLowerCase(), item.slice(head.length)];
    });
  return { page, verb: verbs[0], properties };
}

/** `parse` reads a text's Markdown, which starts at a line. */
export function readAnimation(
  parts: Record<string, Part>,
  parse: (text: string, line: number) => Block[],
  log: Log,
): Animation {
  const texts = readItems(parts.texts ?? [[], 0], log);
  const pictures = readItems(parts.images ?? [[], 0], log).map(readPicture);
  const [lines, first] = parts.script;
  const rows = lines.flatMap((text, i): Item[] => (text.trim() ? [[text.trim(), first + i]] : []));
  const columns = pictures.map((): Cell[] => []);
  const cards: Card[] = [];
  const unused = new Map(texts.map(([text, line]) => [line, text]));
  const shown = new Map<number, Block[]>();
  let lastPage = 0;
  if (rows.length < 3 || !/^[|:\s–—-]+$/.test(rows[1][0])) {
    log.error(
      rows[1]?.[1] ?? first - 1,
      'expected a table: a row of headings, a row of dashes, and a row for each page',
    );
  }
  for (const [row, line] of rows.slice(2)) {
    const [pageText, number = '', format = '', ...cells] = row
      .replace(/^\|/, '')
      .split('|')
      .map((cell) => cell.trim());
    const page = log.attempt(line, () => readPage(pageText), 'column 1') ?? 0;
    const look = log.attempt(line, () => readBox(format), 'column 3');
    lastPage = Math.max(lastPage, Math.floor(page));
    const item = texts[+number - 1] as Item | undefined;
    if (number && !item) log.error(line, `column 2: there is no text ${quote(number)}. The list has ${texts.length}`);
    if (item && look) {
      unused.delete(item[1]);
      if (!shown.has(item[1])) shown.set(item[1], parse(...item));
      cards.push({ blocks: shown.get(item[1])!, page, ...look });
    }
    cells.forEach((text, i) => {
      const read = (): unknown =>
        (columns[i] ?? fail(`there is no image ${i + 1}. The list has ${pictures.length}`)).push(readCell(text, page));
      if (text) log.attempt(line, read, `column ${i + 4}`);
    });
  }
  for (const line of unused.keys()) log.warn(line, 'no row of the table shows this text');
  return {
    type: 'animation',
    lastPage,
    cards: cards.sort((a, b) => a.page - b.page),
    pictures: pictures.map((picture, i) => ({ ...picture, ...keyframesOf(columns[i], lastPage) })),
  };
}

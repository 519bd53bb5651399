// An animation has a numbered list of texts, a numbered list of images and a table. Each row of the table holds a
// page, the number of a text, that text's format, and then a cell for each image.
import { fail, quote } from '../../syntax/problems.js';
import { readNumberedList } from '../dialect/animation-lists.js';
import { MAX_FIGURE_LENGTH, readFigure, readImageTarget } from '../dialect/figures.js';
import type { AnimationParts } from '../dialect/tokens.js';
import { splitIntoLines, type Excerpt } from '../excerpt.js';
import type { Log } from '../log.js';
import type { Animation, Block, Card, Picture } from '../model.js';
import { altTextFromPath } from './alt-text.js';
import { readCardFormat, readImageCell, readPage } from './animation-cells.js';
import { keyframesOf, type ImageCell } from './animation-keyframes.js';
import { findSlips } from './cell-slips.js';

export interface AnimationText {
  blocks: Block[];
  line: number;
}

interface Row {
  line: number;
  page: string;
  textNumber: string;
  format: string;
  imageCells: string[];
}

interface ImageColumn {
  picture: Picture;
  cells: ImageCell[];
}

const ROW_OF_DASHES = /^[|:\s–—-]+$/;
/** `/` or `./`, both of which stand for the story's folder. */
const LEADING_SLASH = /^\.?\/(?!\/)/;
/** One that is left open is matched too, so that the table is searched only once. */
const COMMENT = /<!--.*?(-->|$)/gs;
const FIRST_IMAGE_COLUMN = 4;

function createPicture(src: string, alt: string | undefined, line: number): Picture {
  return { src: src.replace(LEADING_SLASH, ''), alt: alt ?? altTextFromPath(src), line };
}

/** An image in the list is a Markdown image, or only its path and title. */
function readPicture(item: Excerpt): Picture {
  const { line } = item;
  const text = item.text.trim();
  const figure = readFigure({ text, line });
  if (figure) return createPicture(figure.src, figure.alt, line);
  const { src, title } = readImageTarget(text.slice(0, MAX_FIGURE_LENGTH));
  return createPicture(src, title, line);
}

function splitRow({ text, line }: Excerpt): Row {
  const cells = text.trim().replace(/^\|/, '').split('|');
  const [page, textNumber = '', format = '', ...imageCells] = cells.map((cell) => cell.trim());
  return { line, page, textNumber, format, imageCells };
}

/** Leaves only the line ends of a comment that is closed. */
function blankComment(comment: string): string {
  return comment.endsWith('-->') ? comment.replace(/[^\n]/g, '') : comment;
}

function linesAfterHeadings(table: Excerpt): Excerpt[] {
  const uncommented = { ...table, text: table.text.replace(COMMENT, blankComment) };
  const lines = splitIntoLines(uncommented).filter(({ text }) => text.trim());
  // The headings themselves may be in a comment.
  const [isFirstDashes, isSecondDashes] = lines.slice(0, 2).map(({ text }) => ROW_OF_DASHES.test(text));
  const hasHiddenHeadings = table.text.trimStart().startsWith('<!--') && isFirstDashes && !isSecondDashes;
  return hasHiddenHeadings ? lines : lines.slice(1);
}

/** The rows under the table's headings. */
function readRows(table: Excerpt, log: Log): Row[] {
  const rowsAfterHeadings = linesAfterHeadings(table);
  const dashes = rowsAfterHeadings.shift();
  if (!dashes || !ROW_OF_DASHES.test(dashes.text) || rowsAfterHeadings.length === 0) {
    const markerLine = table.line - 1;
    log.error(
      dashes?.line ?? markerLine,
      'expected a table: a row of headings, a row of dashes, and a row for each page',
    );
  }
  return rowsAfterHeadings.map(splitRow);
}

/** Builds an animation from the rows of its table, one at a time. */
class AnimationBuilder {
  private readonly columns: ImageColumn[];
  private readonly cards: Card[] = [];
  private readonly shownTexts = new Set<AnimationText>();
  private lastPage = 0;

  constructor(
    private readonly texts: AnimationText[],
    pictures: Picture[],
    private readonly log: Log,
  ) {
    this.columns = pictures.map((picture) => ({ picture, cells: [] }));
  }

  addRow(row: Row): void {
    const page = this.log.attempt(row.line, () => readPage(row.page), 'column 1') ?? 0;
    this.lastPage = Math.max(this.lastPage, Math.floor(page));
    this.addCard(row, page);
    row.imageCells.forEach((text, index) => {
      if (!text) return;
      const subject = `column ${FIRST_IMAGE_COLUMN + index}`;
      const cell = this.log.attempt(row.line, () => this.addImageCell(text, index, page), subject);
      for (const slip of cell?.declarations.flatMap(findSlips) ?? []) this.log.warn(row.line, `${subject}: ${slip}`);
    });
  }

  finish(): Animation {
    const { lastPage } = this;
    for (const text of this.texts) {
      if (!this.shownTexts.has(text)) this.log.warn(text.line, 'no row of the table shows this text');
    }
    return {
      type: 'animation',
      lastPage,
      cards: this.cards.toSorted((first, second) => first.page - second.page),
      pictures: this.columns.map(({ picture, cells }) => ({ ...picture, ...keyframesOf(cells, lastPage) })),
    };
  }

  private addCard(row: Row, page: number): void {
    const format = this.log.attempt(row.line, () => readCardFormat(row.format), 'column 3');
    if (!row.textNumber) return;

    const text = this.texts[Number(row.textNumber) - 1];
    if (!text) {
      this.log.error(
        row.line,
        `column 2: there is no text ${quote(row.textNumber)}. The list has ${this.texts.length}`,
      );
      return;
    }

    this.shownTexts.add(text);
    if (format) this.cards.push({ blocks: text.blocks, page, ...format });
  }

  private addImageCell(text: string, index: number, page: number): ImageCell {
    const column = this.columns.at(index);
    if (!column) fail(`there is no image ${index + 1}. The list has ${this.columns.length}`);
    const cell = readImageCell(text, page);
    column.cells.push(cell);
    return cell;
  }
}

export function readAnimation(parts: AnimationParts, texts: AnimationText[], log: Log): Animation {
  const pictures = readNumberedList(parts.images, log).map(readPicture);
  const builder = new AnimationBuilder(texts, pictures, log);
  for (const row of readRows(parts.script, log)) builder.addRow(row);
  return builder.finish();
}

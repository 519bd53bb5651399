import { tableOfRows } from '../../data/rows/rows.js';
import type { RowSource, Table, TableSettings } from '../../data/types.js';
import { decimalMarkOf } from '../../syntax/numerals.js';
import { expected, fail } from '../../syntax/problems.js';
import type { Work } from '../../utilities/work.js';

const CELL_SPANNING_ROWS = '[rowspan]:not([rowspan="1"])';

const UNSHOWN = 'style, script, [hidden], [style*="display:none"], [style*="display: none"]';

/** Keeps what follows a number from running into its digits: `339<sup>1</sup>` is not 3391. */
function appendText(before: string, node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? before + node.data : before;
  if (node.matches(UNSHOWN)) return before;
  const followsDigit = /\d$/.test(before);
  if (node.localName === 'br') {
    const partsDigits = followsDigit && /^\s*\d/.test(node.nextSibling?.textContent ?? '');
    return before + (partsDigits ? '; ' : ' ');
  }

  const text = shownText(node);
  if (node.localName !== 'sup' || !followsDigit || !/^[-−]?\d/.test(text)) return before + text;
  return /(^|[^\d.,])10$/.test(before) ? `${before}^${text}` : `${before}[${text}]`;
}

function shownText(element: Element): string {
  if (element.childElementCount === 0) return element.textContent;
  return [...element.childNodes].reduce(appendText, '');
}

/** A cell that spans columns is followed by empty ones, so that later cells stay under their headings. */
function cellsOf(row: HTMLTableRowElement): string[] {
  return [...row.cells].flatMap((cell) => [shownText(cell), ...Array<string>(cell.colSpan - 1).fill('')]);
}

/** A first row of nothing but `th` is the header, whatever it holds. */
function findMarkedHeader({ rows }: HTMLTableElement): number | undefined {
  const isMarked = ({ cells }: HTMLTableRowElement): boolean => [...cells].every(({ localName }) => localName === 'th');
  const [first, second] = rows;
  const isTitle = first?.cells.length === 1;
  return second && !isTitle && isMarked(first) && !isMarked(second) ? 1 : undefined;
}

/** Reads an HTML table. Its footer holds totals or sources, so those rows become footnotes. */
export function* readChildTable(
  element: HTMLTableElement | undefined,
  { wanted, header }: TableSettings,
  language: string,
): Work<Table> {
  if (!element) expected('a "src", or a <table> inside it');
  const spanningRow = element.querySelector(CELL_SPANNING_ROWS)?.closest('tr');
  if (spanningRow) fail(`row ${spanningRow.rowIndex + 1}: a cell spans rows. Repeat its value in each row`);

  const rows = [...element.rows].map((row, index) => ({
    line: index + 1,
    cells: cellsOf(row),
    isInFooter: row.parentElement === element.tFoot,
  }));
  const dataRows = rows.filter((row) => !row.isInFooter);
  const footer = rows.filter((row) => row.isInFooter).map((row) => row.cells.join(' ').trim());
  const source: RowSource = { rowNoun: 'row', convention: { mark: decimalMarkOf(language), strength: 'stated' } };
  const table = yield* tableOfRows(dataRows, source, { wanted, header: header ?? findMarkedHeader(element) });
  return { ...table, footnotes: [...table.footnotes, ...footer] };
}

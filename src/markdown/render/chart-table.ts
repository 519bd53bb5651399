// A chart's data as an HTML table, which `scroll-chart` reads, and which a reader without scripts sees.
import type { Column } from '../../data/columns.js';
import { blockTag, escapeHtml, tag } from '../html.js';

const MIDNIGHT = 'T00:00:00.000Z';

function cellText({ kind, values, categories }: Column, rowIndex: number): string {
  const value = values[rowIndex];
  if (isNaN(value)) return '';
  switch (kind) {
    case 'category':
      return categories[value];
    case 'number':
      return String(value);
    case 'date':
      return new Date(value).toJSON().replace(MIDNIGHT, '');
  }
}

function renderRow(cellTag: 'th' | 'td', texts: string[]): string {
  const cells = texts.map((text) => tag(cellTag, {}, escapeHtml(text)));
  return tag('tr', {}, cells.join(''));
}

function renderDataRow(columns: Column[], rowIndex: number): string {
  const texts = columns.map((column) => cellText(column, rowIndex));
  return renderRow('td', texts);
}

function renderNotes(notes: string[]): string {
  const rows = notes.map((note) => renderRow('td', [note]));
  return rows.length > 0 ? blockTag('tfoot', {}, rows) : '';
}

/** Numbers and dates are written in one spelling, so that the page does not depend on how the file was saved. */
export function renderChartTable(columns: Column[], notes: string[]): string {
  const [firstColumn] = columns;
  const names = columns.map(({ name }) => name);
  const rows = Array.from(firstColumn.values, (_, rowIndex) => renderDataRow(columns, rowIndex));
  return blockTag('table', {}, renderRow('th', names), rows, renderNotes(notes));
}

import { buildChart, wantedColumns, type Chart, type ChartSettings } from '../../charts/chart.js';
import { tableOfData } from '../../data/records.js';
import { tableOfRows } from '../../data/rows.js';
import { readTable } from '../../data/table.js';
import type { Table } from '../../data/types.js';
import { watch } from '../../engine/engine.js';
import { isParsed } from '../../engine/queries.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { decimalMarkOf } from '../../syntax/numerals.js';
import { fail } from '../../syntax/problems.js';
import { languageOf } from '../base/language.js';
import { remember } from '../base/remember.js';
import { createTextLoader } from '../base/text-file.js';
import type { ChartOptions } from './syntax.js';

export interface Loaded {
  chart?: Chart;
  problems: string[];
  /** The author's own table, when the data is from one. */
  table?: HTMLTableElement;
}

function readChildTable(table: HTMLTableElement, wanted: string[], language: string): Table {
  const rows = [...table.rows].map((row, i) => ({
    line: i + 1,
    cells: [...row.cells].flatMap((cell) => [cell.textContent, ...Array<string>(cell.colSpan - 1).fill('')]),
    isTotal: row.parentElement === table.tFoot,
  }));
  const spanned = table.querySelector<HTMLTableCellElement>('[rowspan]:not([rowspan="1"])');
  if (spanned) fail(`row ${spanned.closest('tr')!.rowIndex + 1}: a cell spans rows. Repeat its value in each row`);
  const read = tableOfRows(
    rows.filter(({ isTotal }) => !isTotal),
    wanted,
    { rowNoun: 'row', usualMark: decimalMarkOf(language) },
  );
  read.notes.push(...rows.filter(({ isTotal }) => isTotal).map(({ cells }) => cells.join(' ').trim()));
  return read;
}

/** Returns a function that gives the chart for the present options: nothing while its data is on the way, and the same object until something changes. */
export function createSource(options: ChartOptions): () => Loaded | undefined {
  const { element } = options;
  const load = createTextLoader(MAX_DATA_BYTES);
  const cached = remember<Loaded>();

  return () => {
    const { type, x, y, series, color, sort, unit, decimal, dateOrder, data, src } = options;
    const settings: ChartSettings = {
      type,
      x,
      y,
      series,
      color,
      sort,
      unit,
      decimal,
      dateOrder,
      language: languageOf(element),
    };
    const file = load(data ? undefined : src);
    const table = data || src ? undefined : (watch(() => element.querySelector('table')) ?? undefined);
    const written = table && watch(() => table.textContent);
    if (!data && (src ? !file : !isParsed())) return undefined;
    return cached([data, file, table, written, ...(Object.values(settings) as unknown[])], () => {
      if (file?.problem !== undefined) return { problems: [file.problem] };
      const wanted = wantedColumns(settings);
      const named = (problem: string): string => (file ? `${src}: ${problem}` : problem);
      try {
        if (!data && !file && !table) fail('expected a "src", or a <table> inside it');
        const chart = buildChart(
          table
            ? readChildTable(table, wanted, settings.language)
            : file
              ? readTable(file.text, wanted)
              : tableOfData(data, wanted),
          settings,
        );
        return { chart, table, problems: chart.problems.map(named) };
      } catch (error) {
        return { problems: [named((error as Error).message)] };
      }
    });
  };
}

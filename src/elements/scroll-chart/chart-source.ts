// Gets a chart's data from its `data` property, its `src` or its child table, in that order of preference.
import type { ReactiveElement } from 'lit';
import { wantedColumns } from '../../charts/choose-columns.js';
import type { ChartSettings } from '../../charts/settings.js';
import { tableOfData } from '../../data/files/records.js';
import { isWorkbook } from '../../data/files/sheets.js';
import { readTable, type DataFile, type FileSettings } from '../../data/table.js';
import { FileLoader, isPageParsed, languageOf, watch } from '../../kit/index.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { parseKeyword } from '../../syntax/values.js';
import { ContentBuilder, LOADING, type ChartContent, type TableOrigin } from './chart-content.js';
import { readChildTable } from './child-table.js';
import { openWorkbook } from './open-workbook.js';

export interface SourceOptions extends Omit<ChartSettings & FileSettings, 'language' | 'wanted'> {
  src?: string;
}

/** The mark may be given by its name or as itself. */
export function parseDecimalMark(text: string): 'point' | 'comma' {
  if (text === '.') return 'point';
  if (text === ',') return 'comma';
  return parseKeyword(text, ['point', 'comma']);
}

async function openDataFile(bytes: Uint8Array): Promise<{ content: DataFile }> {
  return { content: isWorkbook(bytes) ? await openWorkbook(bytes) : bytes };
}

export class ChartSource {
  readonly #host: Element;
  readonly #loader: FileLoader<{ content: DataFile }>;
  readonly #builder = new ContentBuilder();

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#loader = new FileLoader(MAX_DATA_BYTES, openDataFile, host);
  }

  /** For use in `arrange`. It returns the same object until the data or a setting changes. */
  read(options: SourceOptions, data: unknown): ChartContent {
    const { src, type, x, y, series, color, xScale, sort, unit, decimal, dateOrder, header, sheet, encoding } = options;
    const language = languageOf(this.#host);
    const settings = { type, x, y, series, color, xScale, sort, unit, decimal, dateOrder, language };
    const fileSettings = { wanted: wantedColumns(settings), header, sheet, encoding, language };
    const build = (inputs: unknown[], origin: TableOrigin): ChartContent => {
      return this.#builder.get([...inputs, ...Object.values(settings), header, sheet, encoding], origin, settings);
    };

    // Asking for no file cancels a request that is no longer needed.
    const file = this.#loader.get(data ? undefined : src);
    if (data) return build([data], { readTable: () => tableOfData(data, fileSettings) });
    if (file?.status === 'loaded')
      return build([file], { readTable: () => readTable(file.content, fileSettings), src });
    if (src) return file ?? LOADING;

    const childTable = watch(() => this.#host.querySelector('table')) ?? undefined;
    const tableText = childTable && watch(() => childTable.textContent);
    // The parser may not have reached the end of the table yet.
    const isParsed = isPageParsed();
    if (document.readyState === 'loading') return LOADING;
    const origin = { readTable: () => readChildTable(childTable, fileSettings, language), childTable };
    const content = build([childTable, tableText], origin);
    // A framework that has only just inserted the chart may yet give it data.
    return content.status === 'failed' && !isParsed ? LOADING : content;
  }
}

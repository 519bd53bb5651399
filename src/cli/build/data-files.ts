// A story is rendered in one go, but opening a workbook has to be waited for. So the renderer notes each workbook that
// it meets, and runs again once those are open.
import { isWorkbook, type Workbook } from '../../data/files/sheets.js';
import type { DataFile } from '../../data/table.js';
import { MAX_DATA_BYTES } from '../../syntax/limits.js';
import { fail } from '../../syntax/problems.js';
import { readBytes } from './read-text.js';

export class DataFiles {
  readonly #opened = new Map<string, Workbook | Error>();
  readonly #waiting = new Map<string, Uint8Array>();

  get hasWaitingWorkbooks(): boolean {
    return this.#waiting.size > 0;
  }

  read(file: string): DataFile {
    const opened = this.#opened.get(file);
    if (opened instanceof Error) throw opened;
    if (opened) return opened;

    const bytes = readBytes(file, MAX_DATA_BYTES);
    if (!isWorkbook(bytes)) return bytes;
    this.#waiting.set(file, bytes);
    fail('this workbook changed while it was being read');
  }

  async openWaitingWorkbooks(): Promise<void> {
    const { openWorkbook } = await import('../../data/files/xlsx.js');
    for (const [file, bytes] of this.#waiting) {
      this.#opened.set(file, await openWorkbook(bytes).catch((error: Error) => error));
    }
    this.#waiting.clear();
  }
}

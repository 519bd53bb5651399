// The classic scripts have `bundles/open-workbook.ts` in place of this file, since they cannot import a module.
import type { Workbook } from '../../data/files/sheets.js';

/** Loads the code that opens workbooks, and then opens one. */
export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const xlsx = await import('../../data/files/xlsx.js');
  return xlsx.openWorkbook(bytes);
}

// Stands for `elements/scroll-chart/open-workbook.ts` in the classic scripts.
import type { Workbook } from '../data/files/sheets.js';
import { scriptFileName } from '../elements/registry.js';
import { fail } from '../syntax/problems.js';
import { addScript } from './add-script.js';
import { workbookSlot } from './workbook-slot.js';

const FILE_NAME = scriptFileName('xlsx');
const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

async function loadOpener(): Promise<void> {
  if (!ownScript?.src) return;
  try {
    workbookSlot.loading ??= addScript(new URL(FILE_NAME, ownScript.src).href, ownScript.nonce);
    await workbookSlot.loading;
  } catch {
    // The next workbook may have better luck.
    workbookSlot.loading = undefined;
  }
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  if (!workbookSlot.open) await loadOpener();
  if (!workbookSlot.open) {
    fail(`a workbook needs ${FILE_NAME}. Put that file beside the chart's script, or give it a script tag of its own`);
  }
  return workbookSlot.open(bytes);
}

import type { WorkbookOpener } from '../data/files/sheets.js';
import { shared } from '../engine/shared.js';

interface WorkbookSlot {
  open?: WorkbookOpener;
  /** Settles once the script that sets `open` has arrived, or has failed to. */
  loading?: Promise<void>;
}

/** Where `scroll-story.xlsx.js` leaves its opener for the chart's script, whichever loads first. */
export const workbookSlot = shared<WorkbookSlot>('workbook', () => ({}));

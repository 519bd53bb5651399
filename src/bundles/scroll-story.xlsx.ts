import { openWorkbook } from '../data/files/xlsx.js';
import { workbookSlot } from './workbook-slot.js';

workbookSlot.open ??= openWorkbook;

import { openWorkbook } from '../data/xlsx.js';
import { workbookSlot } from './workbook-slot.js';

workbookSlot.open ??= openWorkbook;

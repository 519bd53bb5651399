import { endsBatch, type Work } from '../utilities/work.js';
import type { Cell } from './cells.js';

export interface FoundCell {
  cell: Cell;
  row: number;
}

/** Cells that wait longer than this to be packed outlive a garbage collection, and make the heap grow. */
const PACK_SIZE = 256;
/** No tidy cell holds this. */
const SEPARATOR = '\n';

/** The cells of one column. Text is packed, many cells to a string, since a string for each cell takes far more memory. */
export class CellList {
  readonly #fullPacks: (string | Cell[])[] = [];
  #lastPack: Cell[] = [];
  #isBlank = true;

  /** Whether every cell is empty. */
  get isBlank(): boolean {
    return this.#isBlank;
  }

  push(cell: Cell): void {
    this.#isBlank &&= cell === '';
    const pack = this.#lastPack;
    pack.push(cell);
    if (pack.length < PACK_SIZE) return;
    this.#fullPacks.push(pack.every((each) => typeof each === 'string') ? pack.join(SEPARATOR) : pack);
    this.#lastPack = [];
  }

  *packs(): Generator<Cell[]> {
    for (const pack of this.#fullPacks) yield typeof pack === 'string' ? pack.split(SEPARATOR) : pack;
    yield this.#lastPack;
  }

  *visit(visit: (cell: Cell, row: number) => void): Work {
    let row = 0;
    for (const pack of this.packs()) {
      if (row > 0 && endsBatch(row)) yield;
      for (const cell of pack) {
        visit(cell, row);
        row++;
      }
    }
  }

  /** A number for each cell. */
  *measure(valueOf: (cell: Cell, row: number) => number): Work<Float64Array> {
    const values = new Float64Array(this.#fullPacks.length * PACK_SIZE + this.#lastPack.length);
    yield* this.visit((cell, row) => {
      values[row] = valueOf(cell, row);
    });
    return values;
  }

  *map(convert: (cell: Cell) => Cell): Work<CellList> {
    const list = new CellList();
    yield* this.visit((cell) => list.push(convert(cell)));
    return list;
  }

  *find(passes: (cell: Cell) => boolean): Work<FoundCell | undefined> {
    let firstRow = 0;
    for (const pack of this.packs()) {
      if (firstRow > 0 && endsBatch(firstRow)) yield;
      const index = pack.findIndex(passes);
      if (index >= 0) return { cell: pack[index], row: firstRow + index };
      firstRow += pack.length;
    }
    return undefined;
  }
}

import { IsolevelError } from '../core/errors.js';
import type { Grid } from './grid.js';
import { lesser } from './lesser.js';
import { FOUND, HOLE, RowScanner } from './RowScanner.js';

/** Counted once a cell and level. Lines through this many take about a gigabyte. */
const MAX_CROSSED_CELLS = 30_000_000;

/**
 * A cell is its node of least index, followed by a bit for each high corner, clockwise from that node. The limit on
 * the size of a matrix keeps that within 31 bits.
 */
export const CORNER_BITS = 4;

/** The blocks of a level's cells grow from the first of these lengths to the second, and none is ever copied. */
const [SHORTEST_BLOCK, LONGEST_BLOCK] = [16, 16_384];

export interface CrossedCells {
  /** For each level, the cells it crosses in row order, in blocks. */
  byLevel: Int32Array[][];
  hasHoles: boolean;
}

class CellLists {
  total = 0;
  private readonly full: Int32Array[][];
  /** The block that each level is filling, and how much of it is used. */
  private readonly open: Int32Array[];
  private readonly used: Int32Array;

  constructor(levelCount: number) {
    this.full = Array.from({ length: levelCount }, () => []);
    this.open = this.full.map(() => new Int32Array(SHORTEST_BLOCK));
    this.used = new Int32Array(levelCount);
  }

  /** Gives each cell that a `RowScanner` found to the levels between its corners. */
  addRow(found: Int32Array, length: number, firstCell: number): void {
    const { open, used } = this;
    let { total } = this;
    for (let n = 0; n < length && total <= MAX_CROSSED_CELLS; n += FOUND) {
      const cell = (firstCell + found[n]) << CORNER_BITS;
      const a = found[n + 1];
      const b = found[n + 2];
      const c = found[n + 3];
      const d = found[n + 4];
      const ab = lesser(a, b);
      const cd = lesser(c, d);
      const least = lesser(ab, cd);
      if (least === HOLE) continue;
      // Of two numbers, the exclusive or with one leaves the other. Complements reverse their order.
      const greatest = ~lesser(~(a ^ b ^ ab), ~(c ^ d ^ cd));
      total += greatest - least;
      for (let k = least; k < greatest; k++) {
        const block = open[k];
        const at = used[k];
        block[at] = cell | Number(a > k) | (Number(b > k) << 1) | (Number(c > k) << 2) | (Number(d > k) << 3);
        used[k] = at + 1;
        if (at + 1 === block.length) this.openBlock(k);
      }
    }
    this.total = total;
  }

  byLevel(): Int32Array[][] {
    return this.full.map((blocks, k) => [...blocks, this.open[k].subarray(0, this.used[k])]);
  }

  private openBlock(k: number): void {
    this.full[k].push(this.open[k]);
    this.open[k] = new Int32Array(Math.min(4 * this.used[k], LONGEST_BLOCK));
    this.used[k] = 0;
  }
}

/** Finds the cells that each of the rising `levels` crosses. */
export function crossedCells({ columns, z }: Grid, levels: readonly number[]): CrossedCells {
  const scanner = new RowScanner(columns, levels);
  const lists = new CellLists(levels.length);
  for (let first = 0; first < z.length; first += columns) {
    lists.addRow(scanner.found, scanner.scan(z.subarray(first, first + columns)), first - columns);
    if (lists.total <= MAX_CROSSED_CELLS) continue;
    throw new IsolevelError(
      'too-large',
      `the lines would cross more than ${MAX_CROSSED_CELLS} cells; ask for fewer levels at a time, or smooth z`,
    );
  }
  return { byLevel: lists.byLevel(), hasHoles: scanner.hasHoles };
}

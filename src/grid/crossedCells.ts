import { IsolevelError } from '../core/errors.js';
import type { Grid } from './grid.js';

/** Counted once a cell and level. Lines through this many take about a gigabyte. */
const MAX_CROSSED_CELLS = 30_000_000;

/** The band of a NaN. Any other value's band is the number of levels at or below it. */
const HOLE = -1;

/** A row of nodes as runs of one band each. Run r ends just before column `ends[r]`. */
interface Runs {
  ends: Int32Array;
  bands: Int32Array;
}

export interface CrossedCells {
  /** For each level, the cells it crosses in row order, each named by its node of least index. */
  byLevel: Int32Array[];
  /** The most that one level crosses. */
  mostCells: number;
  hasHoles: boolean;
}

/** Band b holds the values from `bounds[b]` up to `bounds[b + 1]`. */
function bandOf(value: number, bounds: Float64Array): number {
  let band = 0;
  for (let size = bounds.length - 1; size > 1; size -= size >> 1) {
    band += (size >> 1) & -Number(value >= bounds[band + (size >> 1)]);
  }
  return band;
}

/** The only code that reads every node: two comparisons each while the band stays. Tells if it met a NaN. */
function classifyRow(row: Float64Array, bounds: Float64Array, { ends, bands }: Runs): boolean {
  const columns = row.length;
  let hasHoles = false;
  for (let i = 0, run = 0; i < columns; run++) {
    const value = row[i++];
    if (Number.isNaN(value)) {
      while (i < columns && Number.isNaN(row[i])) i++;
      bands[run] = HOLE;
      hasHoles = true;
    } else {
      const band = bandOf(value, bounds);
      const lower = bounds[band];
      const upper = bounds[band + 1];
      for (; i < columns; i++) {
        const next = row[i];
        if (!(next >= lower && next < upper)) break;
      }
      bands[run] = band;
    }
    ends[run] = i;
  }
  return hasHoles;
}

/** Collects crossed cells as triples: the cell, and the least and greatest band of its corners. */
class CellList {
  private triples = new Int32Array(1 << 12);
  private length = 0;
  private crossings = 0;

  /** Walks two neighbouring rows together, leaping over stretches where both stay in one band. */
  addRow(below: Runs, above: Runs, firstCell: number, columns: number): void {
    this.reserve(3 * columns);
    const triples = this.triples;
    let { length, crossings } = this;
    for (let i = 0, b = 0, a = 0; i < columns - 1; i++) {
      const belowLeft = below.bands[b];
      const aboveLeft = above.bands[a];
      if (belowLeft === aboveLeft) {
        i = Math.min(below.ends[b], above.ends[a]) - 1;
        if (i === columns - 1) break;
      }
      if (below.ends[b] === i + 1) b++;
      if (above.ends[a] === i + 1) a++;
      const least = Math.min(belowLeft, aboveLeft, below.bands[b], above.bands[a]);
      const greatest = Math.max(belowLeft, aboveLeft, below.bands[b], above.bands[a]);
      if (least === HOLE || least === greatest) continue;
      triples[length++] = firstCell + i;
      triples[length++] = least;
      triples[length++] = greatest;
      crossings += greatest - least;
    }
    this.length = length;
    this.crossings = crossings;
    if (crossings > MAX_CROSSED_CELLS) {
      throw new IsolevelError(
        'too-large',
        `the lines would cross more than ${MAX_CROSSED_CELLS} cells; ask for fewer levels at a time, or smooth z`,
      );
    }
  }

  /** A counting sort, which keeps each level's cells in row order. */
  byLevel(levelCount: number): Int32Array[] {
    const { triples, length } = this;
    const countChange = new Int32Array(levelCount + 1);
    for (let n = 0; n < length; n += 3) {
      countChange[triples[n + 1]]++;
      countChange[triples[n + 2]]--;
    }
    const starts = new Int32Array(levelCount + 1);
    for (let k = 0, count = 0; k < levelCount; k++) {
      count += countChange[k];
      starts[k + 1] = starts[k] + count;
    }
    const cells = new Int32Array(this.crossings);
    const next = starts.slice();
    for (let n = 0; n < length; n += 3) {
      for (let k = triples[n + 1]; k < triples[n + 2]; k++) cells[next[k]++] = triples[n];
    }
    return Array.from({ length: levelCount }, (_, k) => cells.subarray(starts[k], starts[k + 1]));
  }

  private reserve(more: number): void {
    if (this.length + more <= this.triples.length) return;
    const larger = new Int32Array(2 * (this.length + more));
    larger.set(this.triples.subarray(0, this.length));
    this.triples = larger;
  }
}

/** Finds the cells that each of the rising `levels` crosses, classifying each node once for all of them. */
export function crossedCells({ columns, rows, z }: Grid, levels: readonly number[]): CrossedCells {
  const bounds = Float64Array.from([-Infinity, ...levels, Infinity]);
  const runs = [0, 1].map(() => ({ ends: new Int32Array(columns), bands: new Int32Array(columns) }));
  const list = new CellList();
  let hasHoles = false;
  for (let j = 0; j < rows; j++) {
    if (classifyRow(z.subarray(j * columns, (j + 1) * columns), bounds, runs[j % 2])) hasHoles = true;
    if (j > 0) list.addRow(runs[(j - 1) % 2], runs[j % 2], (j - 1) * columns, columns);
  }
  const byLevel = list.byLevel(levels.length);
  return { byLevel, mostCells: byLevel.reduce((most, { length }) => Math.max(most, length), 0), hasHoles };
}

import { type CrossedCells, crossedCells } from './crossedCells.js';
import { isCentreHigh } from './crossing.js';
import type { Grid } from './grid.js';

/**
 * Receives a line as the edges it crosses: `edges[2k]` is the high node of edge k and `edges[2k + 1]` the
 * low one, for k < count. A loop repeats its first edge. `edges` is overwritten by the next line.
 */
export type LineVisitor = (level: number, edges: Int32Array, count: number) => void;

/** Follows lines in index space: columns to the right, rows upward, the high side on the left. */
export class Tracer {
  private readonly edges: Int32Array;
  /** A bit for each cell that a line has entered from above. The search for loops clears them again. */
  private readonly entered: Uint8Array;
  private saddleLevel = NaN;

  constructor(
    private readonly grid: Grid,
    private readonly visit: LineVisitor,
    private readonly crossed: CrossedCells,
  ) {
    // A line passes a cell twice at most.
    this.edges = new Int32Array(2 * (2 * crossed.mostCells + 1));
    this.entered = new Uint8Array((grid.z.length >> 3) + 1);
  }

  /** Visits the lines of level k. Nodes are high from `level` on, and the centres of saddles from `saddleLevel`. */
  trace(k: number, level: number, saddleLevel = level): void {
    const { byLevel, hasHoles } = this.crossed;
    this.saddleLevel = saddleLevel;
    this.openLines(level, byLevel[k], hasHoles);
    this.loops(level, byLevel[k]);
  }

  /** Follows the lines that start at the border or at a hole. */
  private openLines(level: number, cells: Int32Array, hasHoles: boolean): void {
    const { columns, rows } = this.grid;
    for (let n = 0; n < cells.length; n++) {
      const j = (cells[n] / columns) | 0;
      const i = cells[n] - j * columns;
      if (!hasHoles && i > 0 && j > 0 && i < columns - 2 && j < rows - 2) continue;
      if (this.startsAt(level, i, j, 0, 1)) this.follow(level, i, j, 0, 1);
      if (this.startsAt(level, i, j + 1, 1, 0)) this.follow(level, i, j + 1, 1, 0);
      if (this.startsAt(level, i + 1, j + 1, 0, -1)) this.follow(level, i + 1, j + 1, 0, -1);
      if (this.startsAt(level, i + 1, j, -1, 0)) this.follow(level, i + 1, j, -1, 0);
    }
  }

  /** Follows what is left, which are loops: each enters some cell from above. */
  private loops(level: number, cells: Int32Array): void {
    const { columns, z } = this.grid;
    const entered = this.entered;
    for (let n = 0; n < cells.length; n++) {
      const cell = cells[n];
      if (!(z[cell + columns + 1] >= level && z[cell + columns] < level)) continue;
      const bit = 1 << (cell & 7);
      if ((entered[cell >> 3] & bit) === 0) {
        const j = (cell / columns) | 0;
        this.follow(level, cell - j * columns + 1, j + 1, 0, -1);
      }
      entered[cell >> 3] &= ~bit;
    }
  }

  /** Whether a line heading (di, dj) passes to the right of node (i, j), with no cell behind it. */
  private startsAt(level: number, i: number, j: number, di: number, dj: number): boolean {
    const { columns, rows, z } = this.grid;
    const high = j * columns + i;
    const low = high + dj - di * columns;
    if (!(z[high] >= level && z[low] < level)) return false;
    if (i - di < 0 || i - di >= columns || j - dj < 0 || j - dj >= rows) return true;
    const forward = dj * columns + di;
    return Number.isNaN(z[high - forward]) || Number.isNaN(z[low - forward]);
  }

  /** Walks from the edge whose high node is (i, j), heading (di, dj), until the line ends or returns. */
  private follow(level: number, i: number, j: number, di: number, dj: number): void {
    const { grid, edges, entered } = this;
    const { columns, rows, z } = grid;
    let high = j * columns + i;
    let low = high + dj - di * columns;
    let length = 0;
    for (;;) {
      edges[length++] = high;
      edges[length++] = low;
      if (length > 2 && high === edges[0] && low === edges[1]) break;
      if (i + di < 0 || i + di >= columns || j + dj < 0 || j + dj >= rows) break;
      const forward = dj * columns + di;
      const left = z[high + forward];
      const right = z[low + forward];
      if (Number.isNaN(left) || Number.isNaN(right)) break;
      if (dj < 0) entered[(low + forward) >> 3] |= 1 << ((low + forward) & 7);

      const oldDi = di;
      if (
        right >= level &&
        (left >= level || isCentreHigh(grid, Math.min(high, low) + Math.min(forward, 0), this.saddleLevel))
      ) {
        // Turn right, around the low node.
        high = low + forward;
        i += di + dj;
        j += dj - di;
        di = dj;
        dj = -oldDi | 0;
      } else if (left >= level) {
        high += forward;
        low += forward;
        i += di;
        j += dj;
      } else {
        // Turn left, around the high node. `| 0` keeps -0, which is no integer to V8, out of the loop.
        low = high + forward;
        di = -dj | 0;
        dj = oldDi;
      }
    }
    this.visit(level, edges, length / 2);
  }
}

/**
 * Visits every line in MATLAB's order: by rising level, open lines before loops, and each kind by the
 * cell it starts in, row by row. `levels` must rise strictly.
 */
export function traceLines(grid: Grid, levels: readonly number[], visit: LineVisitor): void {
  const tracer = new Tracer(grid, visit, crossedCells(grid, levels));
  levels.forEach((level, k) => tracer.trace(k, level));
}

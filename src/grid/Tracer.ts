// On rough data no turn of a line can be predicted. So each is looked up in a table, and a step takes no branch that
// depends on it.
import { CORNER_BITS } from './crossedCells.js';
import { between, fraction, isCentreHigh } from './crossing.js';
import { DOWN } from './edges.js';
import type { Grid } from './grid.js';
import { type Lines, NEAR_NODE, REPEATS } from './Lines.js';

/** A crossing within this share of an edge from a node may round onto it, where other lines can pass too. */
const NEAR = 1e-9;

// The state of a cell has a bit for each high corner, and two more. Where there is no cell, no corner is high.
const CORNERS = 0b1111;
const HIGH_CENTRE = 0b1_0000;
const ENTERED_FROM_ABOVE = 0b10_0000;
/** A bit for each of the two sets of high corners that make a saddle. */
const SADDLES = (1 << 0b0101) | (1 << 0b1010);

/** In place of a heading, and alone negative. */
const END = -1;

/** The heading with which a line leaves a cell. It comes in between the high corner `heading` and the one before. */
function exitOf(state: number, heading: number): number {
  const [high, left, right, low] = [0, 1, 2, 3].map((turn) => state & (1 << ((heading + turn) % 4)));
  if (!high || low || (heading === DOWN && state & ENTERED_FROM_ABOVE)) return END;
  const rightTurns = right && (left || state & HIGH_CENTRE) ? 1 : left ? 0 : 3;
  return (heading + rightTurns) % 4;
}

const EXITS = Int8Array.from({ length: 4 * 2 * ENTERED_FROM_ABOVE }, (_, k) => exitOf(k >> 2, k & 3));

/** Follows the lines of a grid, one level at a time. */
export class Tracer {
  /** By cell, after a spare row. A line meets only cells of its own level, so those of the last are never cleared. */
  private readonly states: Uint8Array;
  private level = NaN;

  /** `afterLine` may take the lines so far, and set their count to 0. */
  constructor(
    private readonly grid: Grid,
    private readonly hasHoles: boolean,
    private readonly afterLine?: (level: number) => void,
  ) {
    this.states = new Uint8Array(grid.columns + grid.z.length);
  }

  /**
   * Adds the lines through the cells that `crossedCells` found for a level, in MATLAB's order: open lines before
   * loops, and each kind by the cell it starts in, row by row.
   */
  trace(level: number, blocks: Int32Array[], lines: Lines): void {
    this.level = level;
    for (const cells of blocks) this.setStates(cells);
    for (const cells of blocks) this.openLines(cells, lines);
    for (const cells of blocks) this.loops(cells, lines);
  }

  private setStates(cells: Int32Array): void {
    const { grid, level, states } = this;
    const { columns } = grid;
    for (let n = 0; n < cells.length; n++) {
      const cell = cells[n] >> CORNER_BITS;
      const corners = cells[n] & CORNERS;
      const isSaddle = (SADDLES >> corners) & 1;
      states[columns + cell] = isSaddle
        ? corners | (-Number(isCentreHigh(grid, cell, level)) & HIGH_CENTRE)
        : corners;
    }
  }

  /** Follows the lines that start at the border or at a hole. */
  private openLines(cells: Int32Array, lines: Lines): void {
    const { states } = this;
    const { columns } = this.grid;
    const steps = [columns, 1, -columns, -1];
    for (let n = this.nextAtRim(cells, 0); n < cells.length; n = this.nextAtRim(cells, n + 1)) {
      const cell = cells[n] >> CORNER_BITS;
      for (let heading = 0; heading < 4; heading++) {
        if (states[columns + cell - steps[heading]] & CORNERS) continue;
        if (EXITS[4 * states[columns + cell] + heading] !== END) this.follow(cell, heading, lines);
      }
    }
  }

  /** The index of the first cell from n on that may have no neighbour on some side. */
  private nextAtRim(cells: Int32Array, n: number): number {
    if (this.hasHoles) return n;
    const { columns, z } = this.grid;
    for (let last = -1; n < cells.length; n++) {
      const cell = cells[n] >> CORNER_BITS;
      if (cell < last) continue;
      const first = cell - (cell % columns);
      last = first + columns - 2;
      if (cell === first || cell === last || first === 0 || first === z.length - 2 * columns) break;
    }
    return n;
  }

  /** Follows what is left, which are loops: each enters some cell from above. */
  private loops(cells: Int32Array, lines: Lines): void {
    const { states } = this;
    const { columns } = this.grid;
    for (let n = 0; n < cells.length; n++) {
      const cell = cells[n] >> CORNER_BITS;
      if (EXITS[(states[columns + cell] << 2) | DOWN] !== END) this.follow(cell, DOWN, lines);
    }
  }

  /**
   * Enters a cell, and walks on until the line ends or returns. Most of the time goes here. V8 checks a sum for
   * overflow unless `| 0` follows, and reads a constant of the module anew at each use, so those are copied first.
   */
  private follow(cell: number, firstHeading: number, lines: Lines): void {
    const { level, states } = this;
    const { x, y, z } = this.grid;
    const columns = this.grid.columns | 0;
    const isCurvilinear = this.grid.curvilinear === true;
    const exits = EXITS;
    const near = +NEAR;
    const entered = ENTERED_FROM_ABOVE | 0;
    let { edges, points } = lines;
    let end = lines.starts[lines.count];
    let heading = firstHeading | 0;
    let j = (cell / columns) | 0;
    let i = (cell - j * columns) | 0;
    let lastX = NaN;
    let lastY = NaN;
    let flags = 0;
    // The high corner is a columns and b rows from the cell's first node, and the low one 1 - b and a.
    let a = heading >> 1;
    let b = (heading & 1) ^ a;
    for (;;) {
      const node = (Math.imul(j, columns) + i) | 0;
      const high = (((node + a) | 0) + (-b & columns)) | 0;
      const low = (((node + (b ^ 1)) | 0) + (-a & columns)) | 0;
      const highX = x[isCurvilinear ? high : (i + a) | 0];
      const lowX = x[isCurvilinear ? low : (i + (b ^ 1)) | 0];
      const highY = y[isCurvilinear ? high : (j + b) | 0];
      const lowY = y[isCurvilinear ? low : (j + a) | 0];
      let t = (z[high] - level) / (z[high] - z[low]);
      let atX = highX + t * (lowX - highX);
      let atY = highY + t * (lowY - highY);
      if (!(t >= near && t <= 1 - near)) {
        // The plain formulas fail on infinite values, and may miss the low node by rounding.
        t = fraction(z[high], z[low], level);
        atX = between(highX, lowX, t);
        atY = between(highY, lowY, t);
        if (t < near || t > 1 - near) flags |= NEAR_NODE;
      }
      if (atX === lastX && atY === lastY) flags |= REPEATS;
      if (end === edges.length) {
        lines.makeRoom();
        ({ edges, points } = lines);
      }
      points[end << 1] = lastX = atX;
      points[(end << 1) | 1] = lastY = atY;
      const isDown = a & b;
      const isLeft = a & ~b;
      edges[end] = ((node + isLeft + (-isDown & columns)) << 2) | heading;
      end = (end + 1) | 0;

      const state = states[(columns + node) | 0];
      states[(columns + node) | 0] = state | (-isDown & entered);
      heading = exits[(state << 2) | heading];
      if (heading < 0) break;
      a = heading >> 1;
      b = (heading & 1) ^ a;
      i = (i + b - a) | 0;
      j = (j + 1 - a - b) | 0;
    }
    lines.endLine(end, flags);
    this.afterLine?.(level);
  }
}

// Where a level meets an edge, and how it passes a saddle. Whatever must share a boundary with the
// lines has to use these same rules.
import type { Grid } from './grid.js';

/** A quarter of the value, with ±Infinity as the largest double: four of these have a finite sum. */
function quarter(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) / 4;
}

/** Whether the mean of a cell's corners is high. `cell` is its node of least index. */
export function isCentreHigh({ z, columns }: Grid, cell: number, level: number): boolean {
  const above = cell + columns;
  // Diagonals first, so that mirroring or transposing the grid can't change the rounding.
  const sum = z[cell] + z[above + 1] + (z[cell + 1] + z[above]);
  if (Number.isFinite(sum)) return sum / 4 >= level;
  return quarter(z[cell]) + quarter(z[above + 1]) + (quarter(z[cell + 1]) + quarter(z[above])) >= level;
}

/** How far along an edge the level lies, measured from the high end so that a tie gives exactly 0. */
export function fraction(high: number, low: number, level: number): number {
  const drop = high - low;
  if (drop < Infinity) return (high - level) / drop;
  if (high === Infinity) return low === -Infinity ? 0.5 : 1;
  return (high / 2 - level / 2) / (high / 2 - low / 2);
}

export function between(from: number, to: number, t: number): number {
  return t === 1 ? to : from + t * (to - from);
}

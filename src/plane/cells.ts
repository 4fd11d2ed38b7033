import type { Warning } from '../core/types.js';

/** Keeps a quotient such as 2 / 0.001 from gaining a cell through rounding. */
export const SLACK = 1e-9;

export function cellsAlong(side: number, spacing: number): number {
  return Math.max(1, Math.ceil((side / spacing) * (1 - SLACK)));
}

/** The grid of nx × ny cells, or else a coarser one whose nodes the budget can pay for, with a warning. */
export function affordableGrid(
  nx: number,
  ny: number,
  budget: number,
): { nx: number; ny: number; warnings: Warning[] } {
  const nodes = (nx + 1) * (ny + 1);
  if (nodes <= budget) return { nx, ny, warnings: [] };
  const share = Math.sqrt(budget / nodes);
  const short = Math.max(2, Math.floor((Math.min(nx, ny) + 1) * share));
  const long = Math.max(2, Math.floor(budget / short));
  const [columns, rows] = nx < ny ? [short, long] : [long, short];
  const message =
    `a grid of ${nx + 1} × ${ny + 1} points exceeds maxEvaluations = ${budget}, so the whole rectangle was ` +
    `sampled at ${columns} × ${rows}; raise maxEvaluations, or give a larger tol (one for each axis if they differ in scale)`;
  return { nx: columns - 1, ny: rows - 1, warnings: [{ code: 'budget', message }] };
}

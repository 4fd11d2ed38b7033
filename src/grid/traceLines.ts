import { crossedCells } from './crossedCells.js';
import type { Grid } from './grid.js';
import { Lines } from './Lines.js';
import { Tracer } from './Tracer.js';

/** Lines are handed over once they have this many points, while those are still in the processor's cache. */
const BATCH_POINTS = 4096;

/**
 * Visits the lines in MATLAB's order, by rising level, some at a time. `levels` must rise strictly.
 * `visit` may change the lines, and the next ones overwrite them.
 */
export function traceLines(
  grid: Grid,
  levels: readonly number[],
  visit: (level: number, lines: Lines) => void,
): void {
  const { byLevel, hasHoles } = crossedCells(grid, levels);
  const lines = new Lines();
  const handOver = (level: number): void => {
    if (lines.count > 0) visit(level, lines);
    lines.count = 0;
  };
  const tracer = new Tracer(grid, hasHoles, (level) => {
    if (lines.starts[lines.count] >= BATCH_POINTS) handOver(level);
  });
  levels.forEach((level, k) => {
    tracer.trace(level, byLevel[k], lines);
    handOver(level);
  });
}

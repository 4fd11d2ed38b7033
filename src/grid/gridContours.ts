import { checkLevels } from '../core/check.js';
import type { Curve } from '../core/types.js';
import { isMirrored, readGrid } from './grid.js';
import type { Grid, GridData } from './grid.js';
import { type Lines, REPEATS } from './Lines.js';
import { reversePoints } from './reversePoints.js';
import { closeSeams, joinCurves } from './seams.js';
import { traceLines } from './traceLines.js';

/** Curves of one level. They are views into one buffer, since a buffer each would cost more than tracing noise. */
interface Block {
  level: number;
  points: Float64Array<ArrayBuffer>;
  /** Curve n has the points from `starts[n]` up to `starts[n + 1]`. */
  starts: Int32Array;
}

/** Edges that meet in a node on the level all give that node. It is kept once, and a line with no other goes. */
function dropRepeats(lines: Lines): void {
  const { count, starts, points } = lines;
  lines.count = 0;
  for (let line = 0, from = 0, end = 0; line < count; line++) {
    const start = end;
    for (const stop = 2 * starts[line + 1]; from < stop; from += 2) {
      const x = points[from];
      const y = points[from + 1];
      if (end > start && x === points[end - 2] && y === points[end - 1]) continue;
      points[end++] = x;
      points[end++] = y;
    }
    if (end - start > 2) starts[++lines.count] = end / 2;
    else end = start;
  }
}

function blockOf(level: number, lines: Lines, mirrored: boolean): Block {
  const { starts, flags, points } = lines;
  let allFlags = 0;
  for (let line = 0; line < lines.count; line++) {
    if (mirrored) reversePoints(points, 2 * starts[line], 2 * starts[line + 1]);
    allFlags |= flags[line];
  }
  if (allFlags & REPEATS) dropRepeats(lines);
  return {
    level,
    points: points.slice(0, 2 * starts[lines.count]),
    starts: starts.slice(0, lines.count + 1),
  };
}

function placeCurves({ level, points, starts }: Block, curves: Curve[], first: number): void {
  const { buffer } = points;
  for (let n = 0; n < starts.length - 1; n++) {
    const start = 2 * starts[n];
    const end = 2 * starts[n + 1];
    curves[first + n] = {
      level,
      points: new Float64Array(buffer, start * Float64Array.BYTES_PER_ELEMENT, end - start),
      closed: points[start] === points[end - 2] && points[start + 1] === points[end - 1],
    };
  }
}

/** `gridContours` for a checked grid and strictly rising levels. */
function curvesOf(grid: Grid, levels: readonly number[]): Curve[] {
  const mirrored = isMirrored(grid);
  const blocks: Block[] = [];
  traceLines(grid, levels, (level, lines) => blocks.push(blockOf(level, lines, mirrored)));
  // New buffers set off full collections, so the many small objects are made only when all buffers are there.
  const curves = new Array<Curve>(blocks.reduce((sum, { starts }) => sum + starts.length - 1, 0));
  let first = 0;
  for (const block of blocks) {
    placeCurves(block, curves, first);
    first += block.starts.length - 1;
  }
  return curves;
}

/**
 * The level curves of gridded data, by linear interpolation along the edges of its cells.
 * `levels` is one level or a list, never a count. Curves come by rising level, high side on their left.
 */
export function gridContours(data: GridData, levels: number | ArrayLike<number>): Curve[] {
  const grid = readGrid(data);
  const closed = closeSeams(grid);
  const curves = curvesOf(closed ?? grid, checkLevels('levels', levels));
  return closed ? joinCurves(curves) : curves;
}

import { badArgument } from '../../src/core/errors.js';
import { firstNodeOf, isUpright } from '../../src/grid/edges.js';
import type { Grid } from '../../src/grid/grid.js';
import type { Lines } from '../../src/grid/Lines.js';
import { traceLines } from '../../src/grid/traceLines.js';
import { parseContourData } from './contourArguments.js';
import type { ContourMatrix } from './contourMatrix.js';
import { type Numeric, withIdentifier } from '../data/numeric.js';

/** Where `contourc` starts a loop: at its last crossing of the first grid column that it meets. */
function startOfLoop({ columns }: Grid, edges: Int32Array, first: number, count: number): number {
  let [start, column, node] = [0, columns, -1];
  for (let k = 0; k < count; k++) {
    if (!isUpright(edges[first + k])) continue;
    const lower = firstNodeOf(edges[first + k]);
    if (lower % columns < column || (lower % columns === column && lower > node)) {
      [start, column, node] = [k, lower % columns, lower];
    }
  }
  return start;
}

/** The lines of `contour`, but a node on the level gives one point, and loops start elsewhere. */
function lowLevelMatrix(grid: Grid, levels: readonly number[]): ContourMatrix {
  const [xs, ys]: ContourMatrix = [[], []];
  const addLine = (level: number, lines: Lines, line: number): void => {
    const { starts, edges, points } = lines;
    const first = starts[line];
    const last = starts[line + 1] - 1 - first;
    const isLoop = lines.isLoop(line);
    const start = isLoop ? startOfLoop(grid, edges, first, last) : 0;
    const header = xs.push(level) - 1;
    ys.push(0);
    for (let k = 0; k <= last; k++) {
      const at = 2 * (first + (isLoop ? (start + k) % last : k));
      const isRepeat = k > 0 && points[at] === xs[xs.length - 1] && points[at + 1] === ys[ys.length - 1];
      // A line that only touches a node still needs two ends.
      if (isRepeat && (k < last || ys[header] > 1)) continue;
      xs.push(points[at]);
      ys.push(points[at + 1]);
      ys[header]++;
    }
  };
  traceLines(grid, levels, (level, lines) => {
    for (let line = 0; line < lines.count; line++) addLine(level, lines, line);
  });
  return [xs, ys];
}

/** MATLAB's `contourc`: the contour matrix, with nothing drawn. A scalar is a count; one level is `[k, k]`. */
export function contourc(Z: Numeric, levels?: Numeric): ContourMatrix;
export function contourc(x: Numeric, y: Numeric, Z: Numeric, levels?: Numeric): ContourMatrix;
export function contourc(...args: unknown[]): ContourMatrix {
  const { grid, levels, rest } = parseContourData('contourc', args);
  if (rest.length > 0) {
    const error = badArgument('each argument of contourc', 'numeric', rest[0]);
    throw Object.assign(error, { identifier: 'MATLAB:contour:InputsMustBeReal' });
  }
  return withIdentifier('MATLAB:array:SizeLimitExceeded', () => lowLevelMatrix(grid, levels));
}

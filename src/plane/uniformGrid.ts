import { lerp } from '../core/point.js';
import { gridContours } from '../grid/gridContours.js';
import type { Search } from '../sample/search.js';
import { affordableGrid, cellsAlong } from './cells.js';
import type { Outcome, Problem } from './problem.js';

/** Batches hold whole rows, and about this many points: plenty for any driver, small beside the grid. */
const BATCH_POINTS = 65_536;

/** The baseline of Breda et al. (2009), section 3: every node of a grid of spacing tol. */
export function* uniformGrid({ rect, levels, tol, maxEvaluations }: Problem): Search<Outcome> {
  const [xmin, xmax, ymin, ymax] = rect;
  const { nx, ny, warnings } = affordableGrid(
    cellsAlong(xmax - xmin, tol[0]),
    cellsAlong(ymax - ymin, tol[1]),
    maxEvaluations,
  );
  const x = Float64Array.from({ length: nx + 1 }, (_, i) => lerp(xmin, xmax, i / nx));
  const y = Float64Array.from({ length: ny + 1 }, (_, j) => lerp(ymin, ymax, j / ny));
  const z = new Float64Array(x.length * y.length).fill(NaN);
  const rowsPerBatch = Math.ceil(BATCH_POINTS / x.length);
  for (let row = 0; row < y.length; row += rowsPerBatch) {
    const count = Math.min(rowsPerBatch, y.length - row) * x.length;
    const points = new Float64Array(2 * count);
    for (let k = 0; k < count; k++) {
      points[2 * k] = x[k % x.length];
      points[2 * k + 1] = y[row + Math.floor(k / x.length)];
    }
    // The nodes are distinct, so looking them up would only cost time and memory.
    z.set(yield { points, uncached: new Uint8Array(count).fill(1) }, row * x.length);
  }
  return { curves: gridContours({ x, y, z }, levels), warnings, converged: warnings.length === 0 };
}

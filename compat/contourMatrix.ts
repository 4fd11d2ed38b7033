import { badArgument, IsolevelError } from '../src/core/errors.js';
import { readMatrix, sizeText } from '../src/core/matrix.js';
import type { MatrixLike } from '../src/core/matrix.js';
import type { Curve } from '../src/core/types.js';
import { withIdentifier } from './numeric.js';

/** MATLAB's two rows: for each line a column `[level; count]`, then `count` columns `[x; y]`. */
export type ContourMatrix = [number[], number[]];

export function toContourMatrix(curves: Curve[]): ContourMatrix {
  const [xs, ys]: ContourMatrix = [[], []];
  for (const { level, points } of curves) {
    xs.push(level);
    ys.push(points.length / 2);
    for (let n = 0; n < points.length; n += 2) {
      xs.push(points[n]);
      ys.push(points[n + 1]);
    }
  }
  return [xs, ys];
}

function readCurves(C: unknown): Curve[] {
  const matrix = readMatrix('C', C);
  const { rows, columns, values } = matrix;
  if (rows !== 2 && columns > 0) {
    throw new IsolevelError(
      'bad-argument',
      `C must be a contour matrix of two rows, but is ${sizeText(matrix)}`,
    );
  }
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw badArgument(`C[${Math.floor(bad / columns)}][${bad % columns}]`, 'finite', values[bad]);

  const [xs, ys] = [values.subarray(0, columns), values.subarray(columns)];
  const curves: Curve[] = [];
  for (let header = 0; header < columns; header += ys[header] + 1) {
    const count = ys[header];
    const left = columns - header - 1;
    if (!Number.isInteger(count) || count < 0 || count > left) {
      throw badArgument(`C[1][${header}]`, `a count of points, at most the ${left} that follow`, count);
    }
    const points: number[] = [];
    for (let n = header + 1; n <= header + count; n++) {
      if (xs[n] !== points.at(-2) || ys[n] !== points.at(-1)) points.push(xs[n], ys[n]);
    }
    if (points.length < 4) continue;
    const closed = points[0] === points.at(-2) && points[1] === points.at(-1);
    curves.push({ level: xs[header], points: Float64Array.from(points), closed });
  }
  return curves;
}

/** The lines of a contour matrix as curves. Repeated points are dropped, and so is a line of one point. */
export function contourCurves(C: ContourMatrix | MatrixLike): Curve[] {
  return withIdentifier('MATLAB:contour:InvalidContourMatrix', () => readCurves(C));
}

import { badArgument, IsolevelError } from './errors.js';
import { readMatrix, sizeText } from './matrix.js';
import type { Curve } from './types.js';

/**
 * The lines of MATLAB's contour matrix. Repeated points are dropped, and so is a line of no length,
 * which MATLAB writes where the data only touch a level.
 */
export function readContourMatrix(name: string, C: unknown): Curve[] {
  const matrix = readMatrix(name, C);
  const { rows, columns, values } = matrix;
  if (rows !== 2 && columns > 0) {
    throw new IsolevelError(
      'bad-argument',
      `${name} must be a contour matrix of two rows, but is ${sizeText(matrix)}`,
    );
  }
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw badArgument(`${name}[${Math.floor(bad / columns)}][${bad % columns}]`, 'finite', values[bad]);

  const [xs, ys] = [values.subarray(0, columns), values.subarray(columns)];
  const curves: Curve[] = [];
  for (let header = 0; header < columns; header += ys[header] + 1) {
    const count = ys[header];
    const left = columns - header - 1;
    if (!Number.isInteger(count) || count < 0 || count > left) {
      throw badArgument(`${name}[1][${header}]`, `a count of points, at most the ${left} that follow`, count);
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

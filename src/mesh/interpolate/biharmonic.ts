import { IsolevelError } from '../../core/errors.js';
import { LU } from '../../linalg/lu.js';
import { maxAbs, zeros } from '../../linalg/Matrix.js';
import type { Interpolant } from './linear.js';

/** The dense system then takes 400 MB, and about a minute to solve. */
const MAX_POINTS = 5000;
/** A spline that misses its own data by more than this share of the largest value is lost to rounding. */
const MAX_MISFIT = 1e-4;

/** r² (ln r − 1), from r². */
const green = (squared: number): number => (squared > 0 ? squared * (Math.log(squared) / 2 - 1) : 0);

/** The biharmonic spline of Sandwell (1987), MATLAB's 'v4'. The points are distinct. */
export function biharmonic(points: Float64Array, values: Float64Array): Interpolant {
  const n = values.length;
  if (n > MAX_POINTS) {
    const message = `the method v4 takes at most ${MAX_POINTS} points, but there are ${n}; use cubic or natural`;
    throw new IsolevelError('too-large', message);
  }
  const bad = values.find((value) => !Number.isFinite(value));
  if (bad !== undefined)
    throw new IsolevelError('bad-argument', `the method v4 needs finite values, but one is ${bad}`);

  const basis = (k: number, x: number, y: number): number =>
    green((points[2 * k] - x) ** 2 + (points[2 * k + 1] - y) ** 2);
  const system = zeros(n);
  for (let j = 0; j < n; j++)
    for (let k = 0; k < j; k++)
      system.re[j * n + k] = system.re[k * n + j] = basis(k, points[2 * j], points[2 * j + 1]);
  const weights = values.slice();
  const lu = new LU(n, false);
  if (lu.factor(system)) lu.solve(weights);

  const spline: Interpolant = (x, y) => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += weights[k] * basis(k, x, y);
    return sum;
  };
  const allowed = MAX_MISFIT * maxAbs(values);
  if (values.every((value, k) => Math.abs(spline(points[2 * k], points[2 * k + 1]) - value) <= allowed))
    return spline;
  throw new IsolevelError(
    'bad-argument',
    'the method v4 cannot fit these points, as when two nearly coincide; merge those, or use cubic or natural',
  );
}

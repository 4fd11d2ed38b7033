import { BYTES, workspace } from './kernels/kernels.js';
import { Reflector } from './kernels/Reflector.js';
import { modulus } from './Matrix.js';

/** The largest entry is scaled to this, so that the squares of even very small singular values don't underflow. */
const SCALE = 2 ** 400;
const NEGLIGIBLE = Number.EPSILON ** 2;
/** The first shift tried is at most this share below the bound on the least eigenvalue. */
const MOST_MARGIN = 0.25;
/** After this many shifts that were too large, a step is made with none. */
const SHIFT_TRIES = 4;

/** The singular values of an m×n matrix in column order, largest first. An entry that is not finite makes them NaN. */
export function singularValues(m: number, n: number, re: Float64Array, im?: Float64Array): Float64Array {
  const size = Math.min(m, n);
  // A wide matrix has the singular values of its transpose.
  const A = new Reflector(Math.max(m, n), size, im !== undefined);
  A.load({ re, im }, m < n);
  const largest = A.largest();
  if (!(largest < Infinity)) return new Float64Array(size).fill(NaN);
  if (largest === 0) return new Float64Array(size);
  const unit = 2 ** Math.max(-1022, Math.floor(Math.log2(largest)) - 1);
  A.divide(unit);

  // Golub and Kahan's bidiagonal form. The phases of its entries don't matter.
  const square = (p: number): number => (SCALE * modulus(A.re[p], A.im ? A.im[p] : 0)) ** 2;
  const [q, e] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    A.clearColumn(k, k);
    q[k] = square(k * A.stride + k);
    if (k === size - 1) break;
    A.clearRow(k, k + 1);
    e[k] = square((k + 1) * A.stride + k);
  }
  return quotientDifference(q, e)
    .sort()
    .reverse()
    .map((value) => (Math.sqrt(value) / SCALE) * unit);
}

/**
 * Fernando and Parlett's dqds, which keeps the relative accuracy of small values. q and e are the squares of a
 * bidiagonal matrix's diagonal and superdiagonal, and the result is the squares of its singular values.
 */
function quotientDifference(diagonal: Float64Array, beside: Float64Array): Float64Array {
  const n = diagonal.length;
  const { kernels, space } = workspace(4 * n);
  const [q, e] = [space.subarray(0, n), space.subarray(n, 2 * n)];
  q.set(diagonal);
  e.set(beside);
  /** The sum of the shifts that each row has had. */
  const shifted = new Float64Array(n);
  /** The least d of the last step, which lies above the least eigenvalue. */
  let bound = Infinity;
  for (let hi = q.length - 1; hi >= 0;) {
    const sum = shifted[hi];
    if (hi === 0 || e[hi - 1] <= NEGLIGIBLE * (sum + q[hi])) {
      q[hi--] += sum;
      bound = Infinity;
      continue;
    }
    let lo = hi - 1;
    while (lo > 0 && e[lo - 1] > NEGLIGIBLE * sum) lo--;
    if (lo > 0) e[lo - 1] = 0;
    let shift = bound;
    for (let k = lo; k <= hi; k++) if (q[k] < shift) shift = q[k];
    // The last row couples to the one above, which puts the eigenvalue a little below the bound.
    shift *= 1 - Math.min(MOST_MARGIN, Math.sqrt(e[hi - 1] / q[hi - 1]));
    for (let tries = 1; ; tries++) {
      const d = kernels.quotientDifference(hi - lo + 1, BYTES * lo, BYTES * (n + lo), 2 * BYTES * n, shift);
      bound = d;
      if (d >= 0) break;
      // When only the last d is negative, it tells by how much to lower the shift (Rutishauser).
      const lowered = (shift + d) * (1 - 4 * Number.EPSILON);
      shift = tries === SHIFT_TRIES ? 0 : lowered > 0 ? lowered : shift / 2;
    }
    space.copyWithin(lo, 2 * n + lo, 2 * n + hi + 1);
    space.copyWithin(n + lo, 3 * n + lo, 3 * n + hi);
    shifted.fill(sum + shift, lo, hi + 1);
  }
  return q.slice();
}

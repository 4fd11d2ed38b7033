import { combine } from './kernels/entrywise.js';
import { multiply } from './kernels/multiply.js';
import { maxAbs } from './Matrix.js';
import { identity, solve } from './solve.js';

/** The degrees of Padé approximants, and the sizes of A up to which each is exact to rounding (Higham, 2005). */
const REACH = [
  [3, 0.0149],
  [5, 0.253],
  [7, 0.95],
  [9, 2.09],
];

/** The exponential of a real n×n matrix, in either order, by scaling and squaring. Inf or NaN makes all of it NaN. */
export function exponential(n: number, entries: Float64Array): Float64Array {
  const size = effectiveNorm(n, entries);
  if (!Number.isFinite(size)) return new Float64Array(n * n).fill(NaN);
  const [degree, reach] = REACH.find(([, most]) => size <= most) ?? REACH[REACH.length - 1];
  const squarings = Math.max(0, Math.ceil(Math.log2(size / reach)));
  const A = new Float64Array(n * n);
  combine('*', entries, 2 ** -squarings, A);
  let E = pade(n, A, degree);
  for (let k = 0, spare: Float64Array = A; k < squarings; k++)
    [E, spare] = [multiply(E, n, n, E, n, spare), E];
  return E;
}

/**
 * The roots of the norms of |A|⁴ and |A|⁶ bound the error as the norm of A does (Al-Mohy and Higham, 2009). With mixed
 * units, as of positions and speeds, they are far smaller, which saves squarings that would each lose digits.
 */
function effectiveNorm(n: number, entries: Float64Array): number {
  const sizes = new Float64Array(n * n);
  for (let p = 0; p < n * n; p++) sizes[p] = Math.abs(entries[p]);
  const norms = [1];
  for (let sums: Float64Array = new Float64Array(n).fill(1); norms.length <= 6;) {
    sums = multiply(sizes, n, n, sums, 1);
    norms.push(maxAbs(sums));
  }
  const root = Math.max(norms[4] ** (1 / 4), norms[6] ** (1 / 6));
  return root < norms[1] ? root : norms[1];
}

/** (V − U)⁻¹(V + U), where V has the even terms of the numerator and U the odd ones. */
function pade(n: number, A: Float64Array, degree: number): Float64Array {
  const square = multiply(A, n, n, A, n);
  const [even, odd] = [identity(n), new Float64Array(n * n)];
  for (let p = 0; p < n * n; p += n + 1) odd[p] = 1 / 2;
  const next = (coefficient: number, k: number): number =>
    (coefficient * (degree - k + 1)) / (k * (2 * degree - k + 1));
  for (let k = 2, power = square, ofOdd = 1 / 2; k < degree; k += 2) {
    if (k > 2) power = multiply(power, n, n, square, n);
    const ofEven = next(ofOdd, k);
    ofOdd = next(ofEven, k + 1);
    for (let p = 0; p < n * n; p++) {
      even[p] += ofEven * power[p];
      odd[p] += ofOdd * power[p];
    }
  }
  const U = multiply(A, n, n, odd, n, square);
  for (let p = 0; p < n * n; p++) {
    odd[p] = even[p] + U[p];
    even[p] -= U[p];
  }
  return solve(n, { re: even }, { re: odd }).re;
}

import { badArgument } from '../core/errors.js';
import { Elimination } from './kernels/Elimination.js';
import { type Matrix, modulus } from './Matrix.js';

/** PA = LU with partial pivoting, in storage that is reused from one matrix to the next. */
export class LU {
  private readonly n: number;
  /** In column order: L below the diagonal, U above it, and the reciprocals of the pivots on it. */
  private readonly re: Float64Array;
  private readonly im: Float64Array | undefined;
  /** Step k swapped rows k and swaps[k]. */
  private readonly swaps: Int32Array;
  private readonly spareRe: Float64Array;
  private readonly spareIm: Float64Array;

  constructor(n: number, isComplex: boolean) {
    this.n = n;
    this.re = new Float64Array(n * n);
    this.im = isComplex ? new Float64Array(n * n) : undefined;
    this.swaps = new Int32Array(n);
    this.spareRe = new Float64Array(n);
    this.spareIm = new Float64Array(n);
  }

  /** False if A is singular: a pivot is zero, or too small to have a reciprocal. Solve nothing then. */
  factor(A: Matrix): boolean {
    const { n, re, im } = this;
    if (A.n !== n) throw badArgument('the size of the matrix', String(n), A.n);
    if (A.im && !im) throw badArgument('the matrix of a real LU', 'real', 'complex');
    const work = new Elimination(n, n, im !== undefined);
    const { space } = work;
    for (let i = 0, p = 0; i < n; i++) {
      for (let q = i; q < n * n; q += n, p++) {
        space[q] = A.re[p];
        if (im) space[work.im + q] = A.im ? A.im[p] : 0;
      }
    }
    work.eliminate(n);
    re.set(space.subarray(0, n * n));
    im?.set(space.subarray(work.im, 2 * work.im));
    for (let k = 0, p = 0; k < n; k++, p += n + 1) {
      this.swaps[k] = space[work.swaps + k];
      const size = modulus(re[p], im ? im[p] : 0);
      if (1 / size === Infinity) return false;
      re[p] = re[p] / size / size;
      if (im) im[p] = -im[p] / size / size;
    }
    return true;
  }

  /** Overwrites b with the solution of Ax = b. A complex LU needs `im`. */
  solve(re: Float64Array, im?: Float64Array): void {
    for (let k = 0; k < this.n; k++) this.swap(k, re, im);
    this.substitute(re, im, false);
  }

  /** Overwrites b with the solution of A*x = b, where A* is the conjugate transpose. */
  solveAdjoint(re: Float64Array, im?: Float64Array): void {
    this.substitute(re, im, true);
    for (let k = this.n - 1; k >= 0; k--) this.swap(k, re, im);
  }

  inverse(out: Matrix): void {
    const { n, spareRe, spareIm } = this;
    for (let j = 0; j < n; j++) {
      spareRe.fill(0);
      spareIm.fill(0);
      spareRe[j] = 1;
      this.solve(spareRe, out.im && spareIm);
      for (let i = 0; i < n; i++) {
        out.re[i * n + j] = spareRe[i];
        if (out.im) out.im[i * n + j] = spareIm[i];
      }
    }
  }

  private swap(k: number, re: Float64Array, im?: Float64Array): void {
    exchange(re, k, this.swaps[k]);
    if (im) exchange(im, k, this.swaps[k]);
  }

  private substitute(xr: Float64Array, xi: Float64Array | undefined, adjoint: boolean): void {
    const { n, re, im } = this;
    if (im) {
      if (!xi) throw badArgument('the imaginary part for a complex LU', 'an array', xi);
      substituteComplex(n, re, im, xr, xi, adjoint);
    } else {
      substituteReal(n, re, xr, adjoint);
      if (xi) substituteReal(n, re, xi, adjoint);
    }
  }
}

function exchange(a: Float64Array, p: number, q: number): void {
  const held = a[p];
  a[p] = a[q];
  a[q] = held;
}

/** Forward, then back. The pivots belong to U, which comes second, or first in the adjoint. */
function substituteReal(n: number, a: Float64Array, x: Float64Array, adjoint: boolean): void {
  const step = adjoint ? 1 : n;
  for (let turn = 0; turn < 2 * n; turn++) {
    const forward = turn < n;
    const i = forward ? turn : 2 * n - 1 - turn;
    const end = forward ? i : n;
    let sum = x[i];
    for (let j = forward ? 0 : i + 1, p = i * n + i + (j - i) * step; j < end; j++, p += step)
      sum -= a[p] * x[j];
    x[i] = forward === adjoint ? sum * a[i * n + i] : sum;
  }
}

function substituteComplex(
  n: number,
  re: Float64Array,
  im: Float64Array,
  xr: Float64Array,
  xi: Float64Array,
  adjoint: boolean,
): void {
  const stride = adjoint ? 1 : n;
  const sign = adjoint ? -1 : 1;
  for (let turn = 0; turn < 2 * n; turn++) {
    const forward = turn < n;
    const i = forward ? turn : 2 * n - 1 - turn;
    const pivot = i * n + i;
    const end = forward ? i : n;
    let sumRe = xr[i];
    let sumIm = xi[i];
    for (let j = forward ? 0 : i + 1, p = pivot + (j - i) * stride; j < end; j++, p += stride) {
      const y = sign * im[p];
      sumRe -= re[p] * xr[j] - y * xi[j];
      sumIm -= re[p] * xi[j] + y * xr[j];
    }
    const divides = forward === adjoint;
    xr[i] = divides ? sumRe * re[pivot] - sumIm * sign * im[pivot] : sumRe;
    xi[i] = divides ? sumIm * re[pivot] + sumRe * sign * im[pivot] : sumIm;
  }
}

import { IsolevelError } from '../core/errors.js';
import type { Matrix } from './Matrix.js';

/** Sweeps without a deflation between exceptional shifts, which break cycles. */
export const EXCEPTIONAL_EVERY = 10;
/** An exceptional shift lies this many subdiagonal entries away from the diagonal entry. */
export const EXCEPTIONAL_OFFSET = 0.75;
/** After this many sweeps, small next to the whole matrix will do: graded blocks can stall otherwise. */
const PATIENCE = 40;
/** An eigenvalue takes two or three sweeps, and a defective one some dozens. */
const MAX_SWEEPS = 1000;
/** Entries this small count as zero, so that products of two never underflow. */
const NEGLIGIBLE = 1e-140;

/**
 * The first row of the unreduced block that ends at row `hi` of a normalized Hessenberg matrix.
 * Zeroes the entry that splits it off. `sweeps` counts those since the last eigenvalue was found.
 */
export function blockStart(H: Matrix, hi: number, sweeps: number): number {
  const { n, re, im } = H;
  if (sweeps > MAX_SWEEPS) {
    throw new IsolevelError(
      'bad-argument',
      `the eigenvalues of a ${n}×${n} matrix did not converge in ${MAX_SWEEPS} QR sweeps`,
    );
  }
  const floor = sweeps > PATIENCE ? Number.EPSILON : NEGLIGIBLE;
  for (let k = hi; k > 0; k--) {
    const p = k * n + k - 1;
    let nearby = size(H, p - n) + size(H, p + 1);
    if (nearby === 0) nearby = (k > 1 ? size(H, p - n - 1) : 0) + (k < hi ? size(H, p + n + 1) : 0);
    if (size(H, p) <= floor || (size(H, p) <= Number.EPSILON * nearby && isHarmless(H, p))) {
      re[p] = 0;
      if (im) im[p] = 0;
      return k;
    }
  }
  return 0;
}

/** Whether dropping entry p moves the eigenvalue below it by a rounding error at most (Ahues and Tisseur, 1997). */
function isHarmless(H: Matrix, p: number): boolean {
  const { n, re, im } = H;
  const gap = Math.abs(re[p - n] - re[p + 1]) + (im ? Math.abs(im[p - n] - im[p + 1]) : 0);
  return size(H, p) * size(H, p - n + 1) <= Number.EPSILON * size(H, p + 1) * gap;
}

function size({ re, im }: Matrix, p: number): number {
  return Math.abs(re[p]) + (im ? Math.abs(im[p]) : 0);
}

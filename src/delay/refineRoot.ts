import { LU } from '../linalg/lu.js';
import { type Complex, type Matrix, zeros } from '../linalg/Matrix.js';
import type { Delay } from './system.js';

export interface Root extends Complex {
  /** The length of Newton's last step. */
  error: number;
}

/** At a multiple root the method converges only linearly. */
const MAX_STEPS = 60;

/** A += (re + i·im)·B, for a complex A. */
function addMultiple(A: Matrix, re: number, im: number, B: Matrix): void {
  for (let k = 0; k < A.re.length; k++) {
    const imaginary = B.im ? B.im[k] : 0;
    A.re[k] += re * B.re[k] - im * imaginary;
    A.im![k] += re * imaginary + im * B.re[k];
  }
}

/** z·I − L0 */
export function shiftedNegative(L0: Matrix, { re, im }: Complex): Matrix {
  const A = zeros(L0.n, true);
  addMultiple(A, -1, 0, L0);
  for (let i = 0; i < L0.n; i++) {
    A.re[i * (L0.n + 1)] += re;
    A.im![i * (L0.n + 1)] += im;
  }
  return A;
}

/**
 * Newton's method on det Δ, where Δ(λ) = λI − L0 − Σ L·e^(−λτ); its step is 1 / trace(Δ⁻¹Δ′). It stops when
 * the steps no longer shrink, and never takes one longer than `reach`.
 */
export function refineRoot(L0: Matrix, delays: Delay[], start: Complex, reach: number): Root {
  const m = L0.n;
  const lu = new LU(m, true);
  const inverse = zeros(m, true);
  let { re, im } = start;
  let best = { re, im, error: Infinity };
  for (let step = 0; step < MAX_STEPS; step++) {
    const value = shiftedNegative(L0, { re, im });
    const slope = zeros(m, true);
    for (let i = 0; i < m; i++) slope.re[i * (m + 1)] = 1;
    for (const { tau, L } of delays) {
      const growth = Math.exp(-re * tau);
      const [c, s] = [growth * Math.cos(im * tau), -growth * Math.sin(im * tau)];
      addMultiple(value, -c, -s, L);
      addMultiple(slope, tau * c, tau * s, L);
    }
    if (!lu.factor(value)) return { re, im, error: 0 };
    lu.inverse(inverse);
    let [traceRe, traceIm] = [0, 0];
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < m; j++) {
        const [a, b] = [i * m + j, j * m + i];
        traceRe += inverse.re[a] * slope.re[b] - inverse.im![a] * slope.im![b];
        traceIm += inverse.re[a] * slope.im![b] + inverse.im![a] * slope.re[b];
      }
    }
    const error = 1 / Math.hypot(traceRe, traceIm);
    // The inverse overflows only on a root.
    if (Number.isNaN(error) || error === 0) return { re, im, error: 0 };
    if (error >= best.error) break;
    best = { re, im, error };
    if (error > reach || error <= Number.EPSILON * Math.hypot(re, im)) break;
    re -= traceRe * error * error;
    im += traceIm * error * error;
  }
  return best;
}

import { blockStart, EXCEPTIONAL_EVERY, EXCEPTIONAL_OFFSET } from './deflation.js';
import { workspace } from './kernels/kernels.js';
import type { Complex, Matrix } from './Matrix.js';

/** The eigenvalues of a real, normalized Hessenberg matrix by Francis's double shifts, from the top down. */
export function realQr({ n, re }: Matrix): Complex[] {
  const { kernels, space: h } = workspace(n * n);
  h.set(re);
  const H = { n, re: h };
  const found: Complex[] = [];
  for (let hi = n - 1, sweeps = 0; hi >= 0;) {
    const lo = blockStart(H, hi, sweeps);
    const p = hi * n + hi;
    if (lo >= hi - 1) {
      if (lo === hi) found.push({ re: h[p], im: 0 });
      else found.push(...cornerEigenvalues(h, n, p).reverse());
      hi = lo - 1;
      sweeps = 0;
    } else if (++sweeps % EXCEPTIONAL_EVERY === 0) {
      const size = Math.abs(h[p - 1]) + Math.abs(h[p - n - 2]);
      kernels.realSweep(n, lo, hi, h[p] + EXCEPTIONAL_OFFSET * size, size / 2);
    } else {
      const shift = cornerEigenvalues(h, n, p)[1];
      kernels.realSweep(n, lo, hi, shift.re, shift.im);
    }
  }
  return found.reverse();
}

/** The eigenvalues of the 2×2 block that ends at h[p]. The second is the nearer to h[p]. */
function cornerEigenvalues(h: Float64Array, n: number, p: number): [Complex, Complex] {
  const a = h[p - n - 1];
  const d = h[p];
  const product = h[p - n] * h[p - 1];
  const half = (a - d) / 2;
  const discriminant = half * half + product;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0)
    return [
      { re: d + half, im: root },
      { re: d + half, im: -root },
    ];
  const far = half + (half < 0 ? -root : root);
  const offset = far === 0 ? 0 : product / far;
  return [
    { re: a + offset, im: 0 },
    { re: d - offset, im: 0 },
  ];
}

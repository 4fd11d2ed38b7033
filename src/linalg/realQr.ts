import { blockStart, EXCEPTIONAL_EVERY, EXCEPTIONAL_OFFSET } from './deflation.js';
import type { Complex, Matrix } from './Matrix.js';

/** The eigenvalues of a real, normalized Hessenberg matrix by Francis's double shifts. Destroys H. */
export function realQr(H: Matrix): Complex[] {
  const { n, re: h } = H;
  const found: Complex[] = [];
  for (let hi = n - 1, sweeps = 0; hi >= 0;) {
    const lo = blockStart(H, hi, sweeps);
    const p = hi * n + hi;
    if (lo >= hi - 1) {
      if (lo === hi) found.push({ re: h[p], im: 0 });
      else found.push(...cornerEigenvalues(h, n, p));
      hi = lo - 1;
      sweeps = 0;
    } else if (++sweeps % EXCEPTIONAL_EVERY === 0) {
      const size = Math.abs(h[p - 1]) + Math.abs(h[p - n - 2]);
      sweep(h, n, lo, hi, { re: h[p] + EXCEPTIONAL_OFFSET * size, im: size / 2 });
    } else {
      sweep(h, n, lo, hi, cornerEigenvalues(h, n, p)[1]);
    }
  }
  return found;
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

/** One implicit QR step on rows lo … hi, with `shift` and its conjugate. */
function sweep(h: Float64Array, n: number, lo: number, hi: number, shift: Complex): void {
  const top = lo * n + lo;
  const gap = h[top] - shift.re;
  let x = gap * gap + shift.im * shift.im + h[top + 1] * h[top + n];
  let y = h[top + n] * (gap + (h[top + n + 1] - shift.re));
  let z = h[top + n] * h[top + 2 * n + 1];
  for (let k = lo; k < hi; k++) {
    const three = k < hi - 1;
    const bulge = k * n + k - 1;
    if (k > lo) {
      x = h[bulge];
      y = h[bulge + n];
      z = three ? h[bulge + 2 * n] : 0;
    }
    if (y === 0 && z === 0) continue;
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z);
    x /= size;
    y /= size;
    z /= size;
    const norm = (x < 0 ? -1 : 1) * Math.sqrt(x * x + y * y + z * z);
    if (k > lo) {
      h[bulge] = -norm * size;
      h[bulge + n] = 0;
      if (three) h[bulge + 2 * n] = 0;
    }
    const tau = (x + norm) / norm;
    const v = y / (x + norm);
    const w = z / (x + norm);
    reflect(h, k * n + k, hi - k + 1, 1, n, three, tau, v, w);
    reflect(h, lo * n + k, Math.min(k + 3, hi) - lo + 1, n, 1, three, tau, v, w);
  }
}

/** Applies I − τuuᵀ, u = (1, v, w), to `count` triples or pairs `step` apart, with entries `across` apart. */
function reflect(
  h: Float64Array,
  start: number,
  count: number,
  step: number,
  across: number,
  three: boolean,
  tau: number,
  v: number,
  w: number,
): void {
  for (let p = start; count > 0; count--, p += step) {
    const q = p + across;
    const a = h[p];
    const b = h[q];
    const c = three ? h[q + across] : 0;
    const sum = tau * (a + v * b + w * c);
    h[p] = a - sum;
    h[q] = b - sum * v;
    if (three) h[q + across] = c - sum * w;
  }
}

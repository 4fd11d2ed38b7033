import { type Matrix, modulus } from './Matrix.js';

/** Reduces A in place to upper Hessenberg form by Householder similarities. A is normalized. */
export function hessenberg({ n, re, im }: Matrix): void {
  const [vr, vi, wr, wi] = Array.from({ length: 4 }, () => new Float64Array(n));
  for (let k = 1; k < n - 1; k++) {
    const end = eliminate(n, re, im, k, vr, vi);
    if (end === k) continue;
    if (im) reflectComplex(n, re, im, k, end, vr, vi, wr, wi);
    else reflectReal(n, re, k, end, vr, wr);
  }
}

/**
 * Clears column k − 1 below row k, and leaves in v[k … end) the reflector I − vv* that does so.
 * Returns `end`, which skips trailing zeros and is k if the column was clear already.
 */
function eliminate(
  n: number,
  re: Float64Array,
  im: Float64Array | undefined,
  k: number,
  vr: Float64Array,
  vi: Float64Array,
): number {
  let end = k;
  let largest = 0;
  for (let i = k; i < n; i++) {
    vr[i] = re[i * n + k - 1];
    vi[i] = im ? im[i * n + k - 1] : 0;
    const size = Math.max(Math.abs(vr[i]), Math.abs(vi[i]));
    if (size > 0) end = i + 1;
    largest = Math.max(largest, size);
  }
  if (end <= k + 1) return k;
  let squares = 0;
  for (let i = k; i < end; i++) {
    vr[i] /= largest;
    vi[i] /= largest;
    squares += vr[i] * vr[i] + vi[i] * vi[i];
    re[i * n + k - 1] = 0;
    if (im) im[i * n + k - 1] = 0;
  }
  const norm = Math.sqrt(squares);
  const head = modulus(vr[k], vi[k]);
  const hasPhase = head > Number.EPSILON ** 2;
  const shiftRe = hasPhase ? (vr[k] / head) * norm : norm;
  const shiftIm = hasPhase ? (vi[k] / head) * norm : 0;
  re[k * n + k - 1] = -shiftRe * largest;
  if (im) im[k * n + k - 1] = -shiftIm * largest;
  vr[k] += shiftRe;
  vi[k] += shiftIm;
  const factor = 1 / Math.sqrt(norm * (norm + head));
  for (let i = k; i < end; i++) {
    vr[i] *= factor;
    vi[i] *= factor;
  }
  return end;
}

function reflectReal(
  n: number,
  a: Float64Array,
  k: number,
  end: number,
  v: Float64Array,
  w: Float64Array,
): void {
  w.fill(0);
  for (let i = k; i < end; i++) {
    const x = v[i];
    if (x !== 0) for (let j = k, p = i * n + k; j < n; j++, p++) w[j] += x * a[p];
  }
  for (let i = 0; i < n; i++) {
    const start = i * n + k;
    const x = i >= k && i < end ? v[i] : 0;
    if (x !== 0) for (let j = k, p = start; j < n; j++, p++) a[p] -= x * w[j];
    let sum = 0;
    for (let j = k, p = start; j < end; j++, p++) sum += a[p] * v[j];
    if (sum !== 0) for (let j = k, p = start; j < end; j++, p++) a[p] -= sum * v[j];
  }
}

function reflectComplex(
  n: number,
  re: Float64Array,
  im: Float64Array,
  k: number,
  end: number,
  vr: Float64Array,
  vi: Float64Array,
  wr: Float64Array,
  wi: Float64Array,
): void {
  wr.fill(0);
  wi.fill(0);
  for (let i = k; i < end; i++) {
    const x = vr[i];
    const y = vi[i];
    for (let j = k, p = i * n + k; j < n; j++, p++) {
      wr[j] += x * re[p] + y * im[p];
      wi[j] += x * im[p] - y * re[p];
    }
  }
  for (let i = 0; i < n; i++) {
    const start = i * n + k;
    if (i >= k && i < end) {
      const x = vr[i];
      const y = vi[i];
      for (let j = k, p = start; j < n; j++, p++) {
        re[p] -= x * wr[j] - y * wi[j];
        im[p] -= x * wi[j] + y * wr[j];
      }
    }
    let sumRe = 0;
    let sumIm = 0;
    for (let j = k, p = start; j < end; j++, p++) {
      sumRe += re[p] * vr[j] - im[p] * vi[j];
      sumIm += re[p] * vi[j] + im[p] * vr[j];
    }
    for (let j = k, p = start; j < end; j++, p++) {
      re[p] -= sumRe * vr[j] + sumIm * vi[j];
      im[p] -= sumIm * vr[j] - sumRe * vi[j];
    }
  }
}

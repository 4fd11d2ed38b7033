import { badArgument } from '../core/errors.js';

/** The entries of a matrix. Without `im` it is real. */
export interface Entries {
  re: Float64Array;
  im?: Float64Array;
}

/** A square matrix, row by row. */
export interface Matrix extends Entries {
  n: number;
}

export interface Complex {
  re: number;
  im: number;
}

/** Keeps a power of two and its reciprocal among the normal numbers. */
const MAX_EXPONENT = 1022;

export function zeros(n: number, isComplex = false): Matrix {
  const re = new Float64Array(n * n);
  return isComplex ? { n, re, im: new Float64Array(n * n) } : { n, re };
}

export function complexCopy({ n, re, im }: Matrix): Required<Matrix> {
  return { n, re: re.slice(), im: im ? im.slice() : new Float64Array(n * n) };
}

/** |x + iy|. Math.hypot is slow, so it is kept for squares that overflow or underflow. */
export function modulus(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : y === 0 ? Math.abs(x) : Math.hypot(x, y);
}

/** The largest sum of moduli along a row. */
export function normInf({ n, re, im }: Matrix): number {
  let norm = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let p = i * n; p < (i + 1) * n; p++) sum += im ? modulus(re[p], im[p]) : Math.abs(re[p]);
    norm = Math.max(norm, sum);
  }
  return norm;
}

export function maxAbs(values: Float64Array): number {
  let largest = 0;
  for (let p = 0; p < values.length; p++) largest = Math.max(largest, Math.abs(values[p]));
  return largest;
}

/** Multiplies A by `factor`, in place. */
export function scale({ re, im }: Matrix, factor: number): void {
  for (let p = 0; p < re.length; p++) re[p] *= factor;
  if (im) for (let p = 0; p < im.length; p++) im[p] *= factor;
}

/** Divides A in place by the power of two that brings its largest entry near 1, and returns that power. */
export function normalize(A: Matrix): number {
  const largest = Math.max(maxAbs(A.re), A.im ? maxAbs(A.im) : 0);
  if (largest === 0) return 1;
  const unit = 2 ** Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Math.round(Math.log2(largest))));
  scale(A, 1 / unit);
  return unit;
}

export function checkFinite({ n, re, im }: Matrix): void {
  for (const part of im ? [re, im] : [re]) {
    let p = 0;
    while (p < part.length && Number.isFinite(part[p])) p++;
    if (p < part.length)
      throw badArgument(`matrix entry [${Math.floor(p / n)}][${p % n}]`, 'finite', part[p]);
  }
}

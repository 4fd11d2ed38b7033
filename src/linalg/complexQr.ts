import { blockStart, EXCEPTIONAL_EVERY, EXCEPTIONAL_OFFSET } from './deflation.js';
import { type Complex, type Matrix, modulus } from './Matrix.js';

/**
 * Single-shift QR on a normalized Hessenberg matrix, in place: the eigenvalues end up on the diagonal.
 * With `whole`, H becomes the Schur factor; without, only the active block is kept up to date.
 */
export function complexQr(H: Required<Matrix>, whole: boolean): void {
  const { n, re, im } = H;
  for (let hi = n - 1, sweeps = 0; hi > 0;) {
    const lo = blockStart(H, hi, sweeps);
    const p = hi * n + hi;
    if (lo === hi) {
      hi--;
      sweeps = 0;
    } else if (++sweeps % EXCEPTIONAL_EVERY === 0) {
      const size = modulus(re[p - 1], im[p - 1]);
      sweep(H, lo, hi, { re: re[p] + EXCEPTIONAL_OFFSET * size, im: im[p] + size / 2 }, whole);
    } else {
      sweep(H, lo, hi, wilkinsonShift(H, p), whole);
    }
  }
}

/** Of the 2×2 block that ends at entry p, the eigenvalue nearer to that entry. */
function wilkinsonShift({ n, re, im }: Required<Matrix>, p: number): Complex {
  const productRe = re[p - n] * re[p - 1] - im[p - n] * im[p - 1];
  const productIm = re[p - n] * im[p - 1] + im[p - n] * re[p - 1];
  const halfRe = (re[p - n - 1] - re[p]) / 2;
  const halfIm = (im[p - n - 1] - im[p]) / 2;
  const root = squareRoot(halfRe * halfRe - halfIm * halfIm + productRe, 2 * halfRe * halfIm + productIm);
  const sign = halfRe * root.re + halfIm * root.im < 0 ? -1 : 1;
  const farRe = halfRe + sign * root.re;
  const farIm = halfIm + sign * root.im;
  const square = farRe * farRe + farIm * farIm || 1;
  return {
    re: re[p] - (productRe * farRe + productIm * farIm) / square,
    im: im[p] - (productIm * farRe - productRe * farIm) / square,
  };
}

/** Either root of x + iy. */
function squareRoot(x: number, y: number): Complex {
  const large = Math.sqrt((modulus(x, y) + Math.abs(x)) / 2);
  const small = large === 0 ? 0 : y / (2 * large);
  return x >= 0 ? { re: large, im: small } : { re: small, im: large };
}

function sweep(
  { n, re, im }: Required<Matrix>,
  lo: number,
  hi: number,
  shift: Complex,
  whole: boolean,
): void {
  const firstRow = whole ? 0 : lo;
  const lastColumn = whole ? n - 1 : hi;
  for (let k = lo; k < hi; k++) {
    const p = k > lo ? k * n + k - 1 : k * n + k;
    const xr = k > lo ? re[p] : re[p] - shift.re;
    const xi = k > lo ? im[p] : im[p] - shift.im;
    const yr = re[p + n];
    const yi = im[p + n];
    if (yr === 0 && yi === 0) continue;
    const head = modulus(xr, xi);
    const norm = modulus(head, modulus(yr, yi));
    const hasPhase = head > norm * Number.EPSILON ** 4;
    const phaseRe = hasPhase ? xr / head : 1;
    const phaseIm = hasPhase ? xi / head : 0;
    const c = head / norm;
    const sr = (phaseRe * yr + phaseIm * yi) / norm;
    const si = (phaseIm * yr - phaseRe * yi) / norm;
    if (k > lo) {
      re[p] = phaseRe * norm;
      im[p] = phaseIm * norm;
      re[p + n] = im[p + n] = 0;
    }
    rotate(re, im, k * n + k, lastColumn - k + 1, 1, n, c, sr, si);
    rotate(re, im, firstRow * n + k, Math.min(k + 2, hi) - firstRow + 1, n, 1, c, sr, -si);
  }
}

/** Applies [c s; −s* c] to `count` pairs `step` apart, with entries `across` apart. */
function rotate(
  re: Float64Array,
  im: Float64Array,
  start: number,
  count: number,
  step: number,
  across: number,
  c: number,
  sr: number,
  si: number,
): void {
  for (let p = start; count > 0; count--, p += step) {
    const q = p + across;
    const ar = re[p];
    const ai = im[p];
    const br = re[q];
    const bi = im[q];
    re[p] = c * ar + sr * br - si * bi;
    im[p] = c * ai + sr * bi + si * br;
    re[q] = c * br - sr * ar - si * ai;
    im[q] = c * bi - sr * ai + si * ar;
  }
}

import { blockStart, EXCEPTIONAL_EVERY, EXCEPTIONAL_OFFSET } from './deflation.js';
import { workspace } from './kernels/kernels.js';
import { type Complex, type Matrix, modulus } from './Matrix.js';

/**
 * Single-shift QR on a normalized Hessenberg matrix, in place: the eigenvalues end up on the diagonal.
 * With `whole`, H becomes the Schur factor; without, only the active block is kept up to date.
 */
export function complexQr(given: Required<Matrix>, whole: boolean): void {
  const { n } = given;
  const { kernels, space } = workspace(2 * n * n);
  const H = { n, re: space.subarray(0, n * n), im: space.subarray(n * n, 2 * n * n) };
  const { re, im } = H;
  re.set(given.re);
  im.set(given.im);
  for (let hi = n - 1, sweeps = 0; hi > 0;) {
    const lo = blockStart(H, hi, sweeps);
    const p = hi * n + hi;
    if (lo === hi) {
      hi--;
      sweeps = 0;
    } else if (++sweeps % EXCEPTIONAL_EVERY === 0) {
      const size = modulus(re[p - 1], im[p - 1]);
      kernels.complexSweep(n, lo, hi, re[p] + EXCEPTIONAL_OFFSET * size, im[p] + size / 2, +whole);
    } else {
      const shift = wilkinsonShift(H, p);
      kernels.complexSweep(n, lo, hi, shift.re, shift.im, +whole);
    }
  }
  given.re.set(re);
  given.im.set(im);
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

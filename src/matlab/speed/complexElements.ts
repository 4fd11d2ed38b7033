import { complexTimes } from '../../linalg/kernels/entrywise.js';
import { modulus } from '../../linalg/Matrix.js';

/** Math.hypot, but quick for two numbers. */
export function hypot(x: number, y: number, ...more: number[]): number {
  return more.length === 0 ? modulus(x, y) : Math.hypot(x, y, ...more);
}

/**
 * `count` products of complex entries, from `c` on in steps of `stepC`, with real ones, into the places from `to` on.
 * A part that is zero stays so beside Inf, as in MATLAB.
 */
export function mixedProducts(
  re: Float64Array,
  im: Float64Array,
  c: number,
  stepC: number,
  real: Float64Array,
  r: number,
  stepR: number,
  outRe: Float64Array,
  outIm: Float64Array,
  to: number,
  count: number,
): void {
  for (const end = to + count; to < end; to++, c += stepC, r += stepR) {
    const x = re[c];
    const y = im[c];
    const factor = real[r];
    outRe[to] = x === 0 && y !== 0 ? 0 : x * factor;
    outIm[to] = y === 0 ? 0 : y * factor;
  }
}

/** Raises each entry to a positive whole power by repeated squaring, which is exact for Gaussian integers, as in MATLAB. */
export function wholePowers(
  re: Float64Array,
  im: Float64Array,
  power: number,
  outRe: Float64Array,
  outIm: Float64Array,
): void {
  if (power === 2 && re.length > 1) return complexTimes([re, im], [re, im], outRe, outIm);
  const first = (2 ** Math.floor(Math.log2(power))) >> 1;
  for (let k = 0; k < re.length; k++) {
    let x = re[k];
    let y = im[k];
    for (let bit = first; bit > 0; bit >>= 1) {
      const square = x * x - y * y;
      y = 2 * x * y;
      x = square;
      if ((power & bit) === 0) continue;
      x = square * re[k] - y * im[k];
      y = square * im[k] + y * re[k];
    }
    outRe[k] = x;
    outIm[k] = y;
  }
}

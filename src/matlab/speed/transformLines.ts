import { combine } from '../../linalg/kernels/entrywise.js';
import { fourier } from '../../linalg/kernels/fourier.js';
import type { Entries } from '../../linalg/Matrix.js';
import { spares } from './spares.js';

/** A spectrum this near to conjugate symmetry, beside its largest entry, is that of a real line. It is numbl's rule. */
const SYMMETRIC = 1e-14;

/** `fft` or `ifft` of each line of n entries that lie `stride` apart, or undefined if numbl must do it. */
export function transformLines(
  given: Entries,
  n: number,
  stride: number,
  isInverse: boolean,
): Entries | undefined {
  const { length } = given.re;
  const out = { re: spares.take(length), im: spares.take(length) };
  if (length === 0 || !fourier(given, n, stride, isInverse, out)) return undefined;
  if (isInverse) for (const part of [out.re, out.im]) combine('/', part, n, part);
  for (let block = 0; block < length; block += n * stride) {
    for (let start = block; start < block + stride; start++) {
      if (!isInverse && !given.im) mirror(out, start, n, stride);
      if (!isInverse || !isSymmetric(given, start, n, stride)) continue;
      for (let k = 0; k < n; k++) out.im[start + k * stride] = 0;
    }
  }
  return out.im.some((entry) => entry !== 0) ? out : { re: out.re };
}

/** Makes the spectrum of a real line exactly symmetric. */
function mirror({ re, im }: Required<Entries>, start: number, n: number, stride: number): void {
  im[start] = 0;
  for (let p = start + stride, q = start + (n - 1) * stride; p <= q; p += stride, q -= stride) {
    re[q] = re[p];
    im[q] = p === q ? 0 : -im[p];
  }
}

function isSymmetric({ re, im }: Entries, start: number, n: number, stride: number): boolean {
  let largest = 0;
  let gap = im ? Math.abs(im[start]) : 0;
  for (let k = 0, p = start, q = start; k < n; p += stride, q = start + (n - ++k) * stride) {
    const size = Math.abs(re[p]) + (im ? Math.abs(im[p]) : 0);
    if (size > largest) largest = size;
    if (p < q) gap = Math.max(gap, Math.abs(re[p] - re[q]), im ? Math.abs(im[p] + im[q]) : 0);
    else if (p === q && im) gap = Math.max(gap, Math.abs(im[p]));
  }
  return gap <= SYMMETRIC * largest;
}

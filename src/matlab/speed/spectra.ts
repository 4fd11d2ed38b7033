// Eigenvalues without vectors. See scripts/build/numbl/patches/eigenvalues.patch.
import { eigenvalues } from '../../linalg/eigenvalues.js';
import { hessenberg } from '../../linalg/hessenberg.js';
import { type Entries, modulus, normalize, zeros } from '../../linalg/Matrix.js';

/**
 * Writes the eigenvalues of the block from `first` up to `end` of an n×n matrix in column order to the same places of
 * `values`, in the order in which the QR algorithm leaves them on the diagonal.
 */
export function listEigenvalues(
  n: number,
  { re, im }: Entries,
  first: number,
  end: number,
  values: Required<Entries>,
): void {
  const block = zeros(end - first, im !== undefined);
  for (let i = first, p = 0; i < end; i++) {
    for (let j = first; j < end; j++, p++) {
      block.re[p] = re[j * n + i];
      if (im) block.im![p] = im[j * n + i];
    }
  }
  eigenvalues(block).forEach((value, k) => {
    values.re[first + k] = value.re;
    values.im[first + k] = value.im;
  });
}

/** A real, symmetric, tridiagonal matrix with the eigenvalues of a Hermitian one. */
export function tridiagonal(
  n: number,
  { re, im }: Entries,
): { diagonal: Float64Array; beside: Float64Array } {
  const H = { n, re: re.slice(), im: im?.slice() };
  const unit = normalize(H);
  hessenberg(H);
  const [diagonal, beside] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0, p = 0; k < n; k++, p += n + 1) {
    diagonal[k] = unit * H.re[p];
    if (k < n - 1) beside[k] = unit * modulus(H.re[p + n], H.im ? H.im[p + n] : 0);
  }
  return { diagonal, beside };
}

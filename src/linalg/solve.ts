// Square systems with many right sides, all in column order, as scripts keep them.
import { Elimination } from './kernels/Elimination.js';
import { type Complex, type Entries, modulus } from './Matrix.js';

interface Solution extends Entries {
  /** The least modulus of a pivot over the largest: 0 if the matrix is singular. */
  pivotRatio: number;
}

function eliminated(n: number, A: Entries, B?: Entries): Elimination {
  const work = new Elimination(n, n + (B ? B.re.length / n : 0), !!(A.im ?? B?.im));
  const { space, im } = work;
  space.set(A.re);
  if (B) space.set(B.re, n * n);
  space.fill(0, im, 2 * im);
  if (A.im) space.set(A.im, im);
  if (B?.im) space.set(B.im, im + n * n);
  work.eliminate(n);
  return work;
}

function isLowerTriangular(n: number, { re, im }: Entries): boolean {
  for (let j = 1; j < n; j++) {
    for (let p = j * n; p < j * n + j; p++) if (re[p] !== 0 || (im && im[p] !== 0)) return false;
  }
  return true;
}

const reversed = ({ re, im }: Entries): Entries => ({ re: re.slice().reverse(), im: im?.slice().reverse() });

/** X with AX = B, for A of n×n. A singular matrix gives Inf or NaN. */
export function solve(n: number, A: Entries, B: Entries): Solution {
  // With rows and columns reversed the matrix is upper triangular, and pivoting leaves it so.
  const isReversed = isLowerTriangular(n, A);
  const work = isReversed ? eliminated(n, reversed(A), reversed(B)) : eliminated(n, A, B);
  work.substituteBack();
  const { space, im } = work;
  let least = Infinity;
  let most = 0;
  for (let p = 0; p < n * n; p += n + 1) {
    const size = modulus(space[p], im && space[im + p]);
    least = Math.min(least, size);
    most = Math.max(most, size);
  }
  const part = (start: number): Float64Array => {
    const entries = space.slice(start + n * n, start + n * work.n);
    return isReversed ? entries.reverse() : entries;
  };
  return { re: part(0), im: im ? part(im) : undefined, pivotRatio: least === 0 ? 0 : least / most };
}

export function identity(n: number): Float64Array {
  const entries = new Float64Array(n * n);
  for (let p = 0; p < n * n; p += n + 1) entries[p] = 1;
  return entries;
}

export function determinant(n: number, A: Entries): Complex {
  const { space, im, swaps } = eliminated(n, A);
  let isSingular = false;
  const product = { re: 1, im: 0 };
  for (let k = 0; k < n; k++) {
    const sign = space[swaps + k] === k ? 1 : -1;
    const x = sign * space[k * n + k];
    const y = im && sign * space[im + k * n + k];
    if (Number.isNaN(x + y)) return { re: NaN, im: im && NaN };
    isSingular ||= x === 0 && y === 0;
    const { re } = product;
    product.re = im ? re * x - product.im * y : re * x;
    if (im) product.im = re * y + product.im * x;
  }
  // The other pivots may have overflowed.
  return isSingular ? { re: 0, im: 0 } : product;
}

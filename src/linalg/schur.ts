import { complexQr } from './complexQr.js';
import { hessenberg } from './hessenberg.js';
import { checkFinite, complexCopy, type Matrix, normalize, scale } from './Matrix.js';

/** The complex upper triangular T of A = QTQ*, Q unitary. A is not balanced, so 2-norms carry over. */
export function schur(A: Matrix): Matrix {
  checkFinite(A);
  const T = complexCopy(A);
  // Reversing the rows and columns is exact, where QR would scatter a defective eigenvalue.
  if (isLowerTriangular(T)) return { n: T.n, re: T.re.reverse(), im: T.im.reverse() };
  const unit = normalize(T);
  hessenberg(A.im ? T : { n: T.n, re: T.re });
  complexQr(T, true);
  scale(T, unit);
  return T;
}

function isLowerTriangular({ n, re, im }: Required<Matrix>): boolean {
  for (let i = 0; i < n; i++) {
    for (let p = i * n + i + 1; p < (i + 1) * n; p++) if (re[p] !== 0 || im[p] !== 0) return false;
  }
  return true;
}

// A Cholesky factor as its rows, one after another, with the diagonal inverted.

/** Where row n starts, and so the size of a factor of n rows. */
export const triangular = (n: number): number => (n * (n + 1)) >> 1;

/**
 * Forward substitution in place on the n entries of x from `first`. Three rows go together, since one alone would wait on each of its own subtractions.
 */
export function solveLower(factor: Float64Array, n: number, x: Float64Array, first: number): void {
  const head = n % 3;
  if (head > 0) x[first] *= factor[0];
  if (head > 1) x[first + 1] = (x[first + 1] - factor[1] * x[first]) * factor[2];
  // `| 0` spares the engine its overflow checks on the indices.
  for (let i = head, p = triangular(head); i < n; i += 3) {
    const end = first + i;
    let q = p + i + 1;
    let r = q + i + 2;
    let a = x[end];
    let b = x[end + 1];
    let c = x[end + 2];
    for (let k = first; k < end; k = (k + 1) | 0, p = (p + 1) | 0, q = (q + 1) | 0, r = (r + 1) | 0) {
      const known = x[k];
      a -= factor[p] * known;
      b -= factor[q] * known;
      c -= factor[r] * known;
    }
    x[end] = a *= factor[p];
    x[end + 1] = b = (b - factor[q] * a) * factor[q + 1];
    x[end + 2] = (c - factor[r] * a - factor[r + 1] * b) * factor[r + 2];
    p = r + 3;
  }
}

/** Back substitution in place, with the factor's transpose. */
export function solveUpper(factor: Float64Array, n: number, x: Float64Array, first: number): void {
  for (let i = n - 1; i >= 0; i--) {
    const row = triangular(i);
    const known = (x[first + i] *= factor[row + i]);
    for (let j = 0; j < i; j++) x[first + j] -= factor[row + j] * known;
  }
}

import { BYTES, workspace } from './kernels.js';

/** Below this many multiplications, copying to the kernel costs more than it saves. */
const SMALL = 130;

/** The product of A, which is m×k, and B, which is k×n. All are real and in column order. C is overwritten. */
export function multiply(
  A: Float64Array,
  m: number,
  k: number,
  B: Float64Array,
  n: number,
  C: Float64Array = new Float64Array(m * n),
): Float64Array {
  if (m * k * n < SMALL || m * n === 1) return plainProduct(A, m, k, B, n, C);
  const b = m * k;
  const c = b + k * n;
  const { kernels, space } = workspace(c + m * n);
  space.set(A);
  space.set(B, b);
  space.fill(0, c, c + m * n);
  // Shifts and difference matrices are mostly zeros, which add nothing unless they meet Inf or NaN.
  const isFinite = kernels.largest(k * n, BYTES * b) < Infinity;
  kernels.product(m, k, n, 0, BYTES * m, BYTES * b, BYTES * k, BYTES * c, BYTES * m, 1, +isFinite);
  C.set(space.subarray(c, c + m * n));
  return C;
}

/** It adds in the same order as the kernel, so both give the same bits. */
function plainProduct(
  A: Float64Array,
  m: number,
  k: number,
  B: Float64Array,
  n: number,
  C: Float64Array,
): Float64Array {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) {
      let sum = 0;
      for (let p = 0; p < k; p++) sum += A[p * m + i] * B[j * k + p];
      C[j * m + i] = sum;
    }
  }
  return C;
}

import { Reflector } from './kernels/Reflector.js';
import type { Matrix } from './Matrix.js';

/** Reduces A in place to upper Hessenberg form by Householder similarities. A is normalized. */
export function hessenberg({ n, re, im }: Matrix): void {
  if (n <= 2) return;
  const A = new Reflector(n, n, im !== undefined);
  A.load({ re, im }, true);
  for (let k = 1; k < n - 1; k++) {
    const count = A.clearColumn(k, k - 1);
    if (count > 0) A.fromRight(0, k, count);
  }
  A.store({ re, im });
}

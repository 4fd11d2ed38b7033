import { describe, expect, it } from 'vitest';
import { LU } from '../../src/linalg/lu.js';
import { zeros } from '../../src/linalg/Matrix.js';
import { build, scattered } from './matrices.js';

function times({ n, re, im }, xr, xi, adjoint) {
  const y = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const p = adjoint ? j * n + i : i * n + j;
      const b = (im?.[p] ?? 0) * (adjoint ? -1 : 1);
      y[0][i] += re[p] * xr[j] - b * xi[j];
      y[1][i] += re[p] * xi[j] + b * xr[j];
    }
  }
  return y;
}

describe.each([false, true])('LU, complex: %s', (isComplex) => {
  it.each([1, 2, 17])('solves and inverts at size %i', (n) => {
    const A = scattered(n, isComplex);
    const lu = new LU(n, isComplex);
    expect(lu.factor(zeros(n))).toBe(false);
    expect(lu.factor(A)).toBe(true);
    const x = Float64Array.from({ length: n }, (_, i) => i + 1);
    const y = x.map(Math.cos);
    const expectSolution = ([re, im]) =>
      x.forEach((_, i) => expect(Math.hypot(re[i] - x[i], im[i] - y[i])).toBeLessThan(1e-11));
    for (const adjoint of [false, true]) {
      const b = times(A, x, y, adjoint);
      lu[adjoint ? 'solveAdjoint' : 'solve'](...b);
      expectSolution(b);
    }
    const inverse = zeros(n, isComplex);
    lu.inverse(inverse);
    expectSolution(times(inverse, ...times(A, x, y, false), false));
  });

  it('finds equal rows singular', () => {
    const A = build(2, (_, j) => 49 + j, isComplex && (() => 0.3));
    expect(new LU(2, isComplex).factor(A)).toBe(false);
  });
});

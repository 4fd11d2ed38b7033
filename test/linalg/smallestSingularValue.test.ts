import { expect, it } from 'vitest';
import { schur } from '../../src/linalg/schur.js';
import { shiftedSigmaMin, smallestSingularValue } from '../../src/linalg/smallestSingularValue.js';
import { build, disguised, scattered } from './matrices.js';

const jordan = (n) => build(n, (i, j) => +(j === i + 1));

it.each([1, 2, 7, 100])('matches the closed form for a Jordan block of size %i on the unit circle', (n) => {
  expect(shiftedSigmaMin(jordan(n))(0.6, 0.8) / (2 * Math.sin(Math.PI / (4 * n + 2)))).toBeCloseTo(1, 12);
});

it.each([1e-2, 1e-5, 1e-8, 1e-10, 1e-11, 0])('resolves singular values %d apart', (gap) => {
  for (const cluster of [2, 5, 25]) {
    const A = disguised(build(25, (i, j) => (i !== j ? 0 : i < cluster ? 1 + i * gap : i)));
    expect(Math.abs(smallestSingularValue(A) - 1)).toBeLessThan(2e-12);
  }
});

it('is 0 on an eigenvalue, and right near one and far away', () => {
  const sigma = shiftedSigmaMin(schur(build(50, (i, j) => +(i === j + 1))));
  expect(sigma(0, 0)).toBe(0);
  expect(sigma(1e-5, 0) / (1e-250 * (1 - 1e-10))).toBeCloseTo(1, 12);
  for (const x of [1e-7, 1e-100, 1e-320]) expect(sigma(x, x)).toBe(0);
  expect(sigma(0, 1e300)).toBe(1e300);
  expect(shiftedSigmaMin(jordan(1))(3, 4)).toBe(5);
});

it('does not depend on earlier calls', () => {
  const sigma = shiftedSigmaMin(schur(scattered(15, true)));
  const first = sigma(0.3, 0.2);
  sigma(9, 9);
  expect(sigma(0.3, 0.2)).toBe(first);
});

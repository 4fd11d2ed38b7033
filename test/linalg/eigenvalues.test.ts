import { describe, expect, it } from 'vitest';
import { eigenvalues } from '../../src/linalg/eigenvalues.js';
import { schur } from '../../src/linalg/schur.js';
import { smallestSingularValue } from '../../src/linalg/smallestSingularValue.js';
import { build, disguised, scattered } from './matrices.js';

/** Pairs the values off one to one, and returns the largest distance. */
function mismatch(found, n, expected) {
  expect(found).toHaveLength(n);
  const left = [...found];
  let worst = 0;
  for (let k = 0; k < n; k++) {
    const [re, im] = expected(k);
    const distances = left.map((z) => Math.hypot(z.re - re, z.im - im));
    worst = Math.max(worst, Math.min(...distances));
    left.splice(distances.indexOf(Math.min(...distances)), 1);
  }
  return worst;
}

describe.each([false, true])('eigenvalues, complex: %s', (isComplex) => {
  const [c, s] = isComplex ? [0.6, 0.8] : [1, 0];
  const turned = (n, entry) => build(n, (i, j) => c * entry(i, j), isComplex && ((i, j) => s * entry(i, j)));
  const turn = (x, y = 0) => [c * x - s * y, s * x + c * y];

  it.each([1, 2, 3, 4, 8, 31])('finds the roots of unity in a cycle of %i, where plain shifts stall', (n) => {
    const found = eigenvalues(turned(n, (i, j) => +(i === (j + 1) % n)));
    const root = (k) => turn(Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n));
    expect(mismatch(found, n, root)).toBeLessThan(1e-13);
  });

  it.each([
    [1, 1],
    [1e300, 1],
    [1e-300, 1],
    [1, 1e15],
  ])('copes with size %d and grading %d', (size, grade) => {
    const { re } = disguised(build(12, (i, j) => (i === j ? i - 3 : 0)));
    const found = eigenvalues(turned(12, (i, j) => re[i * 12 + j] * size * grade ** (i - j)));
    expect(mismatch(found, 12, (k) => turn((k - 3) * size)) / size).toBeLessThan(1e-13);
  });

  it('is exact on a permuted Jordan block, and within ε^(1/4) on a dense one of size 4', () => {
    const jordan = (i, j) => (i === j ? 2 : +(j === i + 1));
    const permuted = turned(7, (i, j) => jordan((3 * i) % 7, (3 * j) % 7));
    expect(mismatch(eigenvalues(permuted), 7, () => turn(2))).toBe(0);
    expect(mismatch(eigenvalues(disguised(turned(4, jordan))), 4, () => turn(2))).toBeLessThan(5e-4);
  });

  it('handles rank one', () => {
    expect(mismatch(eigenvalues(turned(60, () => 1)), 60, (k) => turn(k ? 0 : 60))).toBeLessThan(1e-12);
  });

  it('makes A − λI singular, agrees with the Schur form, and leaves A alone', () => {
    const n = 20;
    const A = scattered(n, isComplex);
    const found = eigenvalues(A);
    const T = schur(A);
    expect(A).toEqual(scattered(n, isComplex));
    for (const z of found) {
      const less = (a, x) => (i, j) => (a?.[i * n + j] ?? 0) - (i === j ? x : 0);
      expect(smallestSingularValue(build(n, less(A.re, z.re), less(A.im, z.im)))).toBeLessThan(1e-13);
    }
    expect(mismatch(found, n, (k) => [T.re[k * n + k], T.im[k * n + k]])).toBeLessThan(1e-12);
    expect(Math.hypot(...T.re, ...T.im)).toBeCloseTo(Math.hypot(...A.re, ...(A.im ?? [])), 12);
    expect(T.re.every((x, p) => p % n >= Math.floor(p / n) || (x === 0 && T.im[p] === 0))).toBe(true);
  });

  it('names an entry that is not finite', () => {
    expect(() => eigenvalues(turned(2, (i, j) => (i > j ? NaN : 1)))).toThrow('[1][0] must be finite');
  });
});

import { describe, expect, test } from 'vitest';
import { exponential } from '../../src/linalg/exponential.js';
import { combine, complexTimes } from '../../src/linalg/kernels/entrywise.js';
import { fourier } from '../../src/linalg/kernels/fourier.js';
import { multiply } from '../../src/linalg/kernels/multiply.js';
import { determinant, solve } from '../../src/linalg/solve.js';
import { solveSparse } from '../../src/linalg/solveSparse.js';

const columns = (m, n, entry) =>
  Float64Array.from({ length: m * n }, (_, p) => entry(p % m, Math.floor(p / m)));
const noise = (seed) => (i, j) => Math.sin(seed + (i + 1) * (j + 2) ** 2 + 7 * i * i);

function plain(A, m, k, B, n) {
  return columns(m, n, (i, j) => {
    let sum = 0;
    for (let p = 0; p < k; p++) sum += A[p * m + i] * B[j * k + p];
    return sum;
  });
}

const most = (values) => values.reduce((size, x) => Math.max(size, Math.abs(x)), 0);

/** The residual beside |A|·|X|. */
function backwardError(n, A, X, B) {
  const sides = B.re.length / n;
  const times = (a, x) => (a && x ? plain(a, n, n, x, sides) : new Float64Array(n * sides));
  const [rr, ii, ri, ir] = [times(A.re, X.re), times(A.im, X.im), times(A.re, X.im), times(A.im, X.re)];
  const residual = rr.map((_, p) => Math.hypot(rr[p] - ii[p] - B.re[p], ri[p] + ir[p] - (B.im?.[p] ?? 0)));
  return most(residual) / (n * most(A.re) * Math.max(most(X.re), most(X.im ?? [])));
}

test('products have the bits of a plain loop, at every edge of a tile or a block', () => {
  for (const [m, k, n] of [
    [1, 40, 9],
    [5, 7, 6],
    [66, 3, 1],
    [7, 260, 5],
    [131, 9, 11],
    [3, 0, 2],
  ]) {
    const [A, B] = [columns(m, k, (i, j) => ((i + j) % 7 > 4 ? noise(1)(i, j) : 0)), columns(k, n, noise(2))];
    expect(multiply(A, m, k, B, n)).toEqual(plain(A, m, k, B, n));
    B[1] = Infinity;
    A[0] = NaN;
    expect(multiply(A, m, k, B, n)).toEqual(plain(A, m, k, B, n));
  }
});

test('operations on entries have the bits of a plain loop', () => {
  const odd = [0, -0, 1, -3, 1e-200, 1e200, Infinity, NaN, 5e-324];
  const [a, b] = [columns(9, 231, (i) => odd[i]), columns(9, 231, (_, j) => odd[j % 9])];
  const [out, outIm] = [new Float64Array(a.length), new Float64Array(a.length)];
  const operations = {
    '+': (x, y) => x + y,
    '-': (x, y) => x - y,
    '*': (x, y) => x * y,
    '/': (x, y) => x / y,
    '==': (x, y) => +(x === y),
    '~=': (x, y) => +(x !== y),
    '<': (x, y) => +(x < y),
    '<=': (x, y) => +(x <= y),
    '>': (x, y) => +(x > y),
    '>=': (x, y) => +(x >= y),
  };
  for (const [name, f] of Object.entries(operations)) {
    combine(name, a, b, out);
    expect(out, name).toEqual(a.map((x, k) => f(x, b[k])));
    combine(name, -3, b, out);
    expect(out, name).toEqual(b.map((y) => f(-3, y)));
  }
  combine('modulus', a, b, out);
  expect(out).toEqual(
    a.map((x, k) => Math.hypot(x, b[k])).map((x, k) => (Math.abs(out[k] / x - 1) < 3e-16 ? out[k] : x)),
  );
  complexTimes([a, 0], [2, 3], out, outIm);
  expect([out, outIm]).toEqual([a.map((x) => x * 2 - 0), a.map((x) => x * 3 + 0)]);
});

test('Fourier transforms agree with the plain sums, along columns and rows', () => {
  for (const [n, stride, blocks] of [
    [1, 1, 2],
    [16, 1, 1],
    [60, 1, 3],
    [77, 3, 2],
    [8, 2, 1],
  ]) {
    const given = { re: columns(n * stride, blocks, noise(1)), im: columns(n * stride, blocks, noise(2)) };
    const out = { re: given.re.slice(), im: given.re.slice() };
    for (const sign of [-1, 1]) {
      expect(fourier(given, n, stride, sign > 0, out)).toBe(true);
      const errors = out.re.map((_, p) => {
        const j = Math.floor(p / stride) % n;
        let [re, im] = [out.re[p], out.im[p]];
        for (let k = 0, q = p - j * stride; k < n; k++, q += stride) {
          const angle = (sign * 2 * Math.PI * ((j * k) % n)) / n;
          re -= given.re[q] * Math.cos(angle) - given.im[q] * Math.sin(angle);
          im -= given.re[q] * Math.sin(angle) + given.im[q] * Math.cos(angle);
        }
        return Math.hypot(re, im);
      });
      expect(most(errors)).toBeLessThan(1e-13);
    }
  }
});

const HARD = {
  scattered: noise(3),
  graded: (i, j) => noise(4)(i, j) * 10 ** (-(i + j) / 4),
  defective: (i, j) => (i === j ? 0.5 : +(j === i + 1)),
  'lower triangular': (i, j) => (i === j ? 0.1 : i > j ? noise(5)(i, j) : 0),
  'nearly singular': (i, j) => 1 / (i + j + 1),
  'a permutation': (i, j, n) => +(i === (j + 3) % n),
};

describe.each(Object.entries(HARD))('a system that is %s', (_, entry) => {
  test.each([1, 2, 9, 37, 70])('has a small residual at size %i', (n) => {
    const re = columns(n, n, (i, j) => entry(i, j, n));
    const B = { re: columns(n, 5, noise(6)), im: columns(n, 5, noise(7)) };
    for (const A of [{ re }, { re, im: re.map((x, p) => x * Math.cos(p)) }]) {
      for (const sides of [B, { re: B.re }])
        expect(backwardError(n, A, solve(n, A, sides), sides)).toBeLessThan(1e-15);
    }
  });
});

test('equal rows are singular, and NaN spreads', () => {
  const re = columns(20, 20, (i, j) => noise(8)(i === 17 ? 2 : i, j));
  expect(solve(20, { re }, { re }).pivotRatio).toBe(0);
  expect(determinant(20, { re })).toEqual({ re: 0, im: 0 });
  expect(determinant(20, { re: re.with(45, NaN) }).re).toBeNaN();
});

test('the determinant of the second difference is n + 1, times i^n for i times it', () => {
  const re = columns(31, 31, (i, j) => [2, -1][Math.abs(30 - i - j)] ?? 0);
  // Reversing 31 rows takes 15 swaps.
  expect(determinant(31, { re }).re).toBeCloseTo(-32, 11);
  expect(determinant(31, { re: re.map(() => 0), im: re }).im).toBeCloseTo(32, 11);
});

test('exponentials of an oscillator in mixed units, a Jordan block and a nilpotent matrix', () => {
  const expectNear = (found, expected) =>
    expected.forEach((x, p) => expect(Math.abs(found[p] - x)).toBeLessThanOrEqual(1e-13 * Math.abs(x)));
  for (const t of [1e-9, 1e-6, 1e-5, 1e-4, 3e-3]) {
    const [w, c, s] = [6000, Math.cos(6000 * t), Math.sin(6000 * t)];
    expectNear(exponential(2, Float64Array.of(0, t, -w * w * t, 0)), [c, s / w, -w * s, c]);
  }
  for (const t of [0.001, 0.1, 0.4, 1, 20]) {
    const jordan = Float64Array.of(-t, t, 0, 0, -t, t, 0, 0, -t);
    expectNear(
      exponential(3, jordan),
      [1, t, (t * t) / 2, 0, 1, t, 0, 0, 1].map((x) => x * Math.exp(-t)),
    );
  }
  const chain = columns(12, 12, (i, j) => (i === j ? 1e-17 : i === j + 1 ? 5 : 0));
  let term = 1;
  expectNear(
    exponential(12, chain),
    Array.from({ length: 12 }, (_, k) => (term *= k ? 5 / k : 1)),
  );
  expectNear(exponential(2, Float64Array.of(0, 1e10, 0, 0)), [1, 1e10, 0, 1]);
  expectNear(exponential(2, Float64Array.of(-3, 1e6, 0, 0)), [
    Math.exp(-3),
    (-1e6 * Math.expm1(-3)) / 3,
    0,
    1,
  ]);
  expect([...exponential(2, Float64Array.of(1, Infinity, 0, 0))]).toEqual([NaN, NaN, NaN, NaN]);
});

describe('sparse systems', () => {
  const [k, n] = [15, 225];
  const sparseOf = (full) => {
    const places = [...full.keys()].filter((p) => full[p] !== 0);
    return {
      starts: Int32Array.from({ length: n + 1 }, (_, j) => places.filter((p) => p < j * n).length),
      rows: Int32Array.from(places, (p) => p % n),
      values: Float64Array.from(places, (p) => full[p]),
    };
  };
  const mesh = (i, j) => (i === j ? 4 : [1, k].includes(Math.abs(i - j)) ? -1 : 0);
  const B = columns(n, 3, noise(9));

  test.each(
    Object.entries({
      mesh,
      'a wave, which is indefinite': (i, j) => mesh(i, j) - (i === j ? 1.999 : 0),
      upwind: (i, j) => (i < j ? 0 : mesh(i, j)) + (j === i + k ? 0.3 : 0),
      'rows in other units': (i, j) => mesh(i, j) * 10 ** (i % 9),
      arrow: (i, j) => (i === j ? 3 : i * j === 0 ? 0.1 : 0),
      'separate pairs, with zeros on the diagonal': (i, j) => +(j === (i === n - 1 ? i : i ^ 1)),
    }),
  )('%s', (_, entry) => {
    const re = columns(n, n, entry);
    expect(backwardError(n, { re }, { re: solveSparse(sparseOf(re), B) }, { re: B })).toBeLessThan(1e-16);
  });

  test('a singular one, or one with NaN, is declined', () => {
    expect(solveSparse(sparseOf(columns(n, n, (i, j) => (i === 7 ? 0 : mesh(i, j)))), B)).toBeUndefined();
    expect(solveSparse(sparseOf(columns(n, n, mesh).with(1, NaN)), B)).toBeUndefined();
  });
});

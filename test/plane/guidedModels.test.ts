// What each of guided's models saves, and the faults that each could bring.
import { describe, expect, test } from 'vitest';
import { TEST_2 } from '../../scripts/problems/bredaTests.js';
import { EVERYDAY_FUNCTIONS, toleranceOf } from '../../scripts/problems/everydayFunctions.js';
import { zeroError, zerosOf } from '../../scripts/reference/zeroErrors.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves, lengthOf, pairs } from '../support/curves.js';
import { SQUARE } from '../support/randomFunctions.js';

/** What the lattice of a square takes. */
const LATTICE = 109;

function run(f, rect, levels, tol) {
  let batches = 0;
  const onProgress = ({ pending }) => void (batches += pending === 0 ? 1 : 0);
  const result = levelCurves(f, { rect, levels, tol, onProgress });
  expectValidCurves(result.curves, rect);
  const truth = { f, rect, levels, tol: [tol].flat().concat(tol).slice(0, 2) };
  const error = () => zeroError(result.curves, truth, zerosOf(truth, 100)).error;
  return { ...result, batches, error, codes: result.warnings.map(({ code }) => code) };
}

describe('one model for the whole rectangle', () => {
  test('takes Test 2 in at most 170 evaluations and 6 batches', () => {
    const { evaluations, batches, codes, error } = run(TEST_2.f, TEST_2.rect, [3], 1e-3);
    expect([codes, evaluations <= 170, batches <= 6, error() <= 1]).toEqual([[], true, true, true]);
  });

  test('gives way to patches at a tol below its rounding', () => {
    const f = (x, y) => Math.sin(3 * x) + y * y;
    const { curves, evaluations, warnings } = levelCurves(f, {
      rect: [-2, 2, -2, 2],
      levels: 0.7,
      tol: 1e-6,
    });
    expect(warnings).toEqual([]);
    expect(evaluations).toBeLessThan(600);
    for (const [x, y] of curves.flatMap((curve) => pairs(curve).filter((_, k) => k % 20 === 0)))
      expect(Math.abs(f(x, y) - 0.7) / Math.hypot(3 * Math.cos(3 * x), 2 * y)).toBeLessThan(1e-6);
  });

  test.each([0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3])('keeps within 2 tol at a weak kink of size %d', (size) => {
    const f = (x, y) => Math.sin(2 * x) + y + size * Math.abs(x - 0.3 * y - 0.1);
    const { codes, error } = run(f, SQUARE, [0.2], 2e-5);
    expect([codes, error() <= 2]).toEqual([[], true]);
  });

  test('keeps a bay on the border that is shallower than tol', () => {
    const { curves } = run((x, y) => Math.cos(3 * (y - 0.13)) - 500 * (x + 1), SQUARE, [0.9], 2e-3);
    expect(curves).toHaveLength(1);
    expect(lengthOf(curves[0])).toBeCloseTo((2 * Math.acos(0.9)) / 3, 2);
  });
});

describe('corners', () => {
  test.each([
    [3, 0.3],
    [4, 0.7],
    [6, 0.1],
    [7, 1.9],
  ])('of a polygon with %i sides cost under 25 evaluations each', (sides, turn) => {
    const angles = Array.from({ length: sides }, (_, k) => turn + (2 * Math.PI * k) / sides);
    const f = (x, y) => Math.max(...angles.map((a) => (x - 0.03) * Math.cos(a) + y * Math.sin(a)));
    const inner = 0.8 * Math.cos(Math.PI / sides);
    const { curves, evaluations, codes } = run(f, SQUARE, [inner], 2e-5);
    expect([curves.length, codes]).toEqual([1, []]);
    expect(lengthOf(curves[0])).toBeCloseTo(1.6 * sides * Math.sin(Math.PI / sides), 3);
    expect((evaluations - LATTICE) / sides).toBeLessThan(25);
  });

  test.each([0.02, 0.002])('are not drawn where a third side cuts %d off', (cut) => {
    const f = (x, y) => Math.max(x - 0.31, y - 0.43, (x + y - 0.74 + cut) / 2);
    const { curves } = run(f, SQUARE, [0], 2e-5);
    expect(lengthOf(curves[0])).toBeCloseTo(1.31 + 1.43 - (2 - Math.SQRT2) * cut, 4);
  });
});

test('a side that is on the level to rounding, between a lower and a higher part, is left out whole', () => {
  const problem = EVERYDAY_FUNCTIONS[11];
  const { curves, codes } = run(problem.f, problem.rect, [0], toleranceOf(problem));
  expect([curves.length, codes]).toEqual([1, []]);
  expect(lengthOf(curves[0])).toBeCloseTo(3.55, 1);
  // With no damping, the limit of stability is 41/28.
  expect(pairs(curves[0]).filter(([x]) => x === 0)).toEqual([[0, expect.closeTo(41 / 28, 2)]]);
});

test('curves that meet where f is 0/0 are each drawn once', () => {
  const { curves } = run((x, y) => (x * y) / (x * x + y * y), SQUARE, [0.3], 2e-3);
  expect(curves.reduce((sum, curve) => sum + lengthOf(curve), 0)).toBeCloseTo(4 * Math.hypot(1, 1 / 3), 1);
});

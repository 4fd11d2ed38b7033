import { describe, expect, test } from 'vitest';
import { TEST_1, TEST_2 } from '../../scripts/problems/bredaTests.js';
import { bisectionCurves } from '../../scripts/reference/bisectionCurves.js';
import { curveError } from '../../scripts/reference/curveError.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves, lengthOf } from '../support/curves.js';
import { SQUARE } from '../support/randomFunctions.js';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const bowl = (x, y) => x * x + y * y;
const circle = bisectionCurves(bowl, SQUARE, 0.5);

describe('evaluations', () => {
  test.each([
    ['Test 1', TEST_1, [0], 1e-3, 200],
    ['Test 2', TEST_2, [3], 1e-3, 270],
    ['Test 2', TEST_2, [3], 1e-6, 500],
    ['peaks', TEST_2, [-6, -4, -2, 0, 2, 4, 6, 8], 1e-3, 900],
  ])('%s, case %#', (_, { f, rect }, levels, tol, most) => {
    const { curves, evaluations, converged, samples } = levelCurves(f, { rect, levels, tol });
    const reference = levels.flatMap((level) => bisectionCurves(f, rect, level, { accuracy: tol / 20 }));
    expectValidCurves(curves, rect);
    expect(converged).toBe(true);
    expect(evaluations).toBeLessThanOrEqual(most);
    expect(curves).toHaveLength(reference.length);
    expect(curveError(curves, reference)).toBeLessThan(tol);
    const places = Array.from({ length: evaluations }, (_, i) => `${samples[3 * i]} ${samples[3 * i + 1]}`);
    expect(new Set(places).size).toBe(evaluations);
  });

  test.each([
    ['a disc', (x, y) => (bowl(x, y) < 0.5 ? 1 : -1)],
    ['a half plane', (x, y) => (x + 0.3 * y < 0.13 ? 1 : -1)],
    ['a square', (x, y) => (Math.max(Math.abs(x - 0.03), Math.abs(y)) < 0.51 ? 1 : -1)],
  ])('pass or fail on %s costs no more than breda', (_, f) => {
    const options = { rect: SQUARE, levels: 0, tol: 1e-3 };
    const result = levelCurves(f, options);
    expect(result.warnings).toEqual([]);
    expect(result.evaluations).toBeLessThanOrEqual(
      levelCurves(f, { ...options, method: 'breda' }).evaluations,
    );
    expect(curveError(result.curves, bisectionCurves(f, SQUARE, 0))).toBeLessThan(1e-3);
  });
});

describe('units do not matter', () => {
  const { f, rect } = TEST_2;
  const plain = levelCurves(f, { rect, levels: 3, tol: 1e-3 });
  test.each([
    [1e12, 0, 1],
    [1e-12, 0, 1],
    [1, 1e6, 1],
    [1, 0, 1e6],
  ])('f times %s plus %s, x times %s', (scale, shift, stretch) => {
    const { curves, evaluations, warnings } = levelCurves((x, y) => scale * f(x / stretch, y) + shift, {
      rect: [-3 * stretch, 3 * stretch, -3, 3],
      levels: 3 * scale + shift,
      tol: [1e-3 * stretch, 1e-3],
    });
    const back = curves.map((c) => ({
      ...c,
      level: 3,
      points: c.points.map((v, i) => (i % 2 ? v : v / stretch)),
    }));
    expect(warnings).toEqual([]);
    expect(curveError(back, plain.curves)).toBeLessThan(1e-3);
    expect(Math.abs(evaluations / plain.evaluations - 1)).toBeLessThan(0.1);
  });
});

describe('small features', () => {
  const spike = (x, y) => Math.max(0, 1 - Math.hypot(x - 0.317, y - 0.472) / 0.04);
  const options = { rect: SQUARE, levels: 0.25, tol: 1e-3 };

  test.each([{ seeds: [[0.32, 0.47]] }, { seeds: [0.32, 0.47] }, { minFeature: 0.06 }])(
    '%j finds a spike',
    (hint) => {
      const { curves } = levelCurves(spike, { ...options, ...hint });
      expect(curves.map(lengthOf)).toEqual([expect.closeTo(2 * Math.PI * 0.03, 2)]);
    },
  );

  test('a period equal to the starting cells is not taken for a constant', () => {
    const { curves } = levelCurves((x) => Math.cos(10 * Math.PI * x), {
      rect: SQUARE,
      levels: 0.5,
      tol: 0.005,
    });
    expect(curves).toHaveLength(20);
  });

  test('bad hints are refused', () => {
    expect(() =>
      levelCurves(spike, {
        ...options,
        seeds: [
          [0, 0],
          [2, 0],
        ],
      }),
    ).toThrow(/seeds\[1\] must be .* inside rect/);
    expect(() => levelCurves(spike, { ...options, minFeature: 0 })).toThrow(/minFeature must be/);
    expect(() => levelCurves(spike, { ...options, seeds: [], method: 'breda' })).toThrow(
      /seeds needs the method/,
    );
  });
});

describe('noise', () => {
  const hash = (x, y) => ((Math.abs(Math.sin(12989.8 * x + 78233.1 * y)) * 43758.5453) % 1) - 0.5;
  test.each([
    ['added', (x, y) => bowl(x, y) + 1e-2 * hash(x, y), 1e-4, 0.03],
    ['added, and tiny', (x, y) => bowl(x, y) + 1e-5 * hash(x, y), 1e-7, 1e-4],
    ['from rounding', (x, y) => Math.floor(1000 * bowl(x, y)) / 1000 + 0.0005, 1e-5, 0.003],
  ])('%s: a warning, and curves as good as it allows', (_, f, tol, allowed) => {
    const result = levelCurves(f, { rect: SQUARE, levels: 0.5, tol });
    expect([codes(result), result.converged]).toEqual([['noise'], false]);
    expect(result.evaluations).toBeLessThan(2000);
    expect(curveError(result.curves, circle)).toBeLessThan(allowed);
  });

  test('well below tol, it goes unremarked', () => {
    const result = levelCurves((x, y) => bowl(x, y) + 1e-4 * hash(x, y), {
      rect: SQUARE,
      levels: 0.5,
      tol: 1e-3,
    });
    expect(result.warnings).toEqual([]);
    expect(curveError(result.curves, circle)).toBeLessThan(1e-3);
  });
});

test('at its budget it returns the curves of the model', () => {
  const { f, rect } = TEST_2;
  const result = levelCurves(f, { rect, levels: 3, tol: 1e-6, maxEvaluations: 170 });
  expect([codes(result), result.converged, result.evaluations]).toEqual([['budget'], false, 170]);
  expect(curveError(result.curves, bisectionCurves(f, rect, 3))).toBeLessThan(0.01);
});

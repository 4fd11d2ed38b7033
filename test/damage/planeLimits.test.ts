import { describe, expect, test, vi } from 'vitest';
import {
  characteristicRoots,
  gridBands,
  gridContours,
  levelCurves,
  levelCurvesAsync,
  pseudospectrum,
  resolventNorm,
  stabilityChart,
} from '../../src/index.js';
import { expectValidCurves, pairs } from '../support/curves.js';

const rect = [-2, 2, -2, 2];
const circle = (x, y) => x * x + y * y;
const range = (length) => Array.from({ length }, (_, k) => k);
const cell = { x: [0, 1], y: [0, 1], z: [0, 1, 1, 2] };
const scalar = { L0: -1, delays: [{ tau: 1, L: -2 }] };
const stripes = { x: range(4000), y: [0, 1], z: range(8000).map((k) => (k % 2 ? -1 : 1e4)) };

test.each([
  ['levels', () => levelCurves(circle, { rect, levels: range(10_001) })],
  ['levels of bands', () => gridBands(cell, range(10_001))],
  ['epsilons', () => pseudospectrum([[1]], { rect, epsilons: range(10_001) })],
  ['maxEvaluations', () => levelCurves(circle, { rect, levels: 1, maxEvaluations: 1e8 + 1 })],
  ['jobs', () => levelCurvesAsync('x', { rect, levels: 1, jobs: 257 })],
  ['grid nodes', () => gridContours({ ...cell, z: Array(10_001).fill(range(10_000)) }, 1)],
  ['crossed cells', () => gridContours(stripes, range(10_000))],
  ['rows of a matrix', () => resolventNorm(Array(2001).fill(range(2001)), 0)],
  ['rows of a generator', () => characteristicRoots(scalar, { n: 2000 })],
  ['n of a chart', () => stabilityChart(() => scalar, { rect, n: 2000 })],
  ['delays', () => characteristicRoots({ L0: -1, delays: Array(1001).fill(scalar.delays[0]) })],
  [
    'pieces of a kernel',
    () =>
      characteristicRoots({
        ...scalar,
        distributed: [{ from: -1, to: 0, M: (theta) => Math.sin(1e7 * theta) }],
      }),
  ],
  ['roots', () => characteristicRoots(scalar, { count: 5001 })],
])('too many are refused: %s', async (_, run) => {
  await expect(async () => run()).rejects.toMatchObject({ code: 'too-large' });
});

test('a rectangle at the ends of the range of doubles is refused', () => {
  expect(() => levelCurves(circle, { rect: [0, 5e-324, 0, 1], levels: 1 })).toThrow(/tol must be at least/);
  for (const side of [1e-170, 1e170]) {
    expect(() => stabilityChart(() => scalar, { rect: [0, side, 0, side] })).toThrow(
      /rect must be of an area/,
    );
  }
});

test('a tol far beyond the budget gives a draft of modest size', () => {
  const { curves, warnings } = levelCurves(circle, { rect, levels: 1, tol: 1e-13, maxEvaluations: 150 });
  expect(warnings.map(({ code }) => code)).toEqual(['budget']);
  expect(curves).toHaveLength(1);
  expect(curves[0].points.length).toBeLessThan(20_000);
  expect(pairs(curves[0]).every(([x, y]) => Math.abs(Math.hypot(x, y) - 1) < 1e-4)).toBe(true);
});

describe('with the limits on memory lowered', () => {
  async function limited(options) {
    vi.resetModules();
    vi.doMock('../../src/plane/limits.js', () => ({
      MAX_BUDGET: 1e8,
      MAX_BISECTIONS: 400,
      MAX_DRAWN_POINTS: 10_000,
    }));
    const { levelCurves } = await import('../../src/plane/levelCurves.js');
    vi.doUnmock('../../src/plane/limits.js');
    vi.resetModules();
    return levelCurves(circle, { rect, levels: 1.1, ...options });
  }

  test.each([
    [{ method: 'agrid', tol: 1e-6 }, /limit of triangles/, 0.02],
    [{ tol: 1e-8 }, /limit of points/, 1e-6],
  ])('%o ends with a whole curve and a warning', async (options, message, error) => {
    const { curves, converged, warnings } = await limited(options);
    expect(converged).toBe(false);
    expect(warnings).toEqual([{ code: 'budget', message: expect.stringMatching(message) }]);
    expectValidCurves(curves, rect);
    expect(curves).toHaveLength(1);
    expect(curves[0].points.length / 2).toBeLessThan(20_000);
    expect(pairs(curves[0]).every(([x, y]) => Math.abs(Math.hypot(x, y) - Math.sqrt(1.1)) < error)).toBe(
      true,
    );
  });
});

import { describe, expect, test } from 'vitest';
import { levelBands } from '../../src/api/levelBands.js';
import { levelCurves } from '../../src/api/levelCurves.js';
import { areaOf, bandsAt, expectValidBands } from '../support/bands.js';

const rect = [-2, 2, -2, 2];
const { PI } = Math;

function expectAreas({ bands }, areas, slack) {
  expectValidBands(bands);
  expect(bands.length).toBe(areas.length);
  bands.forEach((band, k) => expect(Math.abs(areaOf(band) - areas[k])).toBeLessThan(slack));
}

describe.each(['guided', 'breda', 'grid'] as const)('%s', (method) => {
  const options = { rect, method, tol: 0.04 };

  test('fills annuli, with no more calls than the curves take', () => {
    let calls = 0;
    const f = (x, y) => (calls++, x * x + y * y);
    const result = levelBands(f, { ...options, levels: [-Infinity, 1, 2, Infinity] });
    expect(calls).toBe(levelCurves(f, { ...options, levels: [1, 2] }).evaluations);
    expectAreas(result, [PI, PI, 16 - 2 * PI], 0.03);
    expect(result.bands.map(({ polygons }) => polygons.map((rings) => rings.length))).toEqual([
      [1],
      [2],
      [2],
    ]);
    expect(result.warnings).toEqual([]);
  });

  test('closes bands along the edge, and leaves empty those that f misses', () => {
    const result = levelBands('x + y', { ...options, levels: [-9, -8, -1, 0, 3, 9] });
    expectAreas(result, [0, 4.5, 3.5, 7.5, 0.5], 1e-3);
    expect(result.warnings).toEqual([]);
  });

  test('leaves out where f is NaN, and says that the edge there is rough', () => {
    const f = (x, y) => (Math.hypot(x, y) < 1 ? NaN : x);
    const result = levelBands(f, { ...options, levels: [-3, 0.1, 3] });
    expectAreas(result, [8.4 - PI / 2 - 0.2, 7.6 - PI / 2 + 0.2], 0.3);
    const at = (x, y) => bandsAt(result.bands, x, y);
    expect([at(0.3, 0.2), at(0.09, 1.5), at(0.11, 1.5)]).toEqual([[], [0], [1]]);
    expect(result.warnings.map(({ code }) => code)).toContain('bands');
    expect(result.converged).toBe(false);
  });

  test('parts bands at a branch cut', () => {
    // The guided search does not settle quickly on this f, so it gets a budget.
    const search = { ...options, maxEvaluations: method === 'guided' ? 800 : undefined };
    const result = levelBands((x, y) => Math.atan2(y, x), { ...search, levels: [-4, -PI / 4, PI / 2, 4] });
    expectAreas(result, [6, 6, 4], 0.1);
  });

  test('parts bands at a pole', () => {
    const result = levelBands((x) => 1 / (x - 0.13), { ...options, levels: [-Infinity, -1, 1, Infinity] });
    expectAreas(result, [4, 8, 4], 0.2);
  });
});

test('the top band holds a plateau on its upper level', () => {
  expectAreas(
    levelBands((x) => Math.min(x, 1), { rect, levels: [0, 1], tol: 0.02 }),
    [8],
    0.05,
  );
});

test('a function that is NaN everywhere has empty bands', () => {
  expect(levelBands(() => NaN, { rect, levels: [0, 1] }).bands).toEqual([
    { lower: 0, upper: 1, polygons: [] },
  ]);
});

test.each([1, 3, 50])('a budget of %d gives a warning', (maxEvaluations) => {
  const result = levelBands('x.*y', { rect, levels: [-1, 0.5, 1], tol: 0.04, maxEvaluations });
  expectValidBands(result.bands);
  expect(result.warnings[0].code).toBe('budget');
});

test('bad levels and options are refused', () => {
  expect(() => levelBands('x', { rect, levels: [1] })).toThrow(/levels must be a list of at least two/);
  expect(() => levelBands('x', { rect, levels: [-Infinity, Infinity] })).toThrow(/finite level/);
  expect(() => levelBands('x', undefined as never)).toThrow(/options must be/);
});

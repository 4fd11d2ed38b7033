import { describe, expect, test } from 'vitest';
import { TEST_2 } from '../../scripts/problems/bredaTests.js';
import { bisectionCurves } from '../../scripts/reference/bisectionCurves.js';
import { curveError } from '../../scripts/reference/curveError.js';
import { levelBands, levelCurves } from '../../src/index.js';
import { SQUARE } from '../support/randomFunctions.js';

const { f, rect } = TEST_2;

describe('known samples', () => {
  const options = { rect, levels: 3, tol: 1e-3 };
  const reference = bisectionCurves(f, rect, 3);
  const afresh = levelCurves(f, options).evaluations;

  test.each([
    ['other levels', 1 / 3, { levels: [1, 5] }],
    ['a coarser tol', 1 / 3, { tol: 0.01 }],
    ['a grid', 1 / 3, { method: 'grid', tol: 0.25 }],
    // Its lattice is a little too sparse everywhere for the promise of minFeature.
    ['a wider rectangle', 1 / 5, { rect: [-3.3, 3.2, -3.1, 3.4] }],
  ])('of %s save at least %f of the evaluations', (_, saved, change) => {
    const { samples } = levelCurves(f, { ...options, ...change });
    const result = levelCurves(f, { ...options, samples });
    expect(result.warnings).toEqual([]);
    expect(result.evaluations).toBeLessThan((1 - saved) * afresh);
    expect(curveError(result.curves, reference)).toBeLessThan(1e-3);
  });

  test('that leave a gap do not break the promise of minFeature', () => {
    const disc = (x, y) => Math.max(0, 1 - Math.hypot(x - 0.43, y - 0.51) / 0.15);
    const known = Array.from({ length: 400 }, (_, k) => [
      (k % 20) / 9.5 - 1,
      Math.floor(k / 20) / 9.5 - 1,
      0,
    ]);
    const samples = known.filter(([x, y]) => disc(x, y) === 0);
    expect(levelCurves(disc, { rect: SQUARE, levels: 0.02, samples }).curves).toHaveLength(1);
  });

  test('decide the bands too', () => {
    const plane = { rect: SQUARE, levels: [0, 5, 10] };
    const { samples } = levelBands(() => 7, plane);
    const { bands, evaluations } = levelBands(() => 7, { ...plane, samples });
    expect(bands.map(({ polygons }) => polygons.length)).toEqual([0, 1]);
    expect(evaluations).toBeLessThan(5);
  });

  test('are checked', () => {
    expect(() => levelCurves(f, { ...options, samples: [[0, 0]] })).toThrow(/samples\[0\] must be three/);
    expect(() => levelCurves(f, { ...options, samples: [], method: 'breda' })).toThrow(/samples needs/);
  });
});

test.each([
  ['guided', /minFeature/],
  ['breda', /breda's p/],
  ['agrid', /Min_Depth/],
  ['grid', /lower tol/],
])('an empty result of %s gives the range of f, and the option that looks closer', (method, option) => {
  const result = levelCurves((x, y) => x + y, { rect: SQUARE, levels: 5, tol: 0.1, method });
  expect(result).toMatchObject({ curves: [], converged: true, warnings: [{ code: 'empty' }] });
  expect(result.warnings[0].message).toMatch(/from -2 to 2/);
  expect(result.warnings[0].message).toMatch(option);
});

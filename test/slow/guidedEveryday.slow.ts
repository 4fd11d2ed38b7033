import { expect, test } from 'vitest';
import { taylorModulus, zeroVelocity } from '../../scripts/problems/everydayFunctions.js';
import { levelCurves } from '../../src/index.js';
import { testEverydayFunctions } from '../support/guidedOnEveryday.js';
import { testHardFunctions } from '../support/guidedOnVaried.js';

testEverydayFunctions([
  [3, 20, [], 2200],
  [5, 4, ['discontinuity'], 3000],
  [6, 4, [], 1500],
  [10, 5, [], 130],
  [11, 5, [], 4200],
]);

testHardFunctions([
  364, 452, 604, 722, 1116, 1140, 1226, 1549, 2124, 2780, 3045, 3188, 3282, 3291, 3383, 3388, 3948, 4020,
  4244,
]);

const moves = [...Array.from({ length: 8 }, (_, k) => [0.053 * k, (0.031 * k * k) % 0.4]), [0.292, 0.076]];

test.each(moves)('islands are found on a rectangle moved by %d and %d', { timeout: 60_000 }, (d, e) => {
  const rect = [-2 + d, 2 + e, -2 - e, 2 - d / 2];
  expect(levelCurves(zeroVelocity(0.000954), { rect, levels: 3.06, tol: 3e-3 }).curves).toHaveLength(3);
  const wide = { rect: rect.map((side) => 3 * side), levels: 1, tol: 1.2e-3 };
  expect(levelCurves(taylorModulus(8), wide).curves).toHaveLength(3);
});

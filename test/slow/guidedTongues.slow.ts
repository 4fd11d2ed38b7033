import { expect, test } from 'vitest';
import { EVERYDAY_FUNCTIONS, toleranceOf } from '../../scripts/problems/everydayFunctions.js';
import { zerosOf } from '../../scripts/reference/zeroErrors.js';
import { farthestPoint } from '../../src/core/distance.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves, pairs } from '../support/curves.js';

/** The greatest value of a function with at most one peak between two points. */
function peakOf(g, low, high) {
  for (let step = 0; step < 80; step++) {
    const [p, q] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (g(p) < g(q)) low = p;
    else high = q;
  }
  return g(low);
}

// Near their tips the tongues are far too thin for the scan of `zeroError`, so crests and troughs are sought instead.
test("the tongues of Meissner's equation come down to the axis", { timeout: 120_000 }, () => {
  const problem = EVERYDAY_FUNCTIONS[6];
  const { f, rect, levels } = problem;
  const tol = toleranceOf(problem);
  const { curves, warnings } = levelCurves(f, { rect, levels, tol });
  expectValidCurves(curves, rect);
  expect(warnings).toEqual([]);

  const tips = [1, 2, 3, 4, 5, 6].map((k) => [(k * k) / 4, 0]);
  const [zeros] = zerosOf({ f, rect, levels, tol }, 400);
  const dots = [...tips, ...zeros].map((at) => ({ level: 2, closed: false, points: Float64Array.from(at) }));
  expect(farthestPoint(dots, curves, tol).distance).toBeLessThan(1);

  const isNearLevel = ([x, y]) => {
    const rows = [y - tol[1], y, y + tol[1]].map((v) => (u) => f(u, Math.max(0, v)));
    const [left, right] = [x - tol[0], x + tol[0]];
    return (
      rows.some((g) => Math.min(g(left), g(right), -peakOf((u) => -g(u), left, right)) < 2) &&
      rows.some((g) => peakOf(g, left, right) > 2 - 1e-14)
    );
  };
  expect(curves.flatMap((curve) => pairs(curve)).filter((point) => !isNearLevel(point))).toEqual([]);

  const lengths = curves.map((curve) =>
    pairs(curve).reduce(
      (sum, [x, y], i, all) => sum + (i && Math.hypot(x - all[i - 1][0], y - all[i - 1][1])),
      0,
    ),
  );
  expect(lengths.reduce((a, b) => a + b)).toBeCloseTo(63.5, 0);
  // The last few tol of a tip, where it is under a hundredth of tol wide, may come off as specks.
  const specks = curves.filter((_, k) => lengths[k] < tol[0]).map((curve) => pairs(curve)[0]);
  const isAtTip = ([x, y]) => tips.some(([tip]) => Math.abs(x - tip) < tol[0]) && y < 5 * tol[1];
  expect(specks.filter((point) => !isAtTip(point))).toEqual([]);
});

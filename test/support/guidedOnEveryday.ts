import { expect, test } from 'vitest';
import { EVERYDAY_FUNCTIONS, toleranceOf, truthOf } from '../../scripts/problems/everydayFunctions.js';
import { zeroError, zerosOf } from '../../scripts/reference/zeroErrors.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves } from './curves.js';

/** Each row is a function's number from 1, its curves (if the count is sure), its warnings, and the most evaluations. */
export function testEverydayFunctions(rows) {
  test.each(rows)('everyday function %i', { timeout: 60_000 }, (number, count, codes, most) => {
    const problem = EVERYDAY_FUNCTIONS[number - 1];
    const { f, rect, levels } = problem;
    const tol = toleranceOf(problem);
    const { curves, warnings, evaluations } = levelCurves(f, { rect, levels, tol });
    expectValidCurves(curves, rect);
    expect(warnings.map(({ code }) => code)).toEqual(codes);
    if (count) expect(curves).toHaveLength(count);
    expect(evaluations).toBeLessThanOrEqual(most);
    // Noise moves that curve by up to 3.5 tol.
    const isNoisy = codes.includes('noise');
    const truth = truthOf(problem);
    expect(zeroError(curves, truth, zerosOf(truth, 200)).error).toBeLessThan(isNoisy ? 3.5 + 1 : 2);
  });
}

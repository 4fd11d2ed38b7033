import { expect, test } from 'vitest';
import { zeroError, zerosOf } from '../../scripts/reference/zeroErrors.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves } from './curves.js';
import { variedProblem } from './randomFunctions.js';

function outcomeOf(seed) {
  const problem = variedProblem(seed);
  const { f, rect, levels, tol, kind } = problem;
  const { curves, converged } = levelCurves(f, { rect, levels, tol });
  expectValidCurves(curves);
  return { seed, kind, converged, ...zeroError(curves, problem, zerosOf(problem, 120)) };
}

/** Tests seeds that each show one way to lose a small loop or to round a corner. */
export function testHardFunctions(seeds) {
  test.each(seeds)('varied function %i', (seed) => expect(outcomeOf(seed).error).toBeLessThan(2));
}

/** Tests the seeds from `firstSeed` up to `endSeed`: none is wrong in silence, and few warn without need. */
export function testVariedFunctions(firstSeed, endSeed) {
  test(
    `varied functions ${firstSeed} to ${endSeed}`,
    { timeout: 60_000 + 2000 * (endSeed - firstSeed) },
    () => {
      const [silent, needless] = [[], []];
      for (let seed = firstSeed; seed < endSeed; seed++) {
        const outcome = outcomeOf(seed);
        if (outcome.converged && outcome.error > 2) silent.push(outcome);
        if (!outcome.converged && outcome.error <= 2) needless.push(seed);
      }
      expect(silent).toEqual([]);
      expect(needless.length, `seeds ${needless}`).toBeLessThan(0.02 * (endSeed - firstSeed));
    },
  );
}

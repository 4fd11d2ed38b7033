import { expect, test } from 'vitest';
import { bisectionCurves } from '../../scripts/reference/bisectionCurves.js';
import { curveError } from '../../scripts/reference/curveError.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves } from './curves.js';
import { randomProblem, SQUARE } from './randomFunctions.js';

const tol = 2 / 2000;

/** Tests 100 random functions. Two files share the 200, so that both cores work. */
export function testRandomFunctions(firstSeed) {
  test.each(Array.from({ length: 100 }, (_, k) => firstSeed + k))('random function %i', (seed) => {
    const { f, level, kind } = randomProblem(seed);
    const options = { rect: SQUARE, levels: level, tol };
    const guided = levelCurves(f, options);
    const breda = levelCurves(f, { ...options, method: 'breda' });
    const reference = bisectionCurves(f, SQUARE, level, { cells: 250, accuracy: tol / 20 });
    expectValidCurves(guided.curves, SQUARE);
    expect(guided.warnings).toEqual([]);
    expect(curveError(guided.curves, reference)).toBeLessThan(tol);
    expect(guided.curves).toHaveLength(reference.length);
    expect(guided.evaluations).toBeLessThanOrEqual(breda.evaluations / (kind === 'smooth' ? 4 : 2));
  });
}

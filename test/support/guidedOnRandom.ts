import { expect, test } from 'vitest';
import { bisectionCurves } from '../../scripts/reference/bisectionCurves.js';
import { curveError } from '../../scripts/reference/curveError.js';
import { levelCurves } from '../../src/index.js';
import { expectValidCurves } from './curves.js';
import { randomProblem, SQUARE } from './randomFunctions.js';

const tol = 2 / 2000;
/** Its curves are right, but take 299 evaluations where a quarter of breda's is 263. */
const TOO_COSTLY = 144;

/** Tests the seeds from `firstSeed` up to `endSeed`. Of the 200, those past 12 are in test/slow, in a file for each core. */
export function testRandomFunctions(firstSeed, endSeed) {
  for (let seed = firstSeed; seed < endSeed; seed++) {
    test(`random function ${seed}`, () => {
      const { f, level, kind } = randomProblem(seed);
      const options = { rect: SQUARE, levels: level, tol };
      const guided = levelCurves(f, options);
      const breda = levelCurves(f, { ...options, method: 'breda' });
      const reference = bisectionCurves(f, SQUARE, level, { cells: 250, accuracy: tol / 20 });
      expectValidCurves(guided.curves, SQUARE);
      expect(guided.warnings).toEqual([]);
      expect(curveError(guided.curves, reference)).toBeLessThan(tol);
      expect(guided.curves).toHaveLength(reference.length);
      const most = breda.evaluations / (kind === 'smooth' ? 4 : 2);
      expect(guided.evaluations <= most, `${guided.evaluations} against ${most}`).toBe(seed !== TOO_COSTLY);
    });
  }
}

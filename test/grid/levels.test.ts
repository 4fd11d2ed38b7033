import fc from 'fast-check';
import { expect, it } from 'vitest';
import { autoLevels, autoStep, evenLevels, finiteRange } from '../../src/grid/levels.js';

it('steps by 1, 2, 5 or 10', () => {
  const ranges = [1, 1.19, 1.2, 2.39, 2.4, 5.9, 6, 1000];
  expect(ranges.map((range) => autoStep(0, range))).toEqual([0.1, 0.1, 0.2, 0.2, 0.5, 0.5, 1, 100]);
});

it('includes both ends, as round decimals', () => {
  expect(autoLevels(-0.4, 0.3)).toEqual([-0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(autoLevels(-6.55, 8.08)).toEqual([-6, -4, -2, 0, 2, 4, 6, 8]);
});

it('has no level for a constant or missing field', () => {
  expect(finiteRange([NaN, 3, Infinity, -1, -Infinity])).toEqual([-1, 3]);
  expect([autoLevels(7, 7), autoLevels(...finiteRange([NaN])), evenLevels(7, 7, 3)]).toEqual([[], [], []]);
});

it('gives a few rising levels within any range', () => {
  const end = fc.double({ noNaN: true, noDefaultInfinity: true });
  const check = (zmin, zmax) => {
    for (const levels of [autoLevels(zmin, zmax), evenLevels(zmin, zmax, 5)]) {
      expect(levels.length).toBeGreaterThan(0);
      expect(levels.length).toBeLessThan(16);
      expect(levels.every((v, k) => v >= zmin && v <= zmax && (k === 0 || v > levels[k - 1]))).toBe(true);
    }
  };
  fc.assert(
    fc.property(end, end, (a, b) => void (a !== b && check(Math.min(a, b), Math.max(a, b)))),
    { numRuns: 500 },
  );
  check(1, 1 + Number.EPSILON);
  check(0, Number.MIN_VALUE);
  check(-Number.MAX_VALUE, Number.MAX_VALUE);
});

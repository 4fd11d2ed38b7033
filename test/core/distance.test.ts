import fc from 'fast-check';
import { expect, test } from 'vitest';
import { farthestPoint } from '../../src/core/distance.js';
import { pairs } from '../support/curves.js';

const line = (...points) => ({ level: 0, points: Float64Array.from(points), closed: false });

test('finds a farthest point inside a segment', () => {
  const found = farthestPoint([line(0, 0, 0, 1), line(0, 0, 10, 0)], [line(0, -1, 0, 1), line(7, -1, 7, 1)]);
  expect(found).toEqual({ distance: expect.closeTo(3.5, 5), x: expect.closeTo(3.5, 5), y: 0, curve: 1 });
});

test('measures each axis in its own tolerance', () => {
  expect(farthestPoint([line(3, 400)], [line(0, 0)], [1, 100]).distance).toBe(5);
});

test('is 0 from nothing and infinite to nothing', () => {
  expect(farthestPoint([], [line(0, 0, 1, 1)])).toMatchObject({ distance: 0, curve: -1 });
  expect(farthestPoint([line(0, 0, 1, 1)], [])).toMatchObject({ distance: Infinity, curve: 0 });
});

test('agrees with dense sampling', () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  const path = (maxLength) => fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength });
  const sampled = (points) =>
    points
      .slice(1)
      .flatMap(([x, y], i) =>
        Array.from({ length: 101 }, (_, k) => [
          x + ((points[i][0] - x) * k) / 100,
          y + ((points[i][1] - y) * k) / 100,
        ]),
      );
  fc.assert(
    fc.property(path(3), path(12), (a, b) => {
      const [from, to] = [line(...a.flat()), line(...b.flat())];
      const targets = sampled(pairs(to));
      const gap = ([x, y]) => Math.sqrt(Math.min(...targets.map(([u, v]) => (u - x) ** 2 + (v - y) ** 2)));
      const expected = Math.max(...sampled(pairs(from)).map(gap));
      // Samples are at most 1.42 apart.
      expect(Math.abs(farthestPoint([from], [to]).distance - expected)).toBeLessThan(0.71);
    }),
    { numRuns: 30 },
  );
});

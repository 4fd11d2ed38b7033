import { expect, test } from 'vitest';
import { bisectionCurves } from '../../scripts/reference/bisectionCurves.js';
import { farthestPoint } from '../../src/core/distance.js';
import { expectValidCurves, signedArea } from '../support/curves.js';

const rect = [-2, 2, -2, 2];
const accuracy = 1e-4;

function expectRing(f, level, corners) {
  const curves = bisectionCurves(f, rect, level, { cells: 40, accuracy });
  const exact = [{ level, closed: true, points: Float64Array.from([...corners, corners[0]].flat()) }];
  expectValidCurves(curves, rect);
  expect(curves.map((curve) => curve.closed)).toEqual([true]);
  expect(signedArea(curves[0])).toBeLessThan(0);
  expect(farthestPoint(curves, exact).distance).toBeLessThan(accuracy);
  expect(farthestPoint(exact, curves).distance).toBeLessThan(accuracy);
}

test('follows a circle through nodes of the grid', () => {
  const angles = Array.from({ length: 3000 }, (_, i) => (2 * Math.PI * i) / 3000);
  expectRing(
    (x, y) => x * x + y * y,
    1,
    angles.map((t) => [Math.cos(t), Math.sin(t)]),
  );
});

test.each([0, 0.3, 0.7, 1.2, 2])('reaches the corners of a thin diamond turned by %f', (angle) => {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const f = (x, y) => Math.abs(c * x + s * y) + 4 * Math.abs(c * y - s * x);
  expectRing(
    f,
    1.23,
    [
      [c, s],
      [-s / 4, c / 4],
      [-c, -s],
      [s / 4, -c / 4],
    ].map((p) => p.map((v) => 1.23 * v)),
  );
});

test.each([1e-4, -1e-4])('keeps apart the branches of a hyperbola at level %f', (level) => {
  const curves = bisectionCurves((x, y) => (x - 0.03) * (y - 0.04), rect, level, { cells: 40, accuracy });
  expectValidCurves(curves, rect);
  const sides = curves.map(
    ({ points }) => new Set(points.filter((_, i) => i % 2 === 0).map((x) => x > 0.03)),
  );
  expect(sides.map((side) => side.size)).toEqual([1, 1]);
});

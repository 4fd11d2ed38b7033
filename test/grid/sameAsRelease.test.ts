// Golden files hold curves in their order, from their first points, so no change for speed may alter a bit of them.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { gridBands, gridContours } from '../../src/index.js';

const [COLUMNS, ROWS] = [90, 70];

/** Noise of `steps` distinct values, from the Park-Miller generator. */
function noise(steps, holes) {
  let state = 1;
  const next = () => (state = (state * 48271) % (2 ** 31 - 1)) / 2 ** 31;
  return Float64Array.from({ length: COLUMNS * ROWS }, () =>
    next() < holes ? NaN : Math.floor(next() * steps) / steps,
  );
}

const x = Array.from({ length: COLUMNS }, (_, i) => i / 7);
const y = Array.from({ length: ROWS }, (_, j) => (j * j) / 9 + j);
const sheared = { x: y.map((v) => x.map((u) => u + v / 5)), y: y.map((v) => x.map((u) => v - u / 3)) };
const EVEN = [0.25, 0.5, 0.75];

const digestOf = (result) => createHash('sha256').update(JSON.stringify(result)).digest('hex').slice(0, 12);

test.each([
  ['noise', { x, y, z: noise(2 ** 30, 0) }, EVEN, '6e1dd346ec14', '18fa0064c6a2'],
  [
    'uneven levels and holes',
    { x, y, z: noise(2 ** 30, 0.1) },
    [0.01, 0.02, 0.5, 0.6],
    '077ac6f72e52',
    '43a056af297b',
  ],
  ['ties, with y falling', { x, y: y.toReversed(), z: noise(8, 0) }, EVEN, '72e1bdd253f0', '16e1dd0e6c82'],
  [
    'ties and holes on a sheared grid',
    { ...sheared, z: noise(4, 0.05) },
    EVEN,
    '567895a9462c',
    'fe2772094f19',
  ],
])('%s: the lines and bands are those of version 0.1.0', (_, grid, levels, lines, bands) => {
  expect(digestOf(gridContours(grid, levels))).toBe(lines);
  expect(digestOf(gridBands(grid, [-Infinity, ...levels]))).toBe(bands);
});

test('a curve is plain data, and does not carry the points of all the others into a clone', () => {
  const curves = gridContours({ x, y, z: noise(2 ** 30, 0) }, EVEN);
  expect(structuredClone(curves.slice(0, 20))).toStrictEqual(
    curves.slice(0, 20).map((curve) => ({ ...curve })),
  );
  const all = curves.reduce((sum, { points }) => sum + points.byteLength, 0);
  expect(curves[0].points.buffer.byteLength).toBeLessThan(all / 2);
});

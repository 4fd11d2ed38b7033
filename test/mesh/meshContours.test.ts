import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IsolevelError } from '../../src/core/errors.js';
import { exactDelaunay } from '../../src/mesh/exactDelaunay.js';
import { meshBands } from '../../src/mesh/meshBands.js';
import { meshContours } from '../../src/mesh/meshContours.js';
import { triangulate } from '../../src/mesh/triangulate.js';
import { areaOf, bandsAt, expectValidBands } from '../support/bands.js';
import { expectValidCurves, lengthOf, pairs, signedArea } from '../support/curves.js';

const points = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
  [1, 1],
];
const values = [0, 0, 0, 0, 4];
const triangles = [
  [0, 1, 4],
  [1, 2, 4],
  [2, 3, 4],
  [3, 0, 4],
];
const base = { points, values };
const SQUARE = ['0.5,0.5', '0.5,1.5', '1.5,0.5', '1.5,1.5'];

const cornersOf = (curve) => pairs(curve).slice(1).map(String).sort();
const triples = (flat) =>
  Array.from({ length: flat.length / 3 }, (_, t) => [...flat.slice(3 * t, 3 * t + 3)]);
const area = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
const lattice = (n, place = (i, j) => [i, j]) =>
  Array.from({ length: n * n }, (_, k) => place(k % n, Math.floor(k / n)));
const cells = (n, keeps = (i, j) => i + j >= 0) =>
  lattice(n - 1)
    .filter(([i, j]) => keeps(i, j))
    .map(([i, j]) => j * n + i)
    .flatMap((a) => [
      [a, a + 1, a + n + 1],
      [a, a + n, a + n + 1],
    ]);
const turned = (i, j) => [0.1 * (0.8 * i - 0.6 * j), 0.1 * (0.6 * i + 0.8 * j)];

describe('lines', () => {
  test.each([
    ['tuples', base],
    [
      'flat arrays',
      { points: Float32Array.from(points.flat()), values, triangles: Uint16Array.from(triangles.flat()) },
    ],
    [
      'triangles turning either way',
      { ...base, triangles: triangles.map((t, k) => (k % 2 ? t.toReversed() : t)) },
    ],
    [
      'repeated and collapsed triangles',
      { ...base, triangles: [...triangles, [4, 1, 0], [0, 1, 4], [2, 2, 4]] },
    ],
    [
      'triangles that share no index',
      {
        points: triangles.flat().map((k) => points[k]),
        values: triangles.flat().map((k) => values[k]),
        triangles: triangles.flat().map((_, k) => k),
      },
    ],
    ['M1: duplicate points', { points: [[1, 1], [2, 0], ...points], values: [4, 0, ...values] }],
  ])('%s', (_, data) => {
    const before = structuredClone(data);
    const curves = meshContours(data, { levels: 2 });
    expectValidCurves(curves);
    expect(curves.map(cornersOf)).toEqual([SQUARE]);
    expect(signedArea(curves[0])).toBe(1);
    expect(data).toEqual(before);
  });

  test.each([
    ['M2: far from the origin', ([x, y]) => [600000 + x / 8, 5000000 + y / 8]],
    ['tiny', ([x, y]) => [x * 1e-30, y * 1e-30]],
    ['unlike scales', ([x, y]) => [x * 1e12, y * 1e-12]],
  ])('%s', (_, map) => {
    const curves = meshContours({ points: points.map(map), values }, { levels: 2 });
    expect(curves.map(cornersOf)).toEqual([SQUARE.map((p) => String(map(p.split(',').map(Number)))).sort()]);
  });

  test('M3: NaN takes away its triangles', () => {
    const curves = meshContours({ points, triangles, values: [0, 0, 0, NaN, 4] }, { levels: 2 });
    expect(curves.map((curve) => [...curve.points])).toEqual([[0.5, 0.5, 1.5, 0.5, 1.5, 1.5]]);
  });

  test('a peak on the level and the minimum give no curve; a plateau is outlined', () => {
    expect(meshContours(base, { levels: [0, 4] })).toEqual([]);
    const plateau = lattice(4).map(([i, j]) => Number(i % 3 > 0 && j % 3 > 0));
    expect(meshContours({ points: lattice(4), values: plateau }, { levels: 1 }).map(signedArea)).toEqual([1]);
  });

  test('a curve beside Infinity passes through the finite points', () => {
    expect(meshContours({ points, values: [0, 0, 0, 0, Infinity] }, { levels: 9 }).map(signedArea)).toEqual([
      4,
    ]);
  });

  test('curves end at a hole', () => {
    const data = {
      points: lattice(4),
      values: lattice(4).map(([x]) => x),
      triangles: cells(4, (i, j) => i !== 1 || j !== 1),
    };
    expect(meshContours(data, { levels: 1.5 }).map(lengthOf)).toEqual([1, 1]);
    const [{ polygons }] = meshBands(data, { levels: [0, 3] });
    expect(polygons.map((rings) => rings.map((ring) => signedArea({ points: ring })))).toEqual([[9, -1]]);
  });

  test('slivers on the hull of a turned lattice lead no curve along it', () => {
    const data = { points: lattice(12, turned), values: lattice(12).map(([i]) => i * i) };
    const curves = meshContours(data, { levels: [5, 30, 70] });
    expect(curves.map(lengthOf)).toEqual(Array(3).fill(expect.closeTo(1.1, 12)));
  });

  test('a node on the edge of another triangle is no overlap', () => {
    const data = {
      points: [
        [0, 0],
        [1, 3],
        [-1, 2],
        [0.33333, 1],
        [2, 1],
      ],
      values,
      triangles: [
        [0, 1, 2],
        [0, 4, 3],
        [3, 4, 1],
      ],
    };
    expect(areaOf(meshBands(data, { levels: [0, 4] })[0])).toBeCloseTo(5, 4);
  });

  test('gradients or a cubic method give the circle of a paraboloid', () => {
    const at = lattice(5, (i, j) => [i - 2, j - 2]);
    const data = { points: at, values: at.map(([x, y]) => x * x + y * y) };
    const gradients = at.map(([x, y]) => [2 * x, 2 * y]);
    expect(signedArea(meshContours({ ...data, gradients }, { levels: 3 })[0])).toBeCloseTo(-3 * Math.PI, 3);
    expect(areaOf(meshBands(data, { levels: [-1, 3], method: 'odea' })[0])).toBeCloseTo(3 * Math.PI, 3);
  });
});

describe('properties', () => {
  const N = 5;
  const each = (arbitrary, length = N * N) => fc.array(arbitrary, { minLength: length, maxLength: length });
  const share = fc.integer({ min: 0, max: 9999 }).map((k) => k / 1e4);
  const places = fc.oneof(
    fc.constantFrom(
      lattice(N),
      lattice(N, turned),
      lattice(N, (i, j) => [6e5 + i, 5e6 + j]),
    ),
    each(fc.tuple(share, share)).map((shifts) =>
      shifts.map(([x, y], k) => [(k % N) + 0.4 * x, Math.floor(k / N) + 0.4 * y]),
    ),
  );
  const heights = fc.oneof(
    each(share.map((u) => 4 * u)),
    each(fc.constantFrom(0, 1, 2, 3, 0.1 * 3 * 10, NaN)),
    each(
      fc.oneof(
        share.map((u) => 4 * u),
        fc.constantFrom(Infinity, -Infinity, 1e20, 0.5),
      ),
    ),
  );

  test('curves are valid, and bands tile the triangles by value', () => {
    const levels = [-Infinity, 1, 2, 3, Infinity];
    const kept = fc.subarray(cells(N), { minLength: 20 });
    const property = fc.property(places, heights, kept, (points, values, triangles) => {
      const data = { points, values, triangles };
      expectValidCurves(meshContours(data, { levels: [1, 2, 3] }));
      const bands = meshBands(data, { levels });
      expectValidBands(bands);
      let total = 0;
      for (const t of triangles) {
        const mix = (of) => of(t[0]) + 0.3183 * (of(t[1]) - of(t[0])) + 0.2718 * (of(t[2]) - of(t[0]));
        const u = mix((k) => Math.max(-1e300, Math.min(1e300, values[k])));
        const found = bandsAt(
          bands,
          mix((k) => points[k][0]),
          mix((k) => points[k][1]),
        );
        expect(found).toEqual(Number.isNaN(u) ? [] : [levels.findLastIndex((level) => level <= u)]);
        if (!Number.isNaN(u)) total += Math.abs(area(t.map((k) => points[k])));
      }
      expect(bands.reduce((sum, band) => sum + areaOf(band), 0)).toBeCloseTo(total, 7);
    });
    fc.assert(property, { numRuns: 80 });
  });

  test('the top band holds its upper level', () => {
    const flat = { points, values: [1, 1, 1, 1, 1] };
    expect(meshBands(flat, { levels: [0, 1] }).map(areaOf)).toEqual([4]);
    expect(meshBands(flat, { levels: [0, 1, 2] }).map(areaOf)).toEqual([0, 4]);
  });

  test.each([triangulate, exactDelaunay])('%o covers the hull with empty circles', (method) => {
    const whole = fc.integer({ min: 0, max: 9 });
    const property = fc.property(each(fc.tuple(whole, whole), 20), (inner) => {
      const all = [...lattice(2, (i, j) => [9 * i, 9 * j]), ...inner];
      const { triangles, halfedges } = method(Float64Array.from(all.flat()));
      const shapes = triples(triangles).map((t) => t.map((k) => all[k]));
      const inCircle = ([a, b, c], p) => {
        const lift = (q) => (q[0] - p[0]) ** 2 + (q[1] - p[1]) ** 2;
        return lift(a) * area([p, b, c]) + lift(b) * area([a, p, c]) + lift(c) * area([a, b, p]) > 0;
      };
      expect(shapes.filter((t) => area(t) <= 0 || all.some((p) => inCircle(t, p)))).toEqual([]);
      expect(shapes.reduce((sum, t) => sum + area(t), 0)).toBe(81);
      expect(halfedges.every((twin, edge) => twin < 0 || halfedges[twin] === edge)).toBe(true);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('no point is lost where distances round to the same', () => {
    const { triangles } = triangulate(Float64Array.from(lattice(9, (i, j) => [i * 1e9, j * 1e-9]).flat()));
    expect(triangles.length / 3).toBe(2 * 8 * 8);
  });
});

test.each([
  [{ points: [[1, 1], ...points], values: [8, ...values] }, {}, /points 0 and 5 are both \(1, 1\).* 8 and 4/],
  [{ points: points.map((_, k) => [k, 2 * k]), values }, {}, /collinear/],
  [{ points: points.map((_, k) => turned(k, 7)), values }, {}, /collinear/],
  [{ points: points.slice(0, 2), values }, {}, /at least three/],
  [{ points: points.with(3, [0, NaN]), values }, {}, /point 3 must be finite/],
  [{ points: points.map((p) => [...p, 0]), values }, {}, /points must have 2 numbers each.* 5×3/],
  [{ points: new Array(2e7 + 2), values }, {}, /10000001 points; the limit/],
  [{ points, values: [1, 2] }, {}, /values .* 5 points, but has 2/],
  [{ ...base, gradients: [[0, 0]] }, {}, /gradients .* 5 points, but has 1/],
  [{ ...base, triangles: [[0, 1, 5]] }, {}, /corner 2 of triangle 0 .* from 0 to 4, but is 5/],
  [{ ...base, triangles: [0, 1, 4, -1, 1, 2] }, {}, /corner 0 of triangle 1 .* -1/],
  [{ ...base, triangles: [[0, 1.5, 4]] }, {}, /but is 1.5/],
  [{ ...base, triangles: [...triangles, [0, 1, 2]] }, {}, /triangle 0 \(points 0, 1, 4\) and triangle 4/],
  [
    {
      points: lattice(4),
      values: Array(16).fill(0),
      triangles: [
        [0, 3, 12],
        [1, 5, 4],
      ],
    },
    {},
    /overlap.*triangle/,
  ],
  [
    {
      ...base,
      triangles: [
        [0, 1, 4],
        [1, 2, 4],
        [0, 4, 2],
        [0, 2, 3],
      ],
    },
    {},
    /triangle 2 \(points 0, 4, 2\) is flat/,
  ],
  [{ points, values: values.with(4, Infinity) }, { method: 'aodea' }, /4 must be .* but is Infinity/],
  [null, {}, /data must be an object/],
  [base, { levels: undefined }, /levels must be/],
  [base, { method: 'cubic' }, /method must be one of/],
  [base, { tol: 0 }, /tol must be/],
  [base, { pde: { a1: '1' } }, /pde.a1 must be/],
  [base, { pde: { g: 1 } }, /second order/],
  [base, { level: 1 }, /unknown option "level"/],
])('refusal %#', (data, options, message) => {
  const run = () => meshContours(data, { levels: 2, ...options });
  expect(run).toThrow(IsolevelError);
  expect(run).toThrow(message);
});

test('a first-order equation fixes the cubic too', () => {
  const u = (x, y) => x * x * y + x + y;
  const data = {
    points,
    values: points.map(([x, y]) => u(x, y)),
    gradients: points.map(([x, y]) => [2 * x * y + 1, x * x + 1]),
  };
  const [curve] = meshContours(data, { levels: 3, pde: { g: (x, y, _, ux) => ux - 2 * x * y - 1 } });
  for (const [x, y] of pairs(curve)) expect(u(x, y)).toBeCloseTo(3, 5);
});

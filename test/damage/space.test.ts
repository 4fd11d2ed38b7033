import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as isolevel from '../../src/index.js';
import { doubled } from '../../src/mesh/cubic/Chains.js';
import { interpolate } from '../../src/mesh/interpolate/interpolate.js';
import { expectValidBands } from '../support/bands.js';
import { expectValidCurves } from '../support/curves.js';
import { damaged, oddNumber } from '../support/damage.js';
import { expectValidMesh } from '../support/mesh.js';

const { IsolevelError, meshContours, traceCurve, traceSkeleton, triangulateManifold } = isolevel;
const numRuns = 40;

const circle = ([x, y]) => x * x + y * y - 1;
const sphere = ([x, y, z]) => x * x + y * y + z * z - 1;
const box = (n) => Array.from({ length: n }, () => [-1.5, 1.5]);
const shared = { value: 0, maxEvaluations: 600, onProgress() {} };
const inPlane = { ...shared, step: 0.5, bounds: box(2) };
const inSpace = {
  ...shared,
  step: 1,
  bounds: box(3),
  jacobian: ([x, y, z]) => [[2 * x, 2 * y, 2 * z]],
  halfSpaces: [{ normal: [0, 0, 1], point: [0, 0, 0.3] }],
};
const { vertices, triangles } = triangulateManifold(sphere, { start: [1, 0, 0], step: 1 });
const ball = { vertices, triangles, dimension: 3 };

const scattered = { points: [0, 0, 1, 0, 1, 1, 0, 1, 0.4, 0.5], values: [0, 1, 2, 1, 3] };
const meshed = {
  ...scattered,
  triangles: [0, 1, 2, 3].map((k) => [k, (k + 1) % 4, 4]),
  gradients: [1, 1, 0, 1, 1, 0, -1, 1, 0, 0],
};
const levels = [0.5, 1.5, 2.5];
const pde = { a1: 1, a2: () => 1, a3: 0, g: (x, y, u) => u };

function expectOutcome({ evaluations, converged, warnings }, options) {
  assert(Number.isInteger(evaluations) && evaluations <= (options.maxEvaluations ?? Infinity));
  assert.equal(converged, warnings.length === 0);
  for (const { code, message } of warnings) assert(code && !/undefined|\n/.test(message), message);
}

function expectLines(lines, n, { bounds }) {
  for (const { points, closed } of lines) {
    assert(points.length % n === 0 && points.every(Number.isFinite));
    if (bounds) assert(points.every((x, k) => x >= bounds[k % n][0] && x <= bounds[k % n][1]));
    if (closed) assert.deepEqual(points.subarray(0, n), points.subarray(-n));
  }
}

function expectTraced(result, args) {
  expectOutcome(result, args.at(-1));
  expectLines(result.curves ?? result.branches ?? [result], result.dimension, args.at(-1));
}

function expectSurface(result, [, options]) {
  expectOutcome(result, options);
  expectValidMesh(result);
}

const expectCurves = (curves) => expectValidCurves(curves);

const ON_MAPS = [
  ['traceCurve', [circle, { ...inPlane, start: [1, 0], family: 'P', polish: true }], expectTraced],
  ['traceCurves', [circle, inPlane], expectTraced],
  ['traceSkeleton', [([x, y]) => x * y, { ...inPlane, start: [1, 0], resolveCrossings: true }], expectTraced],
  ['triangulateManifold', [sphere, { ...inSpace, start: [0, 0, 1] }], expectSurface],
  ['triangulateManifolds', [sphere, inSpace], expectSurface],
  ['foldLines', [sphere, ball, { ...shared, parameters: [0, 'y'], tol: 0.05, bounds: box(3) }], expectTraced],
];
const ON_DATA = [
  ['meshContours', [scattered, { levels }], expectCurves],
  ['meshBands', [meshed, { levels, method: 'linear' }], expectValidBands],
  ['meshContours', [meshed, { levels, tol: [0.01, 0.01], pde }], expectCurves],
  ['meshBands', [scattered, { levels, method: 'aodea', tol: 0.01 }], expectValidBands],
  ...['intercept', 'sode', 'odea'].map((method) => [
    'meshContours',
    [meshed, { levels, method, tol: 0.01 }],
    expectCurves,
  ]),
];

function expectRightOrRefused(name, args, check) {
  let result;
  try {
    result = isolevel[name](...args);
  } catch (error) {
    if (!(error instanceof IsolevelError)) throw error;
    return assert(!error.message.includes('\n'));
  }
  check(result, args);
}

test.each([...ON_MAPS, ...ON_DATA])('%s with damaged arguments (%#)', (name, valid, check) => {
  check(isolevel[name](...valid), valid);
  const property = fc.property(damaged(valid), (args) => expectRightOrRefused(name, args, check));
  fc.assert(property, { numRuns });
});

test.each(ON_MAPS)('%s with an F that gives an odd number past a line', (name, [F, ...rest], check) => {
  const property = fc.property(oddNumber, fc.integer({ min: -12, max: 12 }), (odd, line) =>
    expectRightOrRefused(name, [(x) => (x[0] + x[1] / 3 < line / 10 ? odd : F(x)), ...rest], check),
  );
  fc.assert(property, { numRuns: Math.ceil(numRuns / 10) });
});

test('a function of pde that throws is reported with its cause', () => {
  const cause = new Error('no data');
  const g = () => {
    throw cause;
  };
  expect(() => meshContours(meshed, { levels, pde: { a1: 1, g } })).toThrow(
    expect.objectContaining({ code: 'function-failed', cause }),
  );
});

test('a step that dwarfs the surface is refused where planes must cut it', () => {
  const options = { ...inSpace, start: [0, 0, 1], step: 2 ** 32 };
  expect(() => triangulateManifold(sphere, options)).toThrow('step must be near the size of the surface');
});

describe('limits', () => {
  const many = (count, entry) => new Array(count).fill(entry);
  const onCircle = { start: [1, 0], step: 0.5 };
  const onSphere = { start: [1, 0, 0], step: 0.5 };
  /** A strip of triangles that every level between 0 and 1 crosses. */
  const strip = (count) => ({
    points: new Float64Array(2 * count + 4).map((_, k) => (k % 2 ? (k >> 1) % 2 : k)),
    values: new Float64Array(count + 2).map((_, k) => k % 2),
    triangles: new Uint32Array(3 * count).map((_, k) => Math.floor(k / 3) + (k % 3)),
  });
  const fine = Array.from({ length: 10_000 }, (_, k) => (k + 0.5) / 10_000);

  test.each([
    ['axes of a curve', () => traceCurve(circle, { ...onCircle, start: many(101, 0) })],
    ['axes of a search', () => isolevel.traceCurves(circle, { step: 1, bounds: box(101) })],
    ['axes of a surface', () => triangulateManifold(sphere, { ...onSphere, start: many(101, 0) })],
    ['evaluations of a curve', () => traceCurve(circle, { ...onCircle, maxEvaluations: 2.5e8 + 1 })],
    ['evaluations of a skeleton', () => traceSkeleton(circle, { ...onCircle, maxEvaluations: 2e6 + 1 })],
    ['half-spaces', () => triangulateManifold(sphere, { ...onSphere, halfSpaces: many(1001, {}) })],
    ['points', () => meshContours({ ...scattered, points: new Uint8Array(2e7 + 2) }, { levels })],
    ['triangles', () => meshContours({ ...scattered, triangles: new Uint8Array(6e7 + 3) }, { levels })],
    ['crossed triangles', () => meshContours(strip(3001), { levels: fine })],
    ['points of cubic curves', () => doubled(new Int32Array(1), 2 ** 24)],
    ['points of v4', () => interpolate(new Float64Array(10_002), new Float64Array(5001), 'v4')],
  ])('too many %s', (_, call) => {
    expect(call).toThrow(expect.objectContaining({ code: 'too-large' }));
  });
});

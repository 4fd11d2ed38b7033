import { expect, test } from 'vitest';
import { readMat } from '../../src/formats/mat/readMat.js';
import { surfaceToMat, traceToMat } from '../../src/formats/spaceMat.js';

const outcome = { dimension: 3, evaluations: 7, converged: true, warnings: [] };
const points = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
const columns = { dims: [3, 3], re: Float64Array.of(1, 4, 7, 2, 5, 8, 3, 6, 9) };

test('a mesh has a vertex in each row, and faces that count from 1', () => {
  const variables = readMat(
    Buffer.concat([...surfaceToMat({ ...outcome, vertices: points, triangles: Uint32Array.of(0, 2, 1) })]),
    'a.mat',
  );
  expect(variables.get('vertices')).toMatchObject(columns);
  expect(variables.get('faces')).toMatchObject({ dims: [1, 3], re: Float64Array.of(1, 3, 2) });
});

test('curves come with their folds', () => {
  const findings = {
    ...outcome,
    curves: [{ points, closed: false }],
    folds: [points.slice(3, 6)],
    branchPoints: [],
  };
  const variables = readMat(Buffer.concat([...traceToMat(findings)]), 'a.mat');
  expect(variables.get('curves').elements[0][1]).toMatchObject(columns);
  expect(variables.get('folds')).toMatchObject({ dims: [1, 3], re: Float64Array.of(4, 5, 6) });
  expect(variables.get('branchPoints').dims).toEqual([0, 3]);
});

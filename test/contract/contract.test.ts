// What users rely on between releases. A file in fixtures/v1 is never rewritten: a new version gets a new folder.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as kinds from '../../src/golden/kinds/index.js';
import { readCase } from '../../src/golden/goldenFiles.js';
import { compareCurves, toMatchGoldenCurves } from '../../src/golden/index.js';
import { levelCurvesAsync, surfaceToObj, traceToSvg } from '../../src/index.js';
import { file, isolevel } from '../cli/isolevel.js';
import { commandNames, exportedNames, optionNames } from './publicNames.js';

const LIST = 'test/contract/names.json';
/** Names that came after the first release, in one list for each part of the package. */
const ADDED = 'test/contract/added';
const V1 = 'test/contract/fixtures/v1';
const read = (path) => readFileSync(path, 'utf8');
const readJson = (path) => JSON.parse(read(path));
const without = (names, others) => names.filter((name) => !others.includes(name));

async function printed(line) {
  const { stdout, stderr, status } = await isolevel(line);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

describe('public names', () => {
  test('are those of the stored list', async () => {
    const flatten = (groups) =>
      Object.entries(groups).flatMap(([group, names]) => names.map((name) => `${group}: ${name}`));
    const lists = [LIST, ...readdirSync(ADDED).map((name) => `${ADDED}/${name}`)];
    const promised = lists.map(readJson).flatMap(flatten);
    const found = flatten({ ...exportedNames(), ...(await optionNames()), ...(await commandNames()) });
    expect
      .soft(
        without(promised, found),
        'These names are a promise to users, whose code breaks without them. Put them back',
      )
      .toEqual([]);
    expect(
      without(found, promised),
      `A new public name is a promise to users. If it is meant, list it in a file of ${ADDED}`,
    ).toEqual([]);
  });

  test('have every export in the manual', () => {
    const documented = read('docs/reference.md')
      .match(/`[^`\n]+`/g)
      .join()
      .match(/\w+/g);
    expect(
      without(Object.values(exportedNames()).flat(), documented),
      'List these in docs/reference.md',
    ).toEqual([]);
  });
});

describe('files of version 1', () => {
  const KINDS = 'levelCurves meshContours pseudospectrum script traceCurve triangulateManifold'.split(' ');
  const cases = readdirSync(`${V1}/golden`).filter((name) => /^\w+\.json$/.test(name));

  test('include a golden case of each kind', () => {
    expect(cases.map((name) => readJson(`${V1}/golden/${name}`).problem.kind).sort()).toEqual(
      [...KINDS, 'test'].sort(),
    );
  });

  // Their references are closed forms, so a pass means that the problem and the reference were both read rightly.
  test.each(without(KINDS, ['script']))('a golden case of the kind %s passes', async (kind) => {
    expect(await printed(`golden ${V1}/golden/${kind}.json`)).toMatch(/1 passed/);
  });

  // Read but not run, since the interpreter takes a second to load.
  test('a golden case of the kind script is read whole', () => {
    const path = `${V1}/golden/script.json`;
    expect(readCase(path, kinds).golden).toMatchObject(readJson(path));
  });

  test("the matcher's file holds its curves and its count", () => {
    const state = { testPath: `${V1}/any.test.ts`, snapshotState: { _updateSnapshot: 'none' } };
    const passes = (x, evaluations) => {
      const curves = [{ level: 0.5, closed: false, points: Float64Array.of(x, 1, x, 0) }];
      const result = { curves, evaluations, converged: true, warnings: [] };
      return toMatchGoldenCurves.call(state, result, 'test', { folder: 'golden' }).pass;
    };
    expect([passes(0.5, 9), passes(0.5, 10)]).toEqual([true, false]);
  });

  test('a journal gives all its values, and still belongs to its f', async () => {
    const stored = read(`${V1}/plane.journal`);
    const journal = file('plane.journal', stored);
    const options = { rect: [-1, 1, -1, 1], levels: 0.5, tol: 1, method: 'grid', journal };
    const { samples } = await levelCurvesAsync('sqrt(x) + 1/(y + 1)', options);
    const expected = [-1, 0, 1].flatMap((y) => [-1, 0, 1].flatMap((x) => [x, y, Math.sqrt(x) + 1 / (y + 1)]));
    expect([...samples]).toEqual(expected);
    expect(read(journal), 'f was called again').toBe(stored);
  });

  test('a model of a delay equation gives its resolvent', async () => {
    // With a = −1 and b = 1, λ = 0 is a root: a + b/2 + ∫ −b·θ dθ over [−1, 0] vanishes.
    const line = `pseudospectrum ${V1}/system.json --at=-1,1 --rect=-0.5,0.5,-0.5,0.5 --epsilons 0.1 --n 8 --tol 0.05`;
    const { eigenvalues } = JSON.parse(await printed(line));
    expect(eigenvalues).toEqual([{ re: expect.closeTo(0, 6), im: expect.closeTo(0, 6) }]);
  });

  /** Every path through a JSON value, with the type at its end. */
  const shapeOf = (value, path = '') =>
    typeof value === 'object' && value !== null
      ? [
          ...new Set(
            Object.entries(value).flatMap(([key, part]) =>
              shapeOf(part, `${path}/${Array.isArray(value) ? '*' : key}`),
            ),
          ),
        ]
      : [`${path}: ${typeof value}`];

  /** The stored output of a command. Today's has every field of it, and may have more. */
  async function outputs(name, line) {
    const [stored, today] = [readJson(`${V1}/output/${name}.json`), JSON.parse(await printed(line))];
    expect(without(shapeOf(stored), shapeOf(today)), "Users' scripts read these fields").toEqual([]);
    expect(today.version).toBe(1);
    return [stored, today];
  }

  test.each([
    [
      'level',
      'level --f x+y --rect=0,1,0,1 --levels 0.3 --tol 0.5 --method grid --filled --samples',
      (x, y) => x + y - 0.3,
    ],
    ['contour', `contour ${V1}/points.csv --levels 0.3 --mesh`, (x, y) => x + y - 0.3],
    ['chart', `chart ${V1}/system.json --tol 0.05 --n 4`, (a, b) => a + b],
    [
      'pseudospectrum',
      `pseudospectrum ${V1}/matrix.json --rect=0,2,1,3 --epsilons 0.5 --tol 0.02`,
      (x, y) => Math.hypot(x - 1, y - 2) - 0.5,
    ],
  ])('the JSON of %s holds the same curve', async (name, line, residual) => {
    const [stored, today] = await outputs(name, line);
    for (const point of stored.curves[0].points) expect(Math.abs(residual(...point))).toBeLessThan(0.02);
    expect(compareCurves(today, stored, { tol: 0.04 })).toMatchObject({
      pass: true,
      components: { expected: 1 },
    });
  });

  test('the JSON of trace is drawn whole', async () => {
    const [stored] = await outputs('trace', 'trace --f x-y;z --start 0,0,0 --step 1 --bounds=-1,1,-1,1,-1,1');
    const { points } = stored.curves[0];
    const flat = { points: Float64Array.from(points.flat()), dimension: 3, closed: false };
    expect([points[0][0], points.at(-1)[0]].sort()).toEqual([-1, 1]);
    expect(traceToSvg(stored)).toBe(traceToSvg(flat));
  });

  test('the JSON of surface is written whole', async () => {
    const [stored] = await outputs('surface', 'surface --f z --start 0,0,0 --step 1 --bounds=-1,1,-1,1,-1,1');
    const lines = surfaceToObj(stored)
      .split('\n')
      .map((line) => line.split(' '));
    const rows = (mark) => lines.filter(([first]) => first === mark).map((row) => row.slice(1).map(Number));
    expect(rows('v')).toEqual(stored.vertices);
    expect(rows('f')).toEqual(stored.triangles.map((corners) => corners.map((index) => index + 1)));
  });
});

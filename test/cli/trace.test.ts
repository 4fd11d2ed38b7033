import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { traceToSvg } from '../../src/index.js';
import { drawnPoints, groups, texts } from '../figure/svg.js';
import { file, folder, isolevel } from './isolevel.js';

const SADDLE = 'trace --f x^2+y^2-1;z-x*y --start 1,0,0 --step 0.1';
const CROSS = 'trace --f x*y --start 0.5,0 --bounds=-1,1,-1,1 --step 0.2 --skeleton';

async function json(...args) {
  const { stdout, stderr, status } = await isolevel(...args);
  expect([stderr, status]).toEqual(['', 0]);
  return JSON.parse(stdout);
}

async function written(line, name) {
  const { stderr } = await isolevel(line, '--out', join(folder, name));
  expect(stderr).toMatch(/^Wrote .*: \d+ (curve|edge)s?, \d+ evaluations\n$/);
  return readFileSync(join(folder, name), 'latin1');
}

describe('isolevel trace', () => {
  test('writes a closed curve as JSON, however F is given', async () => {
    const result = await json(SADDLE);
    expect(result).toMatchObject({ version: 1, dimension: 3, converged: true, curves: [{ closed: true }] });
    const [{ points }] = result.curves;
    expect(points.length).toBeGreaterThan((2 * Math.PI) / 0.1);
    for (const [x, y, z] of points) expect(Math.hypot(x * x + y * y - 1, z - x * y)).toBeLessThan(0.01);
    const module = file('saddle.mjs', 'export default ([x, y, z]) => [x * x + y * y - 1, z - x * y];');
    for (const f of ['x1^2+x2^2-1 --f x3-x1*x2', '[x^2+y^2-1;z-x*y]', module]) {
      const other = await json(`trace --start 1,0,0 --step 0.1 --f ${f}`);
      expect(other.curves[0].points).toEqual(points.map((point) => point.map((x) => expect.closeTo(x, 9))));
    }
  });

  test('passes on --value, --polish, --bounds and --family', async () => {
    const line = 'trace --f x^2+y^2 --value 4 --start 2,0 --step 0.2 --bounds 0,3,-3,3';
    const [{ points, closed }] = (await json(`${line} --polish`)).curves;
    expect(closed).toBe(false);
    for (const point of points) expect(Math.hypot(...point)).toBeCloseTo(2, 9);
    for (const end of [points[0], points.at(-1)]) expect(end[0]).toBeCloseTo(0, 9);
    expect((await json(`${line} --family V`)).evaluations).toBeGreaterThan((await json(line)).evaluations);
  });

  test('--all finds both ovals of Cassini', async () => {
    const { curves } = await json(
      'trace --f ((x-1)^2+y^2)*((x+1)^2+y^2)-0.5 --all --bounds=-2,2,-1,1 --step 0.05',
    );
    expect(curves.map(({ points }) => Math.sign(points[0][0])).sort()).toEqual([-1, 1]);
  });

  test('--skeleton gives the four arms of a cross', async () => {
    const { points, edges, junctions, branches } = await json(CROSS);
    expect(branches).toMatchObject(Array(4).fill({ closed: false }));
    expect(junctions.map((k) => points[k])).toEqual([[expect.closeTo(0, 1), expect.closeTo(0, 1)]]);
    expect(edges.filter((edge) => edge.includes(junctions[0]))).toHaveLength(4);
  });

  test('warns at the budget', async () => {
    const { stdout, stderr, status } = await isolevel(`${SADDLE} --max-evaluations 30`);
    expect(JSON.parse(stdout)).toMatchObject({
      converged: false,
      evaluations: 30,
      warnings: [{ code: 'budget' }],
    });
    expect([stderr.startsWith('isolevel: warning: '), status]).toEqual([true, 0]);
  });

  test('CSV holds the points of the JSON', async () => {
    const rows = (await json(SADDLE)).curves[0].points.map((point, k) => `curve,0,${k},${point},1`);
    expect(await written(SADDLE, 'a.csv')).toBe(['kind,id,point,x1,x2,x3,version', ...rows, ''].join('\n'));
    const { points, edges } = await json(CROSS);
    const ends = edges.flatMap((edge, id) => edge.map((k) => `edge,${id},${k},${points[k]},1`));
    expect(ends.length).toBeGreaterThan(10);
    expect((await written(CROSS, 'b.csv')).trim().split('\n').slice(1)).toEqual(ends);
  });

  test('draws on the chosen axes, or from a view', async () => {
    const flat = await written(`${SADDLE} --axes z,1 --title Saddle`, 'a.svg');
    expect(['title', 'xlabel', 'ylabel'].flatMap((name) => texts(groups(flat, name)[0]))).toEqual([
      'Saddle',
      'z',
      'x',
    ]);
    expect(await written(`${SADDLE} --view=-10,60`, 'b.svg')).toBe(
      Buffer.from(traceToSvg(await json(SADDLE), { view: [-10, 60] })).toString('latin1'),
    );
  });

  test.each([
    ['trace --f x --step 1', '--start is needed'],
    ['trace --f x --step 1 --all', '--all needs --bounds'],
    ['trace --f x --step 1 --start 1', '--start must be'],
    ['trace --f x --step 0 --start 0,0', '--step must be'],
    ['trace --f a.m --step 1 --start 0,0', 'cannot read a.m'],
    [`${SADDLE} --all`, '--start must be left out'],
    [`${CROSS} --polish`, '--polish must be left out'],
    [`${CROSS} --all`, 'together'],
    [`${SADDLE} --bounds 0,1,0,1`, '--bounds must be'],
    [`${SADDLE} --value 1,2,3`, '--value must be'],
    [`${SADDLE} --family V`, '--family must be'],
    [`${SADDLE} --axes x,x4`, '--axes must be'],
    [`${SADDLE} --axes 0,1`, '--axes must be'],
    [`${SADDLE} --axes x,y --view 0,0`, '--view must be left out'],
    [`${SADDLE} --out a.geojson`, 'ending in .svg, .png, .pdf, .json, .csv or .mat,'],
    ['level --f x --f y --rect 0,1,0,1 --levels 1', '--f is given more than once'],
  ])('refuses %s', async (line, message) => {
    expect(await isolevel(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('traceToSvg', () => {
  const cube = (n) => Array(n).fill([0, 1]);
  const marks = (svg) => groups(svg, 'marks')[0];
  const pixels = (svg) =>
    [...marks(svg).matchAll(/[ML]([\d.]+) ([\d.]+)/g)].map((match) => [+match[1], -match[2]]);
  const strides = (svg) =>
    pixels(svg).flatMap(([x, y], k, all) => (k ? [[x - all[k - 1][0], y - all[k - 1][1]]] : []));

  test('picks two coordinates', () => {
    const result = { dimension: 4, points: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8] };
    const svg = traceToSvg(result, { axes: [3, 'x2'], bounds: cube(4) });
    expect(drawnPoints(svg, marks(svg)).flat()).toEqual([0.4, 0.2, 0.8, 0.6]);
  });

  test('a view is to scale, whatever the shape of the box', () => {
    const result = { dimension: 3, points: [0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1] };
    const drawn = strides(
      traceToSvg(result, {
        view: [60, 30],
        bounds: [
          [0, 1],
          [0, 3],
          [-1, 1],
        ],
      }),
    );
    const root = Math.sqrt(3) / 2;
    expect(drawn.flat().map((part) => part / (2 * drawn[0][0]))).toEqual(
      [0.5, -root / 2, root, 0.25, 0, root].map((part) => expect.closeTo(part, 2)),
    );
  });

  test('a graph is drawn with each edge once', () => {
    const points = [0.5, 0.5, 0, 0, 1, 0, 0.5, 1];
    const svg = traceToSvg({ dimension: 2, points, edges: [0, 1, 0, 2, 3, 0, 1, 2] }, { bounds: cube(2) });
    const side = Math.max(...strides(svg).flat().map(Math.abs));
    const lengths = marks(svg)
      .match(/<path[^>]*>/g)
      .flatMap((path) => strides(`<g class="marks">\n${path}\n</g>`));
    expect(lengths.reduce((sum, stride) => sum + Math.hypot(...stride), 0) / side).toBeCloseTo(
      1.5 + Math.SQRT2,
      2,
    );
  });

  test.each([[[]], [[1, 2, 3]], [[0, 0, 0, 1, 1, 0]], [[0, 0, 0, NaN, 1, 1]]])(
    'draws %j from any side',
    (points) => {
      for (const view of [undefined, [0, 90], [90, 0]]) {
        expect(traceToSvg({ dimension: 3, points }, { view })).not.toMatch(/NaN|Infinity/);
      }
    },
  );

  test.each([
    [null, {}, 'result must be'],
    [{ points: [] }, {}, 'result.dimension'],
    [{ dimension: 3, points: [1, 2] }, {}, 'result.points'],
    [{ dimension: 2, curves: [null] }, {}, 'result.curves[0].points'],
    [{ dimension: 2, points: [1, 2], edges: [0, 1] }, {}, 'result.edges[1]'],
    [{ dimension: 3, points: [] }, { axes: [0, 0] }, 'axes must be'],
    [{ dimension: 3, points: [] }, { view: [0, 91] }, 'view must be'],
    [{ dimension: 3, points: [] }, { bounds: cube(2) }, 'bounds must be'],
    [{ dimension: 3, points: [] }, { zlabel: 1 }, 'zlabel must be'],
    [{ dimension: 3, points: [] }, { rect: [] }, 'rect must be'],
    [{ dimension: 3, points: [] }, { azimuth: 30 }, 'unknown option'],
  ])('refuses %j with %j', (result, options, message) => {
    expect(() => traceToSvg(result, options)).toThrow(message);
  });
});

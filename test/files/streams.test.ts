import { Writable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { expect, test } from 'vitest';
import { streamCurves, toSvg } from '../../src/figure/toSvg.js';
import { wholeSvg } from '../../src/figure/svg/renderSvg.js';
import { svgToPdf } from '../../src/files/svgToPdf.js';
import { writeToStream } from '../../src/files/writeToStream.js';
import { readMat } from '../../src/formats/mat/readMat.js';
import { doubles } from '../../src/formats/mat/values.js';
import { streamMat } from '../../src/formats/mat/writeMat.js';
import { surfaceToStl } from '../../src/index.js';

const PIECE = 'x'.repeat(2 ** 16);

function counted(count) {
  const made = { count: 0 };
  const pieces = (function* () {
    for (; made.count < count; made.count++) yield PIECE;
  })();
  return { made, pieces };
}

test('text is made no faster than a slow reader takes it', async () => {
  const { made, pieces } = counted(20);
  const ahead = [];
  const write = (chunk, _, done) =>
    setImmediate(() => {
      ahead.push(made.count - ahead.length);
      done();
    });
  await writeToStream(new Writable({ write, highWaterMark: 1024 }), pieces);
  expect(ahead).toEqual(Array(20).fill(0));
});

test('no more is made once the reader has left', async () => {
  const { made, pieces } = counted(20);
  await writeToStream(new Writable({ write: (chunk, _, done) => done(new Error('gone')) }), pieces);
  expect(made.count).toBe(0);
});

test('a large MAT variable comes plain and in pieces, and reads back like a compressed one', () => {
  const count = 300_000;
  const values = Array.from({ length: count }, (_, k) => k / 3);
  const elements = Array.from({ length: 20_000 }, (_, k) => doubles([1, 1], [k]));
  const variables = new Map([
    ['a', doubles([1, count], values)],
    ['small', doubles([1, 2], [1, 2])],
    ['c', { kind: 'cell', dims: [1, elements.length], elements }],
  ]);
  const pieces = [...streamMat(variables, 1000)];
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(1.1 * 2 ** 20);
  const read = readMat(Buffer.concat(pieces), 'a.mat');
  expect(read.get('a').re.join()).toBe(values.join());
  expect(read.get('small')).toEqual(variables.get('small'));
  expect(read.get('c').elements.map(({ re }) => re[0])).toEqual(elements.map((_, k) => k));
});

test('the lines of an SVG are made only when they are reached', () => {
  const curves = [0, 1].map((level) => ({ level, closed: false, points: Float64Array.of(0, 0, 1, 1, 2, 0) }));
  const options = { rect: [0, 2, 0, 1] };
  const pieces = streamCurves(curves, options);
  curves[1].points[3] = 0.5;
  expect([...pieces].join('')).toBe(toSvg(curves, options));
});

test('a figure that is wanted as one text is refused past the limit', () => {
  expect(() => wholeSvg(counted(Infinity).pieces)).toThrow(/passes 250 MB/);
});

test('a PDF that would fill the heap is refused', () => {
  const steps = 'L1 2'.repeat(getHeapStatistics().heap_size_limit / 900);
  expect(() => svgToPdf(`<svg viewBox="0 0 9 9"><path d="M0 0${steps}"/></svg>`)).toThrow(
    /a PDF has memory for/,
  );
});

test('an STL file of several pieces has every facet in its place', () => {
  const count = 2049;
  const vertices = Array.from({ length: count }, (_, k) => [k, 0, 0, k, 1, 0, k, 0, 1]).flat();
  const triangles = Array.from({ length: 3 * count }, (_, k) => k);
  const file = Buffer.from(surfaceToStl({ dimension: 3, vertices, triangles }));
  expect(file.length).toBe(84 + 50 * count);
  const firstXs = Array.from({ length: count }, (_, k) => file.readFloatLE(84 + 50 * k + 12));
  expect(firstXs).toEqual(firstXs.map((_, k) => k));
});

import { expect, test } from 'vitest';
import { figureShapes } from '../../src/files/data/figureShapes.js';
import { doubles } from '../../src/formats/mat/values.js';
import { treeOfObjects } from '../../src/formats/results/figureObjects.js';
import { treeOfStructs } from '../../src/formats/results/figureTree.js';

const text = (value) => ({ kind: 'char', dims: [1, value.length], text: value });
const row = (...values) => doubles([1, values.length], values);
const structs = (fields, elements) => ({ kind: 'struct', dims: [1, elements.length], fields, elements });
const RAMP = {
  XData: row(0, 4),
  YData: row(0, 1),
  ZData: doubles([2, 2], [0, 0, 1, 1]),
  LevelList: row(0.25),
};
const pointsOf = (curves) => curves?.map(({ points }) => [...points]);

test('a tree of structs gives its axes in reading order, without legends or arrows', () => {
  const nodes = (...list) =>
    structs(
      ['type', 'properties', 'children'],
      list.map(([type, own, ...children]) => [
        text(type),
        structs(Object.keys(own), [Object.values(own)]),
        nodes(...children),
      ]),
    );
  const line = ['line', { XData: row(1, 2, 3, 4), YData: row(5, 6, NaN, 8) }];
  const tree = nodes([
    'figure',
    {},
    [
      'axes',
      { Position: row(0.6, 0.1, 0.3, 0.8) },
      ['specgraph.contourgroup', { ...RAMP, Fill: text('on') }],
      ['specgraph.quivergroup', {}, line],
    ],
    ['axes', { Position: row(0.1, 0.1, 0.3, 0.8) }, line],
    ['axes', { Tag: text('legend') }, line],
  ]);
  expect(
    figureShapes(treeOfStructs(tree)).map(({ curves, lines }) => [pointsOf(curves), pointsOf(lines)]),
  ).toEqual([
    [
      undefined,
      [
        [1, 5, 2, 6],
        [4, 8],
      ],
    ],
    [[[1, 1, 1, 0]], undefined],
  ]);
});

test('so does a store of objects, and a damaged one is refused', () => {
  const names = [
    ...[
      'matlab.ui',
      'Figure',
      'matlab.graphics.axis',
      'Axes',
      'matlab.graphics.chart.primitive',
      'Contour',
      'SerializableChildren',
    ],
    ...Object.keys(RAMP).map((name) => `${name}_I`),
  ].join('\0');
  const bytesOf = (words) => [...new Uint8Array(Uint32Array.from(words).buffer)];
  const tables = [
    [...Buffer.from(names.padEnd(8 * Math.ceil((names.length + 1) / 8), '\0'))],
    bytesOf([0, 0, 0, 0, 1, 2, 0, 0, 3, 4, 0, 0, 5, 6, 0, 0]),
    [],
    bytesOf([0, 1, 2, 3].flatMap((k) => [k, 0, 0, 0, k, 0])),
    bytesOf([0, 0, 1, 7, 1, 0, 1, 7, 1, 1, 4, ...[0, 1, 2, 3].flatMap((k) => [8 + k, 1, 2 + k]), 0]),
  ];
  const offsets = tables.map((_, k) => 40 + tables.slice(0, k + 1).flat().length);
  const index = [...bytesOf([4, 11, ...offsets, 0, 0, 0]), ...tables.flat()];
  const reference = (object) => row(0xdd000000, 2, 1, 1, object, object);
  const store = (bytes) => ({
    kind: 'cell',
    elements: [row(...bytes), row(), reference(2), reference(3), ...Object.values(RAMP)],
  });
  expect(pointsOf(figureShapes(treeOfObjects(store(index)))[0].curves)).toEqual([[1, 1, 1, 0]]);
  expect(() => treeOfObjects(store(index.slice(0, 100)))).toThrow(/damaged/);
});

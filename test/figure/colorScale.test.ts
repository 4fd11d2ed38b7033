import { expect, test } from 'vitest';
import { toSvg } from '../../src/figure/toSvg.js';
import { attribute, groups } from './svg.js';

const lines = (levels) => levels.map((level, y) => ({ level, points: [0, y, 1, y], closed: false }));
const LOG = { colorbar: true, colorScale: 'log', colormap: 'gray' };
const strokes = (svg) => groups(svg, 'level').map((level) => attribute(level, 'stroke'));

test('on a log scale, the geometric mean has the middle colour', () => {
  expect(strokes(toSvg(lines([1, 16, 256]), LOG))).toEqual(['#000000', '#808080', '#ffffff']);
});

test.each([[[]], [[1e-3]]])('a log bar is drawn for the levels %j', (levels) => {
  expect(toSvg(lines(levels), LOG)).not.toMatch(/NaN|Infinity/);
});

test('a log scale refuses what is not positive', () => {
  expect(() => toSvg(lines([0, 1]), LOG)).toThrow('each level must be positive');
  expect(() => toSvg(lines([1]), { ...LOG, clim: [0, 1] })).toThrow('clim must be positive');
});

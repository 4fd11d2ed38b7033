import { expect, test } from 'vitest';
import { readNumbers } from '../../../src/formats/table/readNumbers.js';

test.each([
  ['   1.0000000e+00  -2.5000000e-01\n   NaN   Inf\n', 2, 2, [1, -0.25, NaN, Infinity], []],
  ['title\nx,y,z\n1,2,3\n', 1, 3, [1, 2, 3], []],
  ['1\n2\n3', 3, 1, [1, 2, 3], []],
  ['7', 1, 1, [7], []],
  [',1\n,\n,2', 2, 2, [NaN, 1, NaN, 2], ['empty-column', 'empty-row']],
  ['y\\x,1,2\n3,4,5', 2, 3, [NaN, 1, 2, 3, 4, 5], ['csv-layout']],
])('%j is a plain matrix', (text, rows, columns, values, codes) => {
  const matrix = readNumbers(Buffer.from(text), 'a.txt');
  expect([matrix.rows, matrix.columns, [...matrix.values]]).toEqual([rows, columns, values]);
  expect(matrix.warnings.map(({ code }) => code)).toEqual(codes);
});

test('a short row is refused', () => {
  expect(() => readNumbers(Buffer.from('1\n2 3\n4 5'), 'a.txt')).toThrow('a.txt: line 2 has 2 cells');
});

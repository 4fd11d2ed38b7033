import { expect, test } from 'vitest';
import { readCsvGrid } from '../../src/formats/readCsvGrid.js';

function read(content, options = {}) {
  const { x, y, z, warnings } = readCsvGrid('a.csv', Buffer.from(content), options);
  return { x: [...x], y: [...y], z: [...z], warnings: warnings.map(({ code }) => code) };
}

test.each([
  '5,1.5,3\n4,NaN,-Inf',
  '\ufeff"5", 1.5 ,3,\r\n\r\n4,,-inf,\r\n,,,\r\n',
  'sep=;\n# note\n5;1.5;3\r4;#N/A;−Inf',
  '5\t1.5\t3\n4\t\t-Inf\n',
  '   5.0e+00   1.5   3\n   4   nan   -Inf \n',
  Buffer.from('\ufeff5,1.5,3\n4,NA,-Inf', 'utf16le'),
])('a bare matrix, spelling %#', (content) => {
  expect(read(content)).toEqual({ x: [1, 2, 3], y: [1, 2], z: [5, 1.5, 3, 4, NaN, -Infinity], warnings: [] });
});

test.each([
  ['y\\x', {}, []],
  ['', {}, ['csv-layout']],
  ['0', { axes: true }, []],
])('axes under the corner "%s"', (corner, options, warnings) => {
  expect(read(`${corner},0,2\n9,1,2\n8,3,4`, options)).toEqual({
    x: [0, 2],
    y: [9, 8],
    z: [1, 2, 3, 4],
    warnings,
  });
});

test('a bare matrix that may have axes gets a warning, unless the layout is given', () => {
  expect(read('0,1,2\n9,1,2\n8,3,4').warnings).toEqual(['csv-layout']);
  expect(read('0,1,2\n9,1,2\n8,3,4', { axes: false }).warnings).toEqual([]);
});

test('decimal commas are read on request', () => {
  expect(read('1,5;2\n3;4,25', { decimalComma: true }).z).toEqual([1.5, 2, 3, 4.25]);
});

test.each([
  ['', 'no data'],
  ['1,2\n#DIV/0!,3\n4,5', 'line 2, column 1 is "#DIV/0!"'],
  ['about 1,2,3\n4,5,6\n7,8,9', 'line 1, column 1 is "about 1"'],
  ['1,2,3', 'at least 2 rows'],
  ['1,2\n\n3', 'line 3 has'],
  ['1,2\n3,0x10', 'line 2, column 2 is "0x10", not a number'],
  ['a,b\n1,2\n3,4', 'line 1, column 2 is "b"'],
  ['1,5;2\n3;4', '--decimal-comma'],
  ['NaN,1,2\n1,5,6\n2,7,8', 'ambiguous'],
  [',1,1\n1,5,6\n2,7,8', 'ambiguous'],
  ['y,1,1\n1,5,6\n2,7,8', 'x must rise or fall'],
  ['1,"2\n3,4', 'not valid CSV'],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

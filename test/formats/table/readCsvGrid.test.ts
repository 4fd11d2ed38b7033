import { expect, test } from 'vitest';
import { readCsvGrid } from '../../../src/formats/table/readCsvGrid.js';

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
  ['y,0,b,2\n1,2,3,4\n3,4,5,6', 'line 1 holds both numbers and the text "b"'],
  ['1,500;2\n3;4', '--decimal-comma'],
  ['NaN,1,2\n1,5,6\n2,7,8', 'ambiguous'],
  [',1,1\n1,5,6\n2,7,8', 'ambiguous'],
  ['y,1,1\n1,5,6\n2,7,8', 'x must rise or fall'],
  ['1,"2\n3,4', 'not valid CSV'],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

const GRID = { x: [0, 2], y: [8, 9], z: [1.5, 2, 3, NaN] };

test.each([
  ['x,y,z\n0,8,1.5\n2,9,\n2,8,2\n0,9,3\n', {}, []],
  ['Run 7\n,,\nT,Y (m),X (m)\n-,-,-\n1.5,8,0\n2,8,2\n,,\n3,9,0\nNA,9,2\n', {}, []],
  ['"","x","y","z",note\n"1",0,8,1.5,ok\n"2",2,8,2,"a, b"\n"3",0,9,3,\n"4",2,9,NA,ok\n', {}, []],
  ['"a\nb";c;d\n0;8;1,5\n2;8;2\n0;9;3\n2;9;NaN\n', {}, []],
  ['x,y,note,T\n0,8,ok,1.5\n2,8,,2\n0,9,ok,3\n2,9,lost,\n', {}, []],
  ['0 8 1.5\n2 8 2\n\n0 9 3\n2 9 NaN\n', {}, ['csv-layout']],
  ['a,b,c,°C\n7,0,8,1.5\n7,2,8,2\n7,0,9,3\n7,2,9,NaN', { columns: ['b', '3', '°C'] }, []],
  ['Run 7 of 9 today\ny\\x 0 2\n8 1.5 2\n9 3 NaN', {}, ['skipped-line']],
  ['1 2 3 4\ny\\x,0,2\n8,1.5,2\n,,\n9,3,NaN', { skipLines: 1 }, []],
  ['   0 2\n8 1.5 2\n9 3 NaN', {}, ['short-row', 'csv-layout']],
  [',y,0,2\n,8,１．５,2\n,9,3,', {}, ['cut-short', 'empty-column']],
])('the same grid from %j', (text, options, warnings) => {
  expect(read(text, options)).toEqual({ ...GRID, warnings });
});

test('names in Windows-1252 can be asked for', () => {
  const bytes = Buffer.from('a;b;c;\x80\n0;8;;1,5\n2;8;1;2\n0;9;;3\n2;9;;\n', 'latin1');
  expect(read(bytes, { columns: ['a', 'b', '€'] })).toMatchObject(GRID);
});

test.each([
  ['1,234;2\n3;4', { decimalComma: true }, 1.234, []],
  ['1,234;2\n3;4', { decimalComma: false }, 1234, []],
  ['1,234;2\n3;0,5', {}, 1.234, []],
  ['1.234;2\n3;4', {}, 1.234, ['decimal-mark']],
  ['1.234;2\n3;1.000,5', {}, 1234, []],
  ['"1,234.5",2\n3,4', {}, 1234.5, []],
  ["1'234.5;2\n3;4", {}, 1234.5, []],
  ['"1,5",2\n3,4\n5,6', { decimalComma: true }, 1.5, []],
  ['1,5 2\n3 4,5', { decimalComma: true }, 1.5, []],
  ['1.5D+02 2\n3\t4', {}, 150, []],
])('%j with %j starts with %d', (text, options, first, warnings) => {
  const grid = read(text, options);
  expect([grid.z[0], grid.warnings]).toEqual([first, warnings]);
});

test('a row of empty cells is holes or is dropped', () => {
  const text = '5,2\n,\n3,4';
  expect(read(text)).toMatchObject({ z: [5, 2, NaN, NaN, 3, 4], warnings: ['empty-row'] });
  expect(read(text, { skipEmptyRows: true })).toMatchObject({ z: [5, 2, 3, 4], warnings: [] });
});

test.each([
  ['x,y,T,p\n0,0,1,1', '--columns 1,2,N'],
  ['x,y\n0,0\n1,0', 'three columns'],
  ['0,0,1,1\n1,0,1,1\n0,1,1,1\n1,1,1,1', '--columns'],
  [',a,b,c,d\n0,5,6,7,8\n1,5,6,7,8', 'number the rows'],
  ['1,5;2\n3;4.5', 'line 2, column 2 is "4.5"'],
  ['1,5 2,5\n3,5 4,5', '--decimal-comma'],
  ['1 234\t2 345\n3 456\t4 567', 'line 1, column 1 is "1 234"'],
  ['1;2;3\n4,5,6\n7,8,9\n1,1,1', 'line 1, column 1'],
  ['1,2\n3,4\0\0', 'line 2 holds a zero byte'],
  [`${'1,'.repeat(10_000)}1\n${'1,1\n'.repeat(5000)}`, 'limit of 50000000 cells'],
])('refuses table %#', (content, message) => expect(() => read(content)).toThrow(message));

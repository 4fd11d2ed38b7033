import { expect, test } from 'vitest';
import { readCsvGrid } from '../../../src/formats/table/readCsvGrid.js';

function read(content, options = {}) {
  const { x, y, z, labels, warnings } = readCsvGrid('a.csv', Buffer.from(content), options);
  return { x: [...x], y: [...y], z: [...z], labels, warnings: warnings.map(({ message }) => message) };
}

const AXES = { axes: true };
const under = (header, delimiter = ',') => `${header}\n${'10,2,3\n20,4,5\n'.replaceAll(',', delimiter)}`;
const BODY = { y: [10, 20], z: [2, 3, 4, 5], warnings: [] };

test.each([
  [under('Temp \\ Speed,1000 rpm,2000 rpm'), {}, [1000, 2000], { x: 'Speed (rpm)', y: 'Temp' }],
  [under('Run 7\nDepth,T = -5,T=2e1\nm,K,K'), {}, [-5, 20], { x: 'T', y: 'Depth' }],
  [under('y,x=1,x=3'), {}, [1, 3], { x: 'x', y: 'y' }],
  [under('Run\n,5%,10%'), {}, [5, 10], { x: '%' }],
  [under('d;CO2=0,5 m2;CO2=1 000,5 m2', ';'), {}, [0.5, 1000.5], { x: 'CO2 (m2)' }],
  [under('T=20 T=30', ' '), {}, [20, 30], { x: 'T' }],
  [under('Depth,Day 1,Day 8'), AXES, [1, 8], { x: 'Day' }],
  [under('y\\x;1 000;2 000', ';'), {}, [1000, 2000], { x: 'x', y: 'y' }],
  [under('Wear\n0,7,8'), AXES, [7, 8], {}],
  [under(',Speed,Speed\nT\\v,7,8'), AXES, [7, 8], { x: 'v', y: 'T' }],
  [under('a,b,c\n0,7,8'), { ...AXES, skipLines: 1 }, [7, 8], {}],
])('x is read from %j', (text, options, x, labels) => {
  expect(read(text, options)).toMatchObject({ ...BODY, x, labels });
});

test.each([
  [under('Depth,Jan,Feb'), /line 1 has "Jan" as value 1 of x.*--skip-lines 1 if line 2/],
  [under('Title\nDepth,500 m,1 km'), /line 2 has "1 km" as value 2 of x.*"500 m".*--skip-lines 2/],
  [under('V1,V2,V3'), /starts with "V1"/],
  [under('d,T-20,T-30'), /"T-20"/],
  [under('d,10:00,11:00'), /"10:00"/],
  [under('d,2 m,2 m'), /x must rise or fall throughout, but line 1/],
  [under('d;1,000 rpm;2,000 rpm', ';'), /decimals or thousands/],
  ['d,1 m,2 m\n1,2,3\n2,2,3\n2,2,3', /y must rise or fall throughout, but line 4/],
])('the axes of %j are refused', (text, message) => expect(() => read(text, AXES)).toThrow(message));

test.each([under('Depth (m) Jan Feb\n0 7 8', ' '), under('Depth,Jan,Feb\ntop,7,8')])(
  'what may be a header of %j is not skipped in silence',
  (text) => expect(read(text, AXES).warnings).toEqual([expect.stringMatching(/line 1 was skipped/)]),
);

test('under a header, a bare matrix is pointed to --axes only if that works', () => {
  const [months, days] = ['d,Jan,Feb,Mar', 'd,t1,t2,t4'].map((header) => `${header}\n1,2,3,4\n5,6,7,8`);
  expect(read(months).warnings[0]).toMatch(/--columns/);
  expect(read(months).warnings[0]).not.toMatch(/--axes/);
  expect(read(days).warnings[0]).toMatch(/--columns.*--axes/);
  expect(read(days, AXES)).toMatchObject({ x: [1, 2, 4], y: [1, 5], warnings: [] });
});

// z = x + y, with y listed first.
const ROWS = ['40,1,41', '40,2,42', '50,1,51', '50,2,52'];
const GRID = { x: [1, 2], y: [40, 50], z: [41, 42, 51, 52], warnings: [] };
const table = (header, spell: (row: string, j: number) => string = (row) => row) =>
  [header, ...ROWS.map(spell)].join('\n');

test.each([
  table('Latitude,Longitude,Temp'),
  table('LAT (°),lng_deg,z'),
  table('decimalLatitude,decimalLongitude,Y'),
  table('Northing [m],Easting/m,Elevation'),
  table('north,east,h'),
  table('lat,long,east_wind'),
  table('y,x,latitude'),
  table('Point,Northing,Easting,h', (row, j) => `${7 * j},${row}`),
  table('Messung,y,x,h', (row, j) => `${j + 1},${row}`),
  table(',y,x,h', (row, j) => `${j},${row}`),
  table('y,x,h,ID', (row, j) => `${row},${7 * j}`),
])('the columns of %j are told by their names', (text) => expect(read(text)).toMatchObject(GRID));

test.each([
  table('y,x,NO,CO', (row, j) => `${row},${j}`),
  table('T,y,x,h', (row, j) => `${2 * j},${row}`),
  table('y,x,id'),
  table('lat,lon,lat_error'),
])('%j needs --columns', (text) => expect(() => read(text)).toThrow('pass --columns'));

test('--columns ignores case where it can, and lists the names', () => {
  expect(read(table('Load,Speed,Wear'), { columns: ['speed', 'LOAD', 'wear'] })).toMatchObject({
    ...GRID,
    labels: { x: 'Speed', y: 'Load', z: 'Wear' },
  });
  expect(read(table('t,T,u'), { columns: ['T', 't', 'U'] })).toMatchObject(GRID);
  expect(() => read(table('ab,AB,u'), { columns: ['Ab', '1', 'u'] })).toThrow('("ab", "AB", "u")');
});

test('blanks group thousands between semicolons, and are named as the fault elsewhere', () => {
  const text = '512 040,31;-5 403 254,5\n1 234;2\u2009000';
  expect(read(text)).toMatchObject({ z: [512040.31, -5403254.5, 1234, 2000], warnings: [] });
  expect(() => read(text.replaceAll(';', '\t'))).toThrow('blanks may group thousands only between');
  expect(() => read('51 20,3;1\n2;3')).toThrow('may only group thousands');
});

test('empty values of scattered points are counted, and NaN is not', () => {
  const warnings = (hole) =>
    readCsvGrid('a', Buffer.from(`x,y,z\n0,0,NaN\n5,1,${hole}\n2,7,1\n3,3,${hole}\n9,4,2\n`)).warnings;
  expect(warnings('')).toEqual([
    { code: 'empty-row', message: expect.stringContaining('2 points, the first at line 3') },
  ]);
  expect(warnings('NaN')).toEqual([]);
});

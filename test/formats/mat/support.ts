import { readFileSync } from 'node:fs';
import { doubles } from '../../../src/formats/mat/values.js';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}.mat`, import.meta.url));
export const char = (text, dims = [1, text.length]) => ({ kind: 'char', dims, text });
export const scalar = (value) => doubles([1, 1], [value]);
export const struct = (fields, elements) => ({
  kind: 'struct',
  dims: [1, elements.length],
  fields,
  elements,
});
export const matrix = (rows) =>
  doubles(
    [rows.length, rows[0].length],
    rows[0].flatMap((_, j) => rows.map((row) => row[j])),
  );

const sp = {
  kind: 'sparse',
  class: 'double',
  dims: [2, 3],
  columnStarts: Int32Array.of(0, 1, 2, 2),
  rowIndices: Int32Array.of(1, 0),
  re: Float64Array.of(-1, 2.5),
};
export const SPARSE_MASK = { ...sp, class: 'logical', re: Float64Array.of(1, 1) };

/** What the scripts in fixtures/ save. */
export const SAVED = {
  ...Object.fromEntries(
    'double single int8 uint8 int16 uint16 int32 uint32 int64 uint64'
      .split(' ')
      .map((name) => [`m_${name}`, { ...doubles([2, 3], [1, 4, 2, 5, 3, 127]), class: name }]),
  ),
  z: { ...doubles([1, 2], [1, -0]), im: Float64Array.of(2, -3.5) },
  cube: doubles(
    [2, 3, 2],
    Array.from({ length: 12 }, (_, k) => k + 1),
  ),
  odd: doubles([1, 3], [NaN, Infinity, -Infinity]),
  none: doubles([0, 3], []),
  mask: { kind: 'logical', dims: [2, 3], data: Uint8Array.of(0, 1, 0, 1, 1, 1) },
  word: char('héllo ε'),
  rows: char('adbecf', [2, 3]),
  sp,
  spz: { ...sp, im: Float64Array.of(-2, 5) },
  s: struct(['b', 'a'], [[scalar(1), struct(['t'], [[char('in')]])]]),
  list: struct(['v'], [[scalar(1)], [scalar(2)]]),
  c: { kind: 'cell', dims: [1, 2], elements: [scalar(1), char('two')] },
};

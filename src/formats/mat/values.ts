// What the readers of both versions and the writer do alike with values.
import { endianness } from 'node:os';
import type { Fail } from './Budget.js';
import { ARRAY_OF } from './codes.js';
import type { MatChar, MatNumeric, MatSparse, MatUnsupported, MatValue, NumericClass } from './MatValue.js';

export const IS_HOST_LITTLE_ENDIAN = endianness() === 'LE';

export const countOf = (dims: number[]): number => (dims.includes(0) ? 0 : dims.reduce((a, b) => a * b, 1));

export const unsupported = (what: string): MatUnsupported => ({ kind: 'unsupported', what });

export const INEXACT = unsupported('an array of 64-bit integers that doubles would round');

export function doubles(dims: number[], re: ArrayLike<number>): MatNumeric {
  return { kind: 'numeric', class: 'double', dims, re: Float64Array.from(re) };
}

/** The text of one row, or a list of the texts of several. */
export function plainText({ dims: [rows], text }: MatChar): string | string[] {
  if (rows <= 1) return text;
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: text.length / rows }, (__, column) => text[column * rows + row]).join(''),
  );
}

/** "3×4 complex double", or what an unsupported value is. */
export function summaryOf(value: MatValue): string {
  if (value.kind === 'unsupported') return value.what;
  const size = value.dims.join('×');
  if (value.kind !== 'numeric' && value.kind !== 'sparse') return `${size} ${value.kind}`;
  return `${size} ${value.kind === 'sparse' ? 'sparse ' : ''}${value.im ? 'complex ' : ''}${value.class}`;
}

export function swapBytes(bytes: Uint8Array, width: number): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (width === 2) buffer.swap16();
  if (width === 4) buffer.swap32();
  if (width === 8) buffer.swap64();
}

/** Stored numbers as doubles, or undefined if that would change one. */
export function decodeNumbers(
  bytes: Uint8Array,
  type: NumericClass,
  little: boolean,
): Float64Array | undefined {
  // A copy is aligned, and ours to swap.
  const copy = new Uint8Array(bytes);
  if (little !== IS_HOST_LITTLE_ENDIAN) swapBytes(copy, ARRAY_OF[type].BYTES_PER_ELEMENT);
  const stored = new ARRAY_OF[type](copy.buffer);
  if (stored instanceof Float64Array) return stored;
  if (!(stored instanceof BigInt64Array || stored instanceof BigUint64Array)) return new Float64Array(stored);
  const values = new Float64Array(stored.length);
  for (let k = 0; k < values.length; k++) {
    values[k] = Number(stored[k]);
    if (!Number.isSafeInteger(values[k]) && BigInt(values[k]) !== stored[k]) return undefined;
  }
  return values;
}

export function truthOf(values: Float64Array): Uint8Array {
  const data = new Uint8Array(values.length);
  for (let k = 0; k < data.length; k++) data[k] = values[k] === 0 ? 0 : 1;
  return data;
}

export function textOf(units: Float64Array): string {
  const bytes = new Uint8Array(new Uint16Array(units).buffer);
  if (!IS_HOST_LITTLE_ENDIAN) swapBytes(bytes, 2);
  // Unlike TextDecoder, this keeps the lone surrogates of interleaved rows.
  return Buffer.from(bytes.buffer).toString('utf16le');
}

type SparseParts = Omit<MatSparse, 'kind' | 'columnStarts' | 'rowIndices'> &
  Record<'columnStarts' | 'rowIndices', Float64Array | Int32Array>;

/** Checks the indices, and drops the room that was reserved beyond the last entry. */
export function sparseOf(parts: SparseParts, fail: Fail): MatSparse {
  const { dims, columnStarts, rowIndices, re, im } = parts;
  const [rows, columns] = dims;
  if (dims.length !== 2 || columnStarts.length !== columns + 1 || columnStarts[0] !== 0) {
    fail(`the column starts do not fit a sparse matrix of size ${dims.join('×')}`);
  }
  const stored = Math.min(rowIndices.length, re.length, (im ?? re).length);
  for (let j = 0; j < columns; j++) {
    const [start, end] = [columnStarts[j], columnStarts[j + 1]];
    if (!(Number.isInteger(end) && end >= start && end <= stored)) {
      fail(`column ${j + 1} of a sparse matrix runs from entry ${start} to ${end}, of ${stored}`);
    }
    for (let k = start; k < end; k++) {
      const row = rowIndices[k];
      if (Number.isInteger(row) && row >= 0 && row < rows) continue;
      fail(`a sparse matrix of ${rows} rows has an entry in row ${row + 1}`);
    }
  }
  const count = columnStarts[columns];
  return {
    kind: 'sparse',
    class: parts.class,
    dims,
    columnStarts: new Int32Array(columnStarts),
    rowIndices: new Int32Array(rowIndices.subarray(0, count)),
    re: re.subarray(0, count),
    ...(im && { im: im.subarray(0, count) }),
  };
}

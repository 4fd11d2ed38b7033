import { badArgument, IsolevelError, isList } from './errors.js';

/** What is used of a mathjs Matrix. It is recognised by shape, since importing mathjs takes a second. */
interface MathjsMatrix {
  size(): number[];
  toArray(): unknown[];
}

export type VectorLike = ArrayLike<number> | MathjsMatrix;
export type MatrixLike = ArrayLike<ArrayLike<number>> | MathjsMatrix;

/** Real numbers in row order. `values` may be the caller's own array, so it is never written to. */
export interface RealMatrix {
  rows: number;
  columns: number;
  values: Float64Array;
}

/** 10000 × 10000, which is 800 MB of doubles. */
const MAX_ENTRIES = 100_000_000;

function isMathjsMatrix(value: unknown): value is MathjsMatrix {
  const matrix = value as Partial<MathjsMatrix> | null | undefined;
  return typeof matrix?.size === 'function' && typeof matrix.toArray === 'function';
}

/** An array, a typed array or a mathjs Matrix, whatever it holds. */
export function isMatrixLike(value: unknown): boolean {
  return isList(value) || isMathjsMatrix(value);
}

export function isVector({ rows, columns }: RealMatrix): boolean {
  return rows === 1 || columns === 1;
}

export function sizeText({ rows, columns }: Omit<RealMatrix, 'values'>): string {
  return `${rows}×${columns}`;
}

export function checkMatrixSize(name: string, rows: number, columns: number, limit = MAX_ENTRIES): void {
  if (rows * columns <= limit) return;
  const size = sizeText({ rows, columns });
  throw new IsolevelError('too-large', `${name} is ${size}; the limit is ${limit} entries`);
}

function copyRow(name: string, row: ArrayLike<unknown>, values: Float64Array, offset: number): void {
  if (row instanceof Float64Array || row instanceof Float32Array) return values.set(row, offset);
  for (let i = 0; i < row.length; i++) {
    const entry = row[i];
    if (typeof entry === 'number') values[offset + i] = entry;
    // Logical masks and 64-bit integers are numbers in MATLAB too.
    else if (typeof entry === 'boolean' || typeof entry === 'bigint') values[offset + i] = Number(entry);
    else throw badArgument(`${name}[${i}]`, 'a real number', entry);
  }
}

/** Reads a list of rows or a mathjs Matrix. A flat list is one row, and a number is 1×1. */
export function readMatrix(name: string, value: unknown): RealMatrix {
  if (typeof value === 'number') return { rows: 1, columns: 1, values: Float64Array.of(value) };
  if (isMathjsMatrix(value)) {
    const [rows, columns = 1] = value.size();
    checkMatrixSize(name, rows, columns);
    value = value.toArray();
  }
  if (!isList(value)) throw badArgument(name, 'an array, a typed array or a mathjs matrix', value);

  const first = value[0];
  const [rows, columns] = isList(first) ? [value.length, first.length] : [1, value.length];
  checkMatrixSize(name, rows, columns);
  if (value instanceof Float64Array) return { rows, columns, values: value };
  const values = new Float64Array(rows * columns);
  if (!isList(first)) {
    copyRow(name, value, values, 0);
    return { rows, columns, values };
  }
  for (let j = 0; j < rows; j++) {
    const row = value[j];
    if (!isList(row) || row.length !== columns) {
      throw badArgument(`${name}[${j}]`, `a row of ${columns} numbers like ${name}[0]`, row);
    }
    copyRow(`${name}[${j}]`, row, values, j * columns);
  }
  return { rows, columns, values };
}

/** Reads a flat list, or a matrix of one row or one column. */
export function readVector(name: string, value: unknown): Float64Array {
  const matrix = readMatrix(name, value);
  if (isVector(matrix)) return matrix.values;
  throw new IsolevelError('bad-argument', `${name} must be a vector, but is a ${sizeText(matrix)} matrix`);
}

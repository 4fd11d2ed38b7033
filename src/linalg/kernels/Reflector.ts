import type { Entries } from '../Matrix.js';
import { OPERATIONS } from './entrywise.js';
import { BYTES, type Kernels, workspace } from './kernels.js';

/**
 * A matrix of m×n in the kernels' memory, on which Householder reflections I − vv* act from either side.
 * It is valid until the next use of the kernels.
 */
export class Reflector {
  /** Entry (i, j) is at `j * stride + i`. */
  readonly re: Float64Array;
  readonly im: Float64Array | undefined;
  /** Each column is followed by a zero, so that the kernels can always take rows in pairs. */
  readonly stride: number;
  private readonly kernels: Kernels;
  /** Where two vectors lie, after the matrix. */
  private readonly v: number;
  private readonly w: number;
  private readonly apart: number;
  /** Where matrices pass on their way in and out, after all else. */
  private readonly passage: number;
  private readonly space: Float64Array;

  constructor(
    readonly m: number,
    readonly n: number,
    isComplex: boolean,
  ) {
    this.stride = m + 1;
    this.v = this.stride * n;
    this.w = this.v + Math.max(m, n) + 1;
    const length = 2 * this.w - this.v;
    this.passage = isComplex ? 2 * length : length;
    const { kernels, space } = workspace(this.passage + m * n + 4);
    this.kernels = kernels;
    this.space = space;
    this.re = space.subarray(0, length).fill(0);
    this.im = isComplex ? space.subarray(length, 2 * length).fill(0) : undefined;
    this.apart = isComplex ? BYTES * length : 0;
  }

  /** Takes the entries, which are in column order, or else `byRows`. */
  load({ re, im }: Entries, byRows: boolean): void {
    const { kernels, m, n } = this;
    for (const [k, part] of (im ? [re, im] : [re]).entries()) {
      const [from, to] = [BYTES * this.passage, k * this.apart];
      this.space.set(part, this.passage);
      if (byRows) kernels.transpose(n, m, from, BYTES * n, to, BYTES * this.stride);
      else kernels.copy(m, n, from, BYTES * m, to, BYTES * this.stride);
    }
  }

  /** Gives the entries back, row by row. */
  store({ re, im }: Entries): void {
    const { kernels, m, n, passage } = this;
    for (const [k, part] of (im ? [re, im] : [re]).entries()) {
      kernels.transpose(m, n, k * this.apart, BYTES * this.stride, BYTES * passage, BYTES * n);
      part.set(this.space.subarray(passage, passage + m * n));
    }
  }

  /** The largest real or imaginary part, or NaN. */
  largest(): number {
    return this.kernels.largest(this.passage, 0);
  }

  divide(unit: number): void {
    const divisor = this.passage + 2;
    this.space.fill(unit, divisor, divisor + 2);
    this.kernels.combine(OPERATIONS.indexOf('/'), this.passage, 0, 2 * BYTES, BYTES * divisor, 0, 0);
  }

  /** Clears column j below row i by a reflection from the left. Returns the number of rows that it changes. */
  clearColumn(i: number, j: number): number {
    const count = this.choose(j * this.stride + i, 1, this.m - i, 1);
    this.fromLeft(i, j + 1, count);
    return count;
  }

  /** Clears row i to the right of column j by a reflection from the right. */
  clearRow(i: number, j: number): void {
    this.fromRight(i + 1, j, this.choose(j * this.stride + i, this.stride, this.n - j, -1));
  }

  /** Applies the last reflection to `count` columns from j on, in the rows from i on. */
  fromRight(i: number, j: number, count: number): void {
    const { kernels, apart, m, stride } = this;
    const [rows, a] = [(m - i + 1) & ~1, BYTES * (j * stride + i)];
    kernels.times(rows, count, a, BYTES * stride, BYTES * this.v, BYTES * this.w, apart);
    kernels.subtractOuter(rows, count, a, BYTES * stride, BYTES * this.w, BYTES * this.v, apart);
  }

  private fromLeft(i: number, j: number, count: number): void {
    if (count === 0) return;
    const { kernels, apart, n, stride } = this;
    const [rows, a] = [(count + 1) & ~1, BYTES * (j * stride + i)];
    kernels.adjointTimes(rows, n - j, a, BYTES * stride, BYTES * this.v, BYTES * this.w, apart);
    kernels.subtractOuter(rows, n - j, a, BYTES * stride, BYTES * this.v, BYTES * this.w, apart);
  }

  /** Sets v to clear all but the first of `length` entries that lie `step` apart. `sign` is −1 for a row. */
  private choose(start: number, step: number, length: number, sign: 1 | -1): number {
    return this.kernels.householder(length, BYTES * start, BYTES * step, BYTES * this.v, this.apart, sign);
  }
}

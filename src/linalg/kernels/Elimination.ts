import { BYTES, type Kernels, workspace } from './kernels.js';

/** Up to this many columns or rows are done one by one. More are halved, so that products do the work (Toledo, 1997). */
const LEAF = 8;

/** The kernel of products is quickest on multiples of 4. */
const middleOf = (first: number, end: number): number => first + 4 * Math.ceil((end - first) / 8);

/**
 * A matrix of m×n in the kernels' memory, for Gaussian elimination with partial pivoting. The caller sets all its
 * entries. It is valid until the next use of the kernels.
 */
export class Elimination {
  /** Entry (i, j) is at `j * m + i`, and its imaginary part `im` further on. */
  readonly space: Float64Array;
  readonly im: number;
  /** Step k swapped rows k and `space[swaps + k]`. After these m numbers comes the `room` that was asked for. */
  readonly swaps: number;
  readonly kernels: Kernels;

  constructor(
    readonly m: number,
    readonly n: number,
    isComplex: boolean,
    room = 0,
  ) {
    this.im = isComplex ? m * n : 0;
    this.swaps = this.im + m * n;
    ({ kernels: this.kernels, space: this.space } = workspace(this.swaps + m + room));
  }

  /**
   * Eliminates the first `count` unknowns, with pivots from the first `count` rows. Their columns become L and U, and
   * the other columns take the same steps. A column without a pivot is passed over.
   */
  eliminate(count: number): void {
    this.factor(0, count, count);
    this.carryOver(0, count, this.n);
  }

  /** After all m unknowns are eliminated, turns the further columns into the solutions. */
  substituteBack(): void {
    this.substitute(0, this.m, this.m, this.n, true);
  }

  private address(i: number, j: number): number {
    return BYTES * (j * this.m + i);
  }

  private factor(first: number, end: number, candidates: number): void {
    const { m, im, swaps } = this;
    if (end - first <= LEAF) {
      this.kernels.eliminate(first, end, m, candidates, 0, BYTES * m, BYTES * im, BYTES * swaps);
      return;
    }
    const middle = middleOf(first, end);
    this.factor(first, middle, candidates);
    this.carryOver(first, middle, end);
    this.factor(middle, end, candidates);
    this.swapRows(middle, end, first, middle);
  }

  /** Applies the steps from `first` up to `end` to the columns from `end` up to `right`. */
  private carryOver(first: number, end: number, right: number): void {
    if (right === end) return;
    this.swapRows(first, end, end, right);
    this.substitute(first, end, end, right, false);
    this.subtractProduct(end, this.m, first, end, end, right);
  }

  private swapRows(first: number, end: number, left: number, right: number): void {
    const { m, im, swaps } = this;
    this.kernels.swapRows(
      first,
      end,
      right - left,
      this.address(0, left),
      BYTES * m,
      BYTES * im,
      BYTES * swaps,
    );
  }

  /** Solves with the part of L or U from `first` up to `end`, in the columns from `left` up to `right`. */
  private substitute(first: number, end: number, left: number, right: number, isUpper: boolean): void {
    if (end - first <= LEAF) {
      const triangle = this.address(first, first);
      const sides = this.address(first, left);
      this.kernels.substitute(
        end - first,
        right - left,
        triangle,
        sides,
        BYTES * this.m,
        BYTES * this.im,
        +isUpper,
      );
      return;
    }
    const middle = middleOf(first, end);
    const [a, b, c, d] = isUpper ? [middle, end, first, middle] : [first, middle, middle, end];
    this.substitute(a, b, left, right, isUpper);
    this.subtractProduct(c, d, a, b, left, right);
    this.substitute(c, d, left, right, isUpper);
  }

  /** A(top:bottom, left:right) −= A(top:bottom, first:end)·A(first:end, left:right), each without its end. */
  private subtractProduct(
    top: number,
    bottom: number,
    first: number,
    end: number,
    left: number,
    right: number,
  ): void {
    const a = this.address(top, first);
    const b = this.address(first, left);
    const c = this.address(top, left);
    const stride = BYTES * this.m;
    const apart = BYTES * this.im;
    const add = (a: number, b: number, c: number, sign: number): number =>
      this.kernels.product(bottom - top, end - first, right - left, a, stride, b, stride, c, stride, sign, 1);
    add(a, b, c, -1);
    if (apart === 0) return;
    add(a + apart, b + apart, c, 1);
    add(a, b + apart, c + apart, -1);
    add(a + apart, b, c + apart, -1);
  }
}

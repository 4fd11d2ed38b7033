/** The levels to trace, in rising order, and the rule for values that equal one. */
export class Levels {
  readonly values: Float64Array;

  /** With `holdsTop`, a value on the last level is low, since the top band holds its upper level. */
  constructor(
    values: ArrayLike<number>,
    private readonly holdsTop: boolean,
  ) {
    this.values = Float64Array.from(values);
  }

  isHigh(value: number, level: number): boolean {
    if (value !== this.values[level]) return value > this.values[level];
    return !this.holdsTop || level < this.values.length - 1;
  }

  /** The index of the first level that is at least `value`. */
  firstFrom(value: number): number {
    let low = 0;
    let high = this.values.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.values[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const NONE = -1;

const DOUBLES = new Float64Array(2);
const WORDS = new Int32Array(DOUBLES.buffer);

/** Round numbers differ only in their high bits, which the large odd factors and the shifts bring down. */
function hashOf(x: number, y: number): number {
  // Adding 0 turns -0 into 0.
  DOUBLES[0] = x + 0;
  DOUBLES[1] = y + 0;
  let hash = Math.imul(WORDS[0] ^ WORDS[1], 0x9e3779b1);
  hash = Math.imul((hash ^ (hash >>> 15)) + (WORDS[2] ^ WORDS[3]), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
}

/** Numbers distinct points from 0, in the order in which they are first met. */
export class PointSet {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  /** A hash table by open addressing, at most half full. */
  private readonly slots: number[];
  private readonly shift: number;

  /** No more than `most` distinct points may be given. */
  constructor(most: number) {
    this.shift = Math.clz32(most | 1) - 1;
    this.slots = new Array<number>(1 << (32 - this.shift)).fill(NONE);
  }

  indexOf(x: number, y: number): number {
    const { xs, ys, slots } = this;
    for (let slot = hashOf(x, y) >>> this.shift; ; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot];
      if (index === NONE) {
        ys.push(y);
        return (slots[slot] = xs.push(x) - 1);
      }
      if (xs[index] === x && ys[index] === y) return index;
    }
  }
}

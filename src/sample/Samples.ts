const FREE = -1;
const coordinates = new Float64Array(2);
const words = new Int32Array(coordinates.buffer);

function hash(x: number, y: number): number {
  // Adding 0 turns -0 into 0, which compares equal to it.
  coordinates[0] = x + 0;
  coordinates[1] = y + 0;
  let mixed = 0;
  for (let i = 0; i < 4; i++) {
    mixed = Math.imul(mixed ^ words[i], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/** The points evaluated so far, in order, with a look-up by exact position. */
export class Samples {
  count = 0;
  private triples = new Float64Array(3 * 256);
  /** An open-addressed table of the first `indexed` samples. It is filled only when someone looks. */
  private slots = new Int32Array(0);
  private indexed = 0;

  /** Returns the index of the new sample, whose value is still to be set. */
  add(x: number, y: number): number {
    if (3 * this.count === this.triples.length) {
      const grown = new Float64Array(2 * this.triples.length);
      grown.set(this.triples);
      this.triples = grown;
    }
    this.triples[3 * this.count] = x;
    this.triples[3 * this.count + 1] = y;
    return this.count++;
  }

  x(index: number): number {
    return this.triples[3 * index];
  }

  y(index: number): number {
    return this.triples[3 * index + 1];
  }

  value(index: number): number {
    return this.triples[3 * index + 2];
  }

  setValue(index: number, value: number): void {
    this.triples[3 * index + 2] = value;
  }

  /** The index of a sample at exactly this point, or -1. */
  find(x: number, y: number): number {
    if (2 * this.count >= this.slots.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * this.count + 256))).fill(FREE);
      this.indexed = 0;
    }
    for (; this.indexed < this.count; this.indexed++) {
      this.slots[this.slotOf(this.x(this.indexed), this.y(this.indexed))] = this.indexed;
    }
    return this.slots[this.slotOf(x, y)];
  }

  /** Keeps, of the samples from `first` on, those with a 1 in `kept`. */
  keep(first: number, kept: Uint8Array): void {
    this.count = first;
    kept.forEach((isKept, k) => {
      if (isKept) this.triples.copyWithin(3 * this.count++, 3 * (first + k), 3 * (first + k + 1));
    });
    this.slots = new Int32Array(0);
  }

  /** x, y, f triples. */
  toArray(): Float64Array {
    return this.triples.slice(0, 3 * this.count);
  }

  private slotOf(x: number, y: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash(x, y) & mask; ; slot = (slot + 1) & mask) {
      const index = this.slots[slot];
      if (index === FREE || (this.x(index) === x && this.y(index) === y)) return slot;
    }
  }
}

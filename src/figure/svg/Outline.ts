/** Corners are told apart to a hundredth of a pixel, as they are written. */
const PER_PIXEL = 100;
const NONE = -1;

/**
 * The outline of a growing union of rings, for the even-odd rule: an edge added twice is inside, and goes.
 * Noisy data bring millions of edges, so all is held in typed arrays. Edge e has the halves 2e and 2e + 1.
 */
export class Outline {
  /** A hash table of corners, by open addressing: where each lies, and the first half-edge from it. */
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  private readonly first: Int32Array;
  /** For each half-edge, the corner that it reaches and the next one from the same corner. */
  private readonly target: Int32Array;
  private readonly next: Int32Array;
  private readonly isLive: Uint8Array;
  private edges = 0;

  /** `points` is the number in all the rings that will be added. */
  constructor(points: number) {
    const slots = 2 * points + 1;
    this.xs = new Int32Array(slots).fill(NONE);
    this.ys = new Int32Array(slots);
    this.first = new Int32Array(slots).fill(NONE);
    this.target = new Int32Array(2 * points);
    this.next = new Int32Array(2 * points);
    this.isLive = new Uint8Array(points);
  }

  /** The pixels must not be negative. */
  add(ring: number[]): void {
    if (ring.length === 0) return;
    for (let i = 0, from = this.corner(ring, ring.length - 2); i < ring.length; i += 2) {
      const to = this.corner(ring, i);
      if (to !== from) this.toggle(from, to);
      from = to;
    }
  }

  /** Every corner has an even number of edges, so a walk can only end where it began. */
  rings(): number[][] {
    const { xs, ys, first, next, target } = this;
    const isUnused = this.isLive.slice(0, this.edges);
    const rings: number[][] = [];
    for (let edge = 0; edge < this.edges; edge++) {
      if (!isUnused[edge]) continue;
      const ring: number[] = [];
      for (let half = 2 * edge; half !== NONE;) {
        isUnused[half >> 1] = 0;
        const from = target[half ^ 1];
        ring.push(xs[from] / PER_PIXEL, ys[from] / PER_PIXEL);
        half = first[target[half]];
        while (half !== NONE && !isUnused[half >> 1]) half = next[half];
      }
      // A copy has no room to spare.
      rings.push(ring.slice());
    }
    return rings;
  }

  private corner(ring: number[], i: number): number {
    const { xs, ys } = this;
    const x = Math.round(ring[i] * PER_PIXEL);
    const y = Math.round(ring[i + 1] * PER_PIXEL);
    // Two large odd factors scatter the corners of a regular grid.
    let slot = ((Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b)) >>> 0) % xs.length;
    while (xs[slot] !== NONE && (xs[slot] !== x || ys[slot] !== y)) slot = (slot + 1) % xs.length;
    xs[slot] = x;
    ys[slot] = y;
    return slot;
  }

  private toggle(from: number, to: number): void {
    let half = this.first[from];
    while (half !== NONE && this.target[half] !== to) half = this.next[half];
    if (half === NONE) {
      half = 2 * this.edges++;
      this.link(half, from, to);
      this.link(half + 1, to, from);
    }
    this.isLive[half >> 1] ^= 1;
  }

  private link(half: number, from: number, to: number): void {
    this.target[half] = to;
    this.next[half] = this.first[from];
    this.first[from] = half;
  }
}

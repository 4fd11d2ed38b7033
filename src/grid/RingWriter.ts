/** Rings are views into blocks of this many numbers: a buffer each would cost more than tracing noise. */
const BLOCK_LENGTH = 32_768;

/** Writes one ring after another, with no point twice in a row. */
export class RingWriter {
  private block = new Float64Array(0);
  private buffer = this.block.buffer;
  private start = 0;
  private end = 0;

  constructor(private readonly reversed: boolean) {}

  add(x: number, y: number): void {
    if (this.end === this.block.length) this.grow(2);
    const { block, end } = this;
    if (end > this.start && x === block[end - 2] && y === block[end - 1]) return;
    block[end] = x;
    block[end + 1] = y;
    this.end = end + 2;
  }

  /** Adds the points at `first`, `first + step`, … up to and including `last`. */
  addRun(points: Float64Array, first: number, last: number, step: number): void {
    this.add(points[first], points[first + 1]);
    const more = Math.abs(last - first);
    if (this.end + more > this.block.length) this.grow(more);
    const { block } = this;
    let { end } = this;
    for (let at = first; at !== last;) {
      at += step;
      const x = points[at];
      const y = points[at + 1];
      if (x === block[end - 2] && y === block[end - 1]) continue;
      block[end++] = x;
      block[end++] = y;
    }
    this.end = end;
  }

  close(): Float64Array {
    this.add(this.block[this.start], this.block[this.start + 1]);
    const { block, start, end } = this;
    const ring = new Float64Array(this.buffer, start * Float64Array.BYTES_PER_ELEMENT, end - start);
    this.start = end;
    if (!this.reversed) return ring;
    for (let a = start, b = end - 2; a < b; a += 2, b -= 2) {
      const x = block[a];
      const y = block[a + 1];
      block[a] = block[b];
      block[a + 1] = block[b + 1];
      block[b] = x;
      block[b + 1] = y;
    }
    return ring;
  }

  private grow(more: number): void {
    const begun = this.block.subarray(this.start, this.end);
    this.block = new Float64Array(Math.max(BLOCK_LENGTH, 2 * begun.length + more));
    this.block.set(begun);
    this.buffer = this.block.buffer;
    this.start = 0;
    this.end = begun.length;
  }
}

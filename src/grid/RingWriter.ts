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
    if (this.end === this.block.length) this.grow();
    const { block, end } = this;
    if (end > this.start && x === block[end - 2] && y === block[end - 1]) return;
    block[end] = x;
    block[end + 1] = y;
    this.end = end + 2;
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

  private grow(): void {
    const begun = this.block.subarray(this.start, this.end);
    this.block = new Float64Array(Math.max(BLOCK_LENGTH, 2 * begun.length));
    this.block.set(begun);
    this.buffer = this.block.buffer;
    this.start = 0;
    this.end = begun.length;
  }
}

import { IntList } from './lists.js';
import { reversePoints } from './reversePoints.js';

/** Rings are views into blocks of this many numbers: a buffer each would cost more than tracing noise. */
const BLOCK_LENGTH = 32_768;

/** Writes one ring after another, with no point twice in a row. */
export class RingWriter {
  private block = new Float64Array(0);
  private start = 0;
  private end = 0;
  /** Each block's buffer, with the number of rings before it. */
  private readonly blocks: { buffer: ArrayBuffer; first: number }[] = [];
  /** Where each ring ends in its block. */
  private readonly ends = new IntList();

  constructor(private readonly reversed: boolean) {}

  add(x: number, y: number): void {
    if (this.end === this.block.length) this.grow(2);
    const { block, end } = this;
    if (end > this.start && x === block[end - 2] && y === block[end - 1]) return;
    block[end] = x;
    block[end + 1] = y;
    this.end = end + 2;
  }

  /** Adds the points whose x is at `first`, `first + step`, … up to and including `last`. */
  addRun(points: Float64Array, first: number, last: number, step: number): void {
    const more = Math.abs(last - first) + 2;
    if (this.end + more > this.block.length) this.grow(more);
    const { block } = this;
    let { end } = this;
    let lastX = end > this.start ? block[end - 2] : NaN;
    let lastY = end > this.start ? block[end - 1] : NaN;
    for (let at = first, stop = last + step; at !== stop; at = (at + step) | 0) {
      const x = points[at];
      const y = points[at | 1];
      if (x === lastX && y === lastY) continue;
      block[end] = lastX = x;
      block[end | 1] = lastY = y;
      end = (end + 2) | 0;
    }
    this.end = end;
  }

  /** Ends a ring, and returns its length. */
  close(): number {
    this.add(this.block[this.start], this.block[this.start + 1]);
    const { block, start, end } = this;
    if (this.reversed) reversePoints(block, start, end);
    this.ends.push(end);
    this.start = end;
    return end - start;
  }

  /** All the rings. */
  rings(): Float64Array[] {
    const { values: ends, length: count } = this.ends;
    const rings = new Array<Float64Array>(count);
    this.blocks.forEach(({ buffer, first }, k, blocks) => {
      const stop = k + 1 < blocks.length ? blocks[k + 1].first : count;
      for (let ring = first, start = 0; ring < stop; start = ends[ring++]) {
        rings[ring] = new Float64Array(buffer, start * Float64Array.BYTES_PER_ELEMENT, ends[ring] - start);
      }
    });
    return rings;
  }

  private grow(more: number): void {
    const begun = this.block.subarray(this.start, this.end);
    this.block = new Float64Array(Math.max(BLOCK_LENGTH, 2 * begun.length + more));
    this.block.set(begun);
    this.blocks.push({ buffer: this.block.buffer, first: this.ends.length });
    this.start = 0;
    this.end = begun.length;
  }
}

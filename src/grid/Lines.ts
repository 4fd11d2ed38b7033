import { doubled } from './lists.js';

/** What may be unusual about a line: a point that may round onto a node, and a point twice in a row. */
export const [NEAR_NODE, REPEATS] = [1, 2];

const FIRST_ROOM = 64;

/** Lines of one level, in flat lists that are used again and again. A loop repeats its first edge and point. */
export class Lines {
  count = 0;
  /** Line n crosses the edges from `starts[n]` up to `starts[n + 1]`. */
  starts = new Int32Array(FIRST_ROOM);
  /** For each line, the sum of what is unusual about it. */
  flags = new Int32Array(FIRST_ROOM);
  edges = new Int32Array(FIRST_ROOM);
  /** x and y for each edge. */
  points = new Float64Array(2 * FIRST_ROOM);

  isLoop(line: number): boolean {
    return this.edges[this.starts[line]] === this.edges[this.starts[line + 1] - 1];
  }

  makeRoom(): void {
    this.edges = doubled(this.edges);
    this.points = doubled(this.points);
  }

  /** Ends the line that has been written up to `end`. */
  endLine(end: number, flags: number): void {
    if (this.count + 1 === this.starts.length) {
      this.starts = doubled(this.starts);
      this.flags = doubled(this.flags);
    }
    this.flags[this.count++] = flags;
    this.starts[this.count] = end;
  }
}

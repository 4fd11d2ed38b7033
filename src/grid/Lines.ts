import { writeCrossing } from './crossing.js';
import type { Grid } from './grid.js';

/** A crossing within this share of an edge from a node may round onto it, where other lines can pass too. */
const NEAR_NODE = 1e-9;

/** Noise, with its saddles and its many small loops, takes under two points for each crossed cell. */
const PLACES_PER_CELL = 4;

/** Names the edge between two neighbouring nodes. */
export function edgeKey(a: number, b: number): number {
  return 2 * Math.min(a, b) + (Math.abs(a - b) === 1 ? 0 : 1);
}

/** The lines of one level, kept for the two bands that they part. */
export class Lines {
  count = 0;
  /** Line n takes the places from `starts[n]` up to `starts[n + 1]` in both `edges` and `points`. */
  readonly starts = [0];
  /** The high and the low node of each crossed edge. */
  edges: Int32Array;
  points: Float64Array;
  readonly touchesNode: boolean[] = [];
  /** The open line that starts or ends on an edge, by `edgeKey`. */
  readonly openAt = new Map<number, number>();

  /** `cells` is the most that a level crosses. */
  constructor(
    private readonly grid: Grid,
    cells: number,
  ) {
    this.edges = new Int32Array(PLACES_PER_CELL * cells);
    this.points = new Float64Array(PLACES_PER_CELL * cells);
  }

  clear(): void {
    this.count = 0;
    this.openAt.clear();
  }

  add(level: number, crossed: Int32Array, count: number): void {
    const start = this.starts[this.count];
    const length = 2 * count;
    if (start + length > this.edges.length) this.grow(2 * (start + length));
    const { grid, edges, points } = this;
    let touchesNode = false;
    for (let k = 0; k < length; k += 2) {
      const high = (edges[start + k] = crossed[k]);
      const low = (edges[start + k + 1] = crossed[k + 1]);
      const t = writeCrossing(grid, level, high, low, points, start + k);
      if (t < NEAR_NODE || t > 1 - NEAR_NODE) touchesNode = true;
    }
    const line = this.count++;
    this.starts[line + 1] = start + length;
    this.touchesNode[line] = touchesNode;
    if (this.isLoop(line)) return;
    this.openAt.set(edgeKey(crossed[0], crossed[1]), line);
    this.openAt.set(edgeKey(crossed[length - 2], crossed[length - 1]), line);
  }

  isLoop(line: number): boolean {
    const { edges, starts } = this;
    const first = starts[line];
    const last = starts[line + 1] - 2;
    return edges[first] === edges[last] && edges[first + 1] === edges[last + 1];
  }

  private grow(length: number): void {
    const { edges, points } = this;
    this.edges = new Int32Array(length);
    this.edges.set(edges);
    this.points = new Float64Array(length);
    this.points.set(points);
  }
}

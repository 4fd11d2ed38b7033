import { DOWN, edgeBetween, headingOf, leftNodeOf, reversed, UP } from './edges.js';
import { type Grid, isMirrored } from './grid.js';
import { type Lines, NEAR_NODE } from './Lines.js';
import { type Groups, Nesting } from './Nesting.js';
import { polygonsOf, SHORTEST_RING } from './polygonsOf.js';
import { Rim } from './Rim.js';
import { RingWriter } from './RingWriter.js';

/** One bound of a band: nodes at or above `threshold` are on the high side of `lines`. */
export interface Bound {
  threshold: number;
  lines: Lines;
}

/** The open lines, which come first, by the edge on which they start. */
function byFirstEdge(lines: Lines, forward: boolean): Map<number, number> {
  const { count, edges, starts } = lines;
  const found = new Map<number, number>();
  for (let line = 0; line < count && !lines.isLoop(line); line++) {
    found.set(forward ? edges[starts[line]] : reversed(edges[starts[line + 1] - 1]), line);
  }
  return found;
}

/** Joins lines and stretches of rim into rings with the band on their left: lower lines forward, upper ones backward. */
export class BandBuilder {
  private readonly rim: Rim;
  private readonly writer: RingWriter;
  private readonly nesting: Nesting;
  /** The rims that no line meets, by the number of thresholds at or below their values. */
  private readonly wholeRims = new Map<number, number[]>();
  private readonly bands: Groups[] = [];
  private readonly rimEdge = new Int32Array(1);
  private mayTouch = false;

  constructor(
    private readonly grid: Grid,
    thresholds: readonly number[],
    hasHoles: boolean,
  ) {
    const { columns, z } = grid;
    const rim = (this.rim = new Rim(grid));
    this.writer = new RingWriter(isMirrored(grid));
    this.nesting = new Nesting(z.length);
    for (const start of rim.starts(hasHoles)) {
      const above = thresholds.findIndex((threshold) => z[start] < threshold);
      const rank = above < 0 ? thresholds.length : above;
      const [lower, upper] = [thresholds[rank - 1] ?? NaN, thresholds[rank] ?? NaN];
      let isWhole: boolean;
      rim.moveTo(start + columns, start);
      do {
        rim.advance();
        isWhole = !(z[rim.to] < lower || z[rim.to] >= upper);
      } while (isWhole && (rim.to !== start || rim.from !== start + columns));
      if (!isWhole) continue;
      if (!this.wholeRims.has(rank)) this.wholeRims.set(rank, []);
      this.wholeRims.get(rank)!.push(start);
    }
  }

  /** Adds the band with `rank` thresholds below it. A bound that is absent has NaN as its threshold, and no lines. */
  add(rank: number, lower: Bound, upper: Bound): void {
    const { rim } = this;
    const { columns, z } = this.grid;
    for (const start of this.wholeRims.get(rank) ?? []) {
      rim.moveTo(start + columns, start);
      do this.passNode();
      while (rim.to !== start || rim.from !== start + columns);
      this.closeRing();
    }
    const bounds = [lower.lines, upper.lines];
    const open = bounds.map((lines, side) => byFirstEdge(lines, side === 0));
    const used = open.map(({ size }) => new Uint8Array(size));
    for (let firstSide = 0; firstSide < 2; firstSide++) {
      for (let first = 0; first < open[firstSide].size; first++) {
        if (used[firstSide][first]) continue;
        for (let side = firstSide, line = first; !used[side][line];) {
          used[side][line] = 1;
          const last = this.followLine(bounds[side], line, side === 0);
          rim.moveTo(leftNodeOf(reversed(last), columns), leftNodeOf(last, columns));
          while (!(z[rim.to] < lower.threshold || z[rim.to] >= upper.threshold)) this.passNode();
          side = z[rim.to] < lower.threshold ? 0 : 1;
          line = open[side].get(edgeBetween(rim.from, rim.to))!;
        }
        this.closeRing();
      }
      this.addLoops(bounds[firstSide], open[firstSide].size, firstSide === 0);
    }
    this.bands.push(this.nesting.takeGroups());
  }

  /** The polygons of each band. New buffers set off full collections, so the many small objects are made last. */
  finish(): Float64Array[][][] {
    const rings = this.writer.rings();
    return this.bands.map((groups) => polygonsOf(groups, rings));
  }

  private addLoops(lines: Lines, first: number, forward: boolean): void {
    for (let line = first; line < lines.count; line++) {
      this.followLine(lines, line, forward);
      this.closeRing();
    }
  }

  /** Writes a line, and returns the edge on which it ends. */
  private followLine({ starts, flags, edges, points }: Lines, line: number, forward: boolean): number {
    const first = starts[line];
    const last = starts[line + 1] - 1;
    if (forward) this.writer.addRun(points, 2 * first, 2 * last, 2);
    else this.writer.addRun(points, 2 * last, 2 * first, -2);
    // An end of the line counts only if the cell above it, where the scan line runs, is in the domain.
    const from = first + Number(headingOf(edges[first]) === DOWN);
    const to = last + Number(headingOf(edges[last]) !== UP);
    this.nesting.cross(edges, from, to, forward);
    if (flags[line] & NEAR_NODE) this.mayTouch = true;
    return forward ? edges[last] : reversed(edges[first]);
  }

  /** Writes the node ahead on the rim, and goes past it. */
  private passNode(): void {
    const { rim } = this;
    const { columns, curvilinear, x, y } = this.grid;
    const node = rim.to;
    if (curvilinear) this.writer.add(x[node], y[node]);
    else this.writer.add(x[node % columns], y[(node / columns) | 0]);
    if (rim.from === node + columns) this.crossAt(node, DOWN);
    if (rim.advance()) this.mayTouch = true;
    if (rim.to === node + columns) this.crossAt(node - 1, UP);
  }

  /** The rim crosses a scan line as a line would on the edge to the right of `node`. */
  private crossAt(node: number, heading: number): void {
    this.rimEdge[0] = 4 * node + heading;
    this.nesting.cross(this.rimEdge, 0, 1, true);
  }

  private closeRing(): void {
    this.nesting.add(this.writer.close() < SHORTEST_RING || this.mayTouch);
    this.mayTouch = false;
  }
}

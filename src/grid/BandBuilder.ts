import { type Grid, isMirrored } from './grid.js';
import { edgeKey, type Lines } from './Lines.js';
import { Nesting } from './Nesting.js';
import { Rim } from './Rim.js';
import { RingWriter } from './RingWriter.js';

/** One bound of a band: nodes at or above `threshold` are on the high side of `lines`. */
export interface Bound {
  threshold: number;
  lines: Lines;
}

/** Joins lines and stretches of rim into rings with the band on their left: lower lines forward, upper ones backward. */
export class BandBuilder {
  private readonly rim: Rim;
  private readonly writer: RingWriter;
  private readonly nesting: Nesting;
  /** The rims that no line meets, by the number of thresholds at or below their values. */
  private readonly wholeRims = new Map<number, number[]>();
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

  /** The band with `rank` thresholds below it. A bound that is absent has NaN as its threshold, and no lines. */
  polygons(rank: number, lower: Bound, upper: Bound): Float64Array[][] {
    const { rim } = this;
    const { columns, z } = this.grid;
    for (const start of this.wholeRims.get(rank) ?? []) {
      rim.moveTo(start + columns, start);
      do this.passNode();
      while (rim.to !== start || rim.from !== start + columns);
      this.closeRing();
    }
    const bounds = [lower.lines, upper.lines];
    const used = bounds.map(({ count }) => new Uint8Array(count));
    for (let firstSide = 0; firstSide < 2; firstSide++) {
      for (let first = 0; first < bounds[firstSide].count; first++) {
        if (used[firstSide][first]) continue;
        for (let side = firstSide, line = first; !used[side][line];) {
          used[side][line] = 1;
          this.followLine(bounds[side], line, side === 0);
          if (bounds[side].isLoop(line)) break;
          while (!(z[rim.to] < lower.threshold || z[rim.to] >= upper.threshold)) this.passNode();
          side = z[rim.to] < lower.threshold ? 0 : 1;
          line = bounds[side].openAt.get(edgeKey(rim.from, rim.to))!;
        }
        this.closeRing();
      }
    }
    return this.nesting.takePolygons();
  }

  /** Writes a line, and leaves the rim on the edge where it ends. */
  private followLine({ starts, edges, points, touchesNode }: Lines, line: number, forward: boolean): void {
    const { writer, nesting } = this;
    const step = forward ? 2 : -2;
    const first = forward ? starts[line] : starts[line + 1] - 2;
    const last = forward ? starts[line + 1] - 2 : starts[line];
    const left = forward ? 0 : 1;
    writer.addRun(points, first, last, step);
    for (let at = first; at !== last + step; at += step) {
      const inside = edges[at + left];
      const outside = edges[at + 1 - left];
      // An end of the line counts only if the cell above it, where the scan line runs, is in the domain.
      if (inside === outside + 1 && at !== first) nesting.enter(outside);
      else if (outside === inside + 1 && at !== last) nesting.exit(inside);
    }
    if (touchesNode[line]) this.mayTouch = true;
    this.rim.moveTo(edges[last + 1 - left], edges[last + left]);
  }

  /** Writes the node ahead on the rim, and goes past it. */
  private passNode(): void {
    const { rim, nesting } = this;
    const { columns, curvilinear, x, y } = this.grid;
    const node = rim.to;
    if (curvilinear) this.writer.add(x[node], y[node]);
    else this.writer.add(x[node % columns], y[(node / columns) | 0]);
    if (rim.from === node + columns) nesting.enter(node);
    if (rim.advance()) this.mayTouch = true;
    if (rim.to === node + columns) nesting.exit(node - 1);
  }

  private closeRing(): void {
    this.nesting.add(this.writer.close(), this.mayTouch);
    this.mayTouch = false;
  }
}

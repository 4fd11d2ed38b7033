import type { Labels } from '../Scattered.js';

export interface Samples {
  x: Float64Array;
  y: Float64Array;
  /** In row order. */
  z: Float64Array;
  labels?: Labels;
}

/** Why columns form no grid. */
export interface NoGrid {
  fault: string;
  /** Whether both x and y repeat, as in a grid with a flaw. */
  isNear: boolean;
  /** The number of points, over that of the pairs of an x and a y. */
  fill: number;
}

const distinct = (values: Float64Array): Float64Array =>
  values.toSorted().filter((value, k, sorted) => k === 0 || value !== sorted[k - 1]);

/** Arranges points, in any order, on rising axes. Each pair of an x and a y must occur exactly once. */
export function gridFromColumns([xs, ys, zs]: Float64Array[], lines: number[]): Samples | NoGrid {
  const [x, y] = [distinct(xs), distinct(ys)];
  const count = lines.length;
  const noGrid = (fault: string): NoGrid => ({
    fault,
    isNear: Math.max(x.length, y.length) < count - 1,
    fill: count / (x.length * y.length),
  });
  const bad = xs.findIndex((value, k) => !Number.isFinite(value) || !Number.isFinite(ys[k]));
  if (bad >= 0) return noGrid(`line ${lines[bad]} has x = ${xs[bad]}, y = ${ys[bad]}`);
  const census = `up to line ${lines.at(-1)}, ${count} point(s) have ${x.length} value(s) of x and ${y.length} of y`;
  if (x.length < 2 || y.length < 2) return noGrid(`${census}, and at least 2 of each are needed`);
  // Scattered points would ask for the square of their number in memory.
  if (x.length * y.length > 4 * count) return noGrid(`${census}, as scattered points do`);

  const [columnOf, rowOf] = [x, y].map((axis) => new Map(Array.from(axis, (value, k) => [value, k])));
  const z = new Float64Array(x.length * y.length);
  const lineOf = new Uint32Array(z.length);
  for (let k = 0; k < count; k++) {
    const at = rowOf.get(ys[k])! * x.length + columnOf.get(xs[k])!;
    if (lineOf[at]) return noGrid(`lines ${lineOf[at]} and ${lines[k]} both have x = ${xs[k]}, y = ${ys[k]}`);
    lineOf[at] = lines[k];
    z[at] = zs[k];
  }
  const gap = lineOf.indexOf(0);
  if (gap < 0) return { x, y, z };
  const point = `x = ${x[gap % x.length]}, y = ${y[Math.floor(gap / x.length)]}`;
  return noGrid(`${census}, but none has ${point} (a hole needs a line with z = NaN)`);
}

// Reference curves from the signs of f alone. Nothing here is shared with the engines that it checks.
import type { Curve, PlaneFunction, Rect } from '../../src/core/types.js';
import { bisect, type Field, type Point, refineChord, ZERO_PRECISION } from './refineChord.js';

export interface BisectionOptions {
  /** Cells along each side of the grid. A component that encloses no node is missed. */
  cells?: number;
  /** The greatest distance between a chord and the curve; by default 1e-5 of the shorter side. */
  accuracy?: number;
}

/** A cell with alternating corners is flooded on a grid this fine, to see which corners are joined. */
const SADDLE_CELLS = 32;
/** A corner's tip may lie several cells beyond the last node that it encloses. */
const REACH_IN_CELLS = 16;
/** Grids tried, each about twice as fine as the last, when a curve can't be followed. */
const ATTEMPTS = 4;

/** Whether two opposite corners of a cell, of one sign, are joined inside it. */
function areJoined({ isHigh }: Field, [x0, y0]: Point, [x1, y1]: Point): boolean {
  const n = SADDLE_CELLS;
  const sign = isHigh(x0, y0);
  const seen = new Set<number>();
  const front = [[0, 0]];
  for (const [i, j] of front) {
    if (i < 0 || j < 0 || i > n || j > n || seen.has(j * (n + 1) + i)) continue;
    if (i === n && j === n) return true;
    seen.add(j * (n + 1) + i);
    const x = i === n ? x1 : x0 + ((x1 - x0) * i) / n;
    const y = j === n ? y1 : y0 + ((y1 - y0) * j) / n;
    if (isHigh(x, y) === sign) front.push([i + 1, j], [i - 1, j], [i, j + 1], [i, j - 1]);
  }
  return false;
}

/** The zeros on the grid's edges, in chains that have the high side on their left. */
function chainsOnGrid(field: Field, cells: number): Point[][] {
  const [xmin, xmax, ymin, ymax] = field.rect;
  const row = cells + 1;
  const axis = (min: number, max: number): number[] =>
    Array.from({ length: row }, (_, i) => (i === cells ? max : min + ((max - min) * i) / cells));
  const [xs, ys] = [axis(xmin, xmax), axis(ymin, ymax)];
  const pointOf = (node: number): Point => [xs[node % row], ys[Math.floor(node / row)]];
  const high = new Uint8Array(row * row);
  for (let j = 0; j < row; j++) for (let i = 0; i < row; i++) high[j * row + i] = +field.isHigh(xs[i], ys[j]);

  const edgeOf = (p: number, q: number): number => 2 * Math.min(p, q) + (Math.abs(p - q) === 1 ? 0 : 1);
  const zeroOn = (edge: number): Point => {
    const p = edge >> 1;
    const q = p + (edge & 1 ? row : 1);
    return high[p] ? bisect(field, pointOf(p), pointOf(q)) : bisect(field, pointOf(q), pointOf(p));
  };

  const next = new Map<number, number>();
  for (let node = 0; node < cells * row; node++) {
    if (node % row === cells) continue;
    if ((high[node] + high[node + 1] + high[node + row] + high[node + row + 1]) % 4 === 0) continue;
    const corners = [node, node + 1, node + row + 1, node + row];
    const crossed = corners
      .map((from, side) => [from, corners[(side + 1) % 4]])
      .filter(([from, to]) => high[from] !== high[to]);
    const highsJoined =
      crossed.length === 4 && areJoined(field, pointOf(node), pointOf(node + row + 1)) === !!high[node];
    crossed.forEach(([from, to], k) => {
      if (!high[from]) return;
      const [p, q] = crossed[(k + (highsJoined ? 1 : 3)) % crossed.length];
      next.set(edgeOf(from, to), edgeOf(p, q));
    });
  }

  const entered = new Set(next.values());
  const starts = [...next.keys()];
  const chains: Point[][] = [];
  for (const start of [...starts.filter((edge) => !entered.has(edge)), ...starts]) {
    if (!next.has(start)) continue;
    const edges = [start];
    for (let edge = next.get(start); edge !== undefined; edge = next.get(edge)) {
      next.delete(edges[edges.length - 1]);
      edges.push(edge);
    }
    chains.push(edges.map(zeroOn));
  }
  return chains;
}

function follow(field: Field, cells: number, level: number): Curve[] | undefined {
  const curves: Curve[] = [];
  for (const chain of chainsOnGrid(field, cells)) {
    const points = [chain[0]];
    if (!chain.slice(1).every((point, i) => refineChord(field, chain[i], point, points))) return undefined;
    const [x0, y0] = points[0];
    const gaps = points.map(([x, y]) => Math.hypot(x - x0, y - y0));
    // f only touches the level at a node.
    if (gaps.every((gap) => gap < 4 * ZERO_PRECISION * field.accuracy)) continue;
    curves.push({ level, points: Float64Array.from(points.flat()), closed: gaps.at(-1) === 0 });
  }
  return curves;
}

/** The whole, oriented curves f = level. It throws rather than return a curve that it could not follow. */
export function bisectionCurves(
  f: PlaneFunction,
  rect: Rect,
  level: number,
  options: BisectionOptions = {},
): Curve[] {
  const [width, height] = [rect[1] - rect[0], rect[3] - rect[2]];
  const { accuracy = 1e-5 * Math.min(width, height) } = options;
  const isHigh = (x: number, y: number): boolean => {
    const value = f(x, y);
    if (Number.isNaN(value)) throw new Error(`the reference needs a number, but f(${x}, ${y}) is NaN`);
    return value >= level;
  };
  let { cells = 200 } = options;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++, cells = 2 * cells + 1) {
    const reach = (REACH_IN_CELLS * Math.max(width, height)) / cells;
    const curves = follow({ isHigh, rect, accuracy, reach }, cells, level);
    if (curves) return curves;
  }
  throw new Error(`the curves at level ${level} have a feature too fine for the grid; raise cells`);
}

import { between, type Point } from '../../core/point.js';
import { type Task, together } from '../../sample/tasks.js';
import { Line } from './Line.js';
import { regulaFalsi, type Zero } from './regulaFalsi.js';
import { isHigh, type Settings, type Vertex } from './settings.js';

/** A side of a triangle, from its corner to the next one counterclockwise. */
export interface Side {
  from: Vertex;
  to: Vertex;
  line: Line;
  zero?: Zero;
}

export type Triangle = Side[];

/** Halving a side this often takes it far below any tolerance; only a rough f gets so deep. */
const MAX_DEPTH = 24;

export const isCrossed = ({ from, to }: Side): boolean => isHigh(from) !== isHigh(to);

/** Cuts a triangle by a mid edge to `m`, which lies on side k. The mid edge is side 1 of each half. */
export function split(triangle: Triangle, k: number, m: Vertex): Triangle[] {
  const [cut, after, before] = [triangle[k], triangle[(k + 1) % 3], triangle[(k + 2) % 3]];
  const o = before.from;
  const line = new Line(o, m);
  return [
    [{ from: cut.from, to: m, line: cut.line }, { from: m, to: o, line }, before],
    [after, { from: o, to: m, line }, { from: m, to: cut.to, line: cut.line }],
  ];
}

/**
 * Locates the curve in a triangle, by adaptive curvature (section 7.2) and its two-segments case
 * (section 7.3). Returns triangles that tile it, in each of which the curve is straight or absent.
 */
export function* locate(triangle: Triangle, level: number, settings: Settings, depth = 0): Task<Triangle[]> {
  const crossed = triangle.filter(isCrossed);
  if (crossed.length === 0) return [triangle];
  const opposite = (side: Side): Vertex => triangle[(triangle.indexOf(side) + 2) % 3].from;
  const open = crossed.filter((side) => !side.zero);
  const zeros = yield* together(
    open.map((side) => regulaFalsi(side.from, side.to, opposite(side), level, settings)),
  );
  open.forEach((side, k) => (side.zero = zeros[k]));

  const { distance, Tc } = settings;
  const k = triangle.findIndex((side) => !isCrossed(side));
  const { from: a, to: b, line } = triangle[k];
  const { from: o, zero: za } = triangle[(k + 2) % 3] as Required<Side>;
  const zb = triangle[(k + 1) % 3].zero!;
  const [ra, rb] = [distance(o, za) / distance(o, a), distance(o, zb) / distance(o, b)];
  // In a sliver thinner than Tc, further mid edges would only chase the secant method's own error.
  const thickness = Math.min(height(o, a, b, settings), height(a, b, o, settings), height(b, o, a, settings));
  if (ra + rb === 0 || depth === MAX_DEPTH || thickness <= Tc) return [triangle];

  const point = between(a, b, rb / (ra + rb));
  if (!line.separates(a, point, b)) return [triangle];
  const { x, y } = point;
  const [answer] = yield [{ x, y, uncached: true }];
  if (Number.isNaN(answer)) settings.doubts.add('hole', point);
  if (answer === undefined || Number.isNaN(answer)) return [triangle];
  const m = { x, y, value: answer - level };
  line.insert(m);

  const halves = split(triangle, k, m);
  if (isHigh(m) !== isHigh(o)) {
    const zm = yield* regulaFalsi(o, m, a, level, settings);
    for (const half of halves) half[1].zero = zm;
    if (height(zm, za, zb, settings) <= Tc) return halves;
  }
  return (yield* together(halves.map((half) => locate(half, level, settings, depth + 1)))).flat();
}

/** The distance of `point` from the line through a and b. */
function height(point: Point, a: Point, b: Point, { scale, distance }: Settings): number {
  const base = distance(a, b);
  if (base === 0) return distance(point, a);
  const [ux, uy] = [(scale.x * (b.x - a.x)) / base, (scale.y * (b.y - a.y)) / base];
  return Math.abs(ux * scale.y * (point.y - a.y) - uy * scale.x * (point.x - a.x));
}

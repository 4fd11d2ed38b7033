import { curvesThrough } from '../../core/joinSegments.js';
import { between, type Point, pointsOf } from '../../core/point.js';
import type { Curve, Rect } from '../../core/types.js';

/** The parts of the curves inside a rectangle. Where one is cut, it ends exactly on the edge. */
export function clipCurves(curves: Curve[], rect: Rect): Curve[] {
  return rect.reduce(
    (kept, bound, side) =>
      kept.flatMap((curve) => cut(curve, side < 2 ? 'x' : 'y', bound, side % 2 ? -1 : 1)),
    curves,
  );
}

function cut(curve: Curve, axis: 'x' | 'y', bound: number, inward: number): Curve[] {
  const depth = (point: Point): number => inward * (point[axis] - bound);
  let points = pointsOf(curve);
  const outside = points.findIndex((point) => depth(point) < 0);
  if (outside < 0) return [curve];
  // A loop must not also be broken where it happens to start.
  if (curve.closed) points = [...points.slice(outside), ...points.slice(1, outside + 1)];
  const runs: Point[][] = [[]];
  points.forEach((to, i) => {
    const from = points[Math.max(0, i - 1)];
    const [a, b] = [depth(from), depth(to)];
    if (a < 0 && b >= 0) runs.push([]);
    const run = runs[runs.length - 1];
    if (a < 0 !== b < 0) run.push({ ...between(from, to, a / (a - b)), [axis]: bound });
    if (b >= 0) run.push(to);
  });
  return curvesThrough(curve.level, runs);
}

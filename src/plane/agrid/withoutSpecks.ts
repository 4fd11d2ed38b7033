import { farthestFrom } from '../../core/distance.js';
import type { Curve, Tolerance } from '../../core/types.js';

/** In tol: the most that a speck measures, and lies from a larger curve. The rest of tol is the curves' own error. */
const SPECK = 0.5;

/** The tip of a wedge, once thinner than the finest triangles, breaks into specks. They are no components of their own. */
export function withoutSpecks(curves: Curve[], tol: Tolerance): Curve[] {
  const isSmall = ({ closed, points }: Curve): boolean =>
    closed && points.every((value, i) => Math.abs(value - points[i % 2]) <= SPECK * tol[i % 2]);
  const small = new Set(curves.filter(isSmall));
  if (small.size === 0 || small.size === curves.length) return curves;
  const farthest = farthestFrom(
    curves.filter((curve) => !small.has(curve)),
    tol,
  );
  return curves.filter((curve) => !small.has(curve) || farthest([curve]).distance > SPECK);
}

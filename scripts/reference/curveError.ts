import { farthestPoint } from '../../src/core/distance.js';
import type { Curve, Tolerance } from '../../src/core/types.js';

/** The greatest distance, either way, between the curves of a level and their reference, in units of tol. */
export function curveError(curves: Curve[], reference: Curve[], tol: Tolerance = [1, 1]): number {
  const levels = new Set([...curves, ...reference].map(({ level }) => level));
  const errors = [...levels].flatMap((level) => {
    const [a, b] = [curves, reference].map((all) => all.filter((curve) => curve.level === level));
    return [farthestPoint(a, b, tol).distance, farthestPoint(b, a, tol).distance];
  });
  return Math.max(0, ...errors);
}

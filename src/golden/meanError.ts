import type { Curve, PlaneFunction } from '../core/types.js';

/** Gauss's two points on a segment. Its ends would hide the error of the chord, and its middle overstate it. */
const SITES = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];

/** The mean of |exact − level| along the curves, by length. NaN if they have no length. */
export function meanError(curves: readonly Curve[], exact: PlaneFunction): number {
  let sum = 0;
  let weight = 0;
  for (const { level, points } of curves) {
    for (let at = 2; at < points.length; at += 2) {
      const dx = points[at - 2] - points[at];
      const dy = points[at - 1] - points[at + 1];
      const length = Math.hypot(dx, dy);
      for (const t of SITES) {
        sum += length * Math.abs(exact(points[at] + t * dx, points[at + 1] + t * dy) - level);
        weight += length;
      }
    }
  }
  return sum / weight;
}

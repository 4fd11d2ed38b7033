import { curvesThrough } from '../../core/joinSegments.js';
import { pointsOf } from '../../core/point.js';
import type { Curve } from '../../core/types.js';

/** The whole curves of a function that is even in y, from those on one side of the x axis. */
export function mirrorCurves(curves: Curve[]): Curve[] {
  return curves.flatMap((curve) => {
    const half = pointsOf(curve);
    // Reflection swaps left and right, and reversal swaps them back.
    const image = half.map(({ x, y }) => ({ x, y: 0 - y })).reverse();
    if (curve.closed) return curvesThrough(curve.level, [half, image]);
    if (image[0].y === 0) return curvesThrough(curve.level, [[...half, ...image]]);
    return curvesThrough(curve.level, half[0].y === 0 ? [[...image, ...half]] : [half, image]);
  });
}

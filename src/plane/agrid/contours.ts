import { curvesThrough, joinSegments } from '../../core/joinSegments.js';
import type { Curve } from '../../core/types.js';
import { type Edge, rankOf } from './Edge.js';
import type { Settings } from './settings.js';
import type { Triangle } from './Triangle.js';
import { withoutSpecks } from './withoutSpecks.js';

/**
 * The curves through undivided triangles. Zeros lie on the finest pieces of their sides, which a coarse
 * triangle shares with its fine neighbours, so there are no cracks.
 */
export function contours(triangles: Triangle[], { levels, tol, doubts }: Settings): Curve[] {
  const segments = levels.map(() => new Map<Edge, Edge>());
  for (const { corners, sides } of triangles) {
    const pieces = sides.flatMap((side, k) => side.pieces(corners[k]));
    const ranks = pieces.map(({ from }) => rankOf(from.value, levels));
    if (ranks.some(Number.isNaN)) continue;
    const [lowest, highest] = [
      ranks.reduce((p, q) => Math.min(p, q)),
      ranks.reduce((p, q) => Math.max(p, q)),
    ];
    for (let k = lowest; k < highest; k++) {
      const crossed = pieces.filter(({ edge }) => edge.crosses(levels[k]));
      crossed.forEach(({ edge, from }, i) => {
        if (from.value >= levels[k]) segments[k].set(edge, crossed[(i + 1) % crossed.length].edge);
      });
    }
  }
  return levels.flatMap((level, k) => {
    const pole = [...segments[k].keys()].find((edge) => edge.isOnPole(level));
    if (pole) doubts.add('pole', pole.a);
    const chains = joinSegments(segments[k]).map((chain) =>
      chain.map((edge) => edge.at(edge.shareFor(level))),
    );
    const curves = curvesThrough(level, chains);
    return tol ? withoutSpecks(curves, tol) : curves;
  });
}

import { nestRings } from './nestRings.js';
import { retraceRings } from './traceRings.js';

/** Makes one polygon of those that share a side, and opens a ring that runs back along itself. The rest stay as they are. */
export function mergeAdjoining(polygons: Float64Array[][]): Float64Array[][] {
  // The key of a side is the same from either end. A false alarm costs only time.
  const keyAt = (ring: Float64Array, at: number): number =>
    ring[at - 2] + ring[at] + Math.PI * (ring[at - 1] + ring[at + 1]);
  const rings = polygons.flat();
  const keys = new Float64Array(rings.reduce((sum, ring) => sum + ring.length / 2 - 1, 0));
  let count = 0;
  for (const ring of rings) for (let at = 2; at < ring.length; at += 2) keys[count++] = keyAt(ring, at);
  const shared = new Set(keys.sort().filter((key, k) => key === keys[k + 1]));
  if (shared.size === 0) return polygons;
  const adjoining = new Set(
    polygons.filter((polygon) =>
      polygon.some((ring) => ring.some((_, at) => at > 0 && at % 2 === 0 && shared.has(keyAt(ring, at)))),
    ),
  );
  const merged = nestRings(retraceRings([...adjoining].flat()));
  return [...polygons.filter((polygon) => !adjoining.has(polygon)), ...merged];
}

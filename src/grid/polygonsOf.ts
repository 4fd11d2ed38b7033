import { nestRings, signedArea } from '../core/polygons/nestRings.js';
import { PointSet } from '../core/polygons/PointSet.js';
import { retraceRings } from '../core/polygons/traceRings.js';
import type { Groups } from './Nesting.js';

/** A closed triangle has this many coordinates. */
export const SHORTEST_RING = 8;

/** Whether rings may pass a point twice or enclose nothing. A false alarm costs only time. */
function mayBeDegenerate(polygon: Float64Array[]): boolean {
  const keys = new PointSet(polygon.reduce((sum, ring) => sum + ring.length / 2, 0));
  let count = 0;
  for (const ring of polygon) {
    for (let at = 2; at < ring.length; at += 2) {
      if (keys.indexOf(ring[at] + Math.PI * ring[at + 1], 0) !== count++) return true;
    }
  }
  return polygon.some((ring) => signedArea(ring) === 0);
}

/** Nodes on a level leave spikes and necks of no width, which retracing removes. */
function repaired(polygon: Float64Array[]): Float64Array[][] {
  if (polygon[0].length < SHORTEST_RING) return [];
  return mayBeDegenerate(polygon) ? nestRings(retraceRings(polygon)) : [polygon];
}

/** The polygons of one band, given the rings of all. */
export function polygonsOf({ outers, holes, suspects }: Groups, rings: Float64Array[]): Float64Array[][] {
  // Each list is made at its size, since one that grows takes room for 16 more.
  const holeCounts = new Int32Array(outers.length);
  for (let k = 0; k < holes.length; k += 2) holeCounts[holes[k]]++;
  const polygons = new Array<Float64Array[]>(outers.length);
  for (let n = 0; n < outers.length; n++) {
    if (holeCounts[n] === 0) polygons[n] = [rings[outers[n]]];
    else (polygons[n] = new Array<Float64Array>(1 + holeCounts[n]))[0] = rings[outers[n]];
  }
  for (let k = holes.length - 2; k >= 0; k -= 2)
    polygons[holes[k]][holeCounts[holes[k]]--] = rings[holes[k + 1]];
  if (suspects.size === 0) return polygons;
  return polygons.flatMap((polygon, n) => (suspects.has(n) ? repaired(polygon) : [polygon]));
}

import { firstFailing } from '../firstFailing.js';
import type { Point } from '../point.js';

/** A hole is probed this share of an edge away from its leftmost vertex, which another ring may touch. */
const OFF_VERTEX = 1e-6;
/** A hole that crosses its surroundings is placed by a vote of about this many of its vertices. */
const VOTERS = 15;

/** The area of a closed ring: positive if it runs counterclockwise. */
export function signedArea(ring: ArrayLike<number>): number {
  let twice = 0;
  // Measuring from the first vertex keeps the digits of a small ring far from the origin.
  for (let i = 2; i + 3 < ring.length; i += 2) {
    twice +=
      (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
  }
  return twice / 2;
}

/** The edge of `ring` whose first x is at index `at`. */
interface Edge {
  ring: Float64Array;
  at: number;
  /** Its least and greatest x. */
  left: number;
  right: number;
}

function xAt(ring: Float64Array, at: number, y: number): number {
  return ring[at] + ((y - ring[at + 1]) / (ring[at + 3] - ring[at + 1])) * (ring[at + 2] - ring[at]);
}

const bottom = ({ ring, at }: Edge): number => Math.min(ring[at + 1], ring[at + 3]);
const top = ({ ring, at }: Edge): number => Math.max(ring[at + 1], ring[at + 3]);

/** The order from left to right of two edges, judged halfway up their common heights, since at an end they may meet. */
function leftToRight(a: Edge, b: Edge): number {
  if (a.right < b.left) return -1;
  if (b.right < a.left) return 1;
  const y = Math.max(bottom(a), bottom(b)) / 2 + Math.min(top(a), top(b)) / 2;
  return xAt(a.ring, a.at, y) - xAt(b.ring, b.at, y);
}

function contains(ring: Float64Array, x: number, y: number): boolean {
  let inside = false;
  for (let at = 0; at + 3 < ring.length; at += 2) {
    if (ring[at + 1] <= y !== ring[at + 3] <= y && xAt(ring, at, y) < x) inside = !inside;
  }
  return inside;
}

/** A point at the far left of a clockwise ring, on an edge that rises: its polygon lies just left of it. */
function probeOf(hole: Float64Array): Point {
  const last = hole.length - 2;
  let at = 0;
  for (let i = 2; i < last; i += 2) if (hole[i] < hole[at]) at = i;
  const to = hole[at + 3] > hole[at + 1] ? at + 2 : (at || last) - 2;
  return {
    x: hole[at] + OFF_VERTEX * (hole[to] - hole[at]),
    y: hole[at + 1] + OFF_VERTEX * (hole[to + 1] - hole[at + 1]),
  };
}

type RayCaster = (from: Point, counts: (ring: Float64Array) => boolean) => Edge | undefined;

/**
 * Finds the first edge left of a point at one of the given heights, with a segment tree over the heights.
 * The edges in a node span all of its heights and do not cross, so one order from left to right serves them all.
 */
function rayCaster(rings: Float64Array[], unsorted: number[]): RayCaster {
  const heights = Float64Array.from(unsorted).sort();
  const count = heights.length;
  const leaf = (y: number): number => count + firstFailing(count, (k) => heights[k] < y);
  const nodes: Edge[][] = Array.from({ length: 2 * count }, () => []);
  for (const ring of rings) {
    for (let at = 0, b = leaf(ring[1]); at + 3 < ring.length; at += 2) {
      const a = b;
      b = leaf(ring[at + 3]);
      if (a === b) continue;
      const edge = {
        ring,
        at,
        left: Math.min(ring[at], ring[at + 2]),
        right: Math.max(ring[at], ring[at + 2]),
      };
      for (let low = Math.min(a, b), high = Math.max(a, b); low < high; low >>= 1, high >>= 1) {
        if (low & 1) nodes[low++].push(edge);
        if (high & 1) nodes[--high].push(edge);
      }
    }
  }
  const isSorted = new Uint8Array(nodes.length);
  return ({ x, y }, counts) => {
    let nearest: Edge | undefined;
    for (let node = leaf(y); node > 0; node >>= 1) {
      const edges = nodes[node];
      if (!isSorted[node]) edges.sort(leftToRight);
      isSorted[node] = 1;
      let k = firstFailing(edges.length, (i) => xAt(edges[i].ring, edges[i].at, y) <= x) - 1;
      while (k >= 0 && !counts(edges[k].ring)) k--;
      if (k >= 0 && (!nearest || leftToRight(nearest, edges[k]) < 0)) nearest = edges[k];
    }
    return nearest;
  };
}

/** The smallest polygon that holds most of a hole. It tries them all, so it is kept for rings that cross. */
function surrounding(hole: Float64Array, polygons: Float64Array[][]): Float64Array[] | undefined {
  const step = 2 * Math.ceil(hole.length / 2 / VOTERS);
  let best: Float64Array[] | undefined;
  for (const polygon of polygons) {
    let votes = 0;
    for (let i = 2; i < hole.length; i += step) votes += contains(polygon[0], hole[i], hole[i + 1]) ? 1 : -1;
    if (votes <= 0 || signedArea(polygon[0]) <= -signedArea(hole)) continue;
    if (!best || signedArea(polygon[0]) < signedArea(best[0])) best = polygon;
  }
  return best;
}

/**
 * Groups closed rings into polygons [outer, …holes], in O(n log² n) for n vertices. Counterclockwise rings are
 * outer, and clockwise ones holes. Rings may touch at points. Those of no area, and holes in nothing, are dropped.
 */
export function nestRings(rings: Float64Array[]): Float64Array[][] {
  const areas = rings.map(signedArea);
  const polygons = rings.filter((_, k) => areas[k] > 0).map((outer) => [outer]);
  const holes = rings.filter((_, k) => areas[k] < 0).map((hole) => ({ hole, ...probeOf(hole) }));
  if (holes.length === 0) return polygons;
  const owners = new Map(polygons.map((polygon) => [polygon[0], polygon]));
  const firstLeftOf = rayCaster(
    rings,
    holes.map(({ y }) => y),
  );
  // From left to right, a ray meets the hole's outer ring, or a hole that has been placed in the same polygon.
  for (const probe of holes.sort((a, b) => a.x - b.x)) {
    const edge = firstLeftOf(probe, (ring) => owners.has(ring));
    const facesProbe = edge && edge.ring[edge.at + 3] < edge.ring[edge.at + 1];
    const owner = facesProbe ? owners.get(edge.ring) : surrounding(probe.hole, polygons);
    if (!owner) continue;
    owner.push(probe.hole);
    owners.set(probe.hole, owner);
  }
  return polygons;
}

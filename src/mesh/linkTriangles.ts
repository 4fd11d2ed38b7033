import { nextEdge } from './Mesh.js';

/**
 * The twin of each half-edge, or -1, in linear time however many triangles meet at a point.
 * Two half-edges that run the same way between the same points are passed to `onClash`, the earlier first.
 */
export function linkTriangles(
  pointCount: number,
  triangles: Uint32Array,
  onClash: (first: number, second: number) => void,
): Int32Array {
  const ends = new Uint32Array(pointCount + 1);
  for (let edge = 0; edge < triangles.length; edge++) {
    ends[Math.min(triangles[edge], triangles[nextEdge(edge)]) + 1]++;
  }
  for (let point = 0; point < pointCount; point++) ends[point + 1] += ends[point];

  // Grouped by their lesser point: each half-edge, then twice its greater point, plus 1 if it starts there.
  const sorted = new Int32Array(2 * triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = triangles[edge];
    const to = triangles[nextEdge(edge)];
    const at = 2 * ends[Math.min(from, to)]++;
    sorted[at] = edge;
    sorted[at + 1] = from < to ? 2 * to : 2 * from + 1;
  }

  const halfedges = new Int32Array(triangles.length).fill(-1);
  const lastSeen = new Int32Array(2 * pointCount).fill(-1);
  for (let point = 0, at = 0; point < pointCount; point++) {
    for (const start = at; at < 2 * ends[point]; at += 2) {
      const edge = sorted[at];
      const key = sorted[at + 1];
      if (lastSeen[key] >= start) onClash(sorted[lastSeen[key]], edge);
      lastSeen[key] = at;
      if (lastSeen[key ^ 1] < start) continue;
      const twin = sorted[lastSeen[key ^ 1]];
      halfedges[edge] = twin;
      halfedges[twin] = edge;
    }
  }
  return halfedges;
}

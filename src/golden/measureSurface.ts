import { joinSegments } from '../core/joinSegments.js';

/** What stays the same when a surface is meshed anew. */
export interface SurfaceMeasures {
  area: number;
  eulerCharacteristic: number;
  boundaryLoops: number;
}

interface Mesh {
  vertices: Float64Array;
  triangles: Uint32Array;
  dimension: number;
}

function areaOf({ vertices, dimension: n }: Mesh, [a, b, c]: Uint32Array): number {
  let [uu, uv, vv] = [0, 0, 0];
  for (let k = 0; k < n; k++) {
    const u = vertices[b * n + k] - vertices[a * n + k];
    const v = vertices[c * n + k] - vertices[a * n + k];
    uu += u * u;
    uv += u * v;
    vv += v * v;
  }
  return Math.sqrt(Math.max(uu * vv - uv * uv, 0)) / 2;
}

/** The mesh is a consistently oriented manifold. */
export function measureSurface(mesh: Mesh): SurfaceMeasures {
  const { triangles } = mesh;
  const count = mesh.vertices.length / mesh.dimension;
  // A side is dropped when its reverse is met, which leaves the boundary.
  const sides = new Set<number>();
  let area = 0;
  for (let t = 0; t < triangles.length; t += 3) {
    const corners = triangles.subarray(t, t + 3);
    area += areaOf(mesh, corners);
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % 3];
      if (!sides.delete(to * count + from)) sides.add(from * count + to);
    });
  }
  const edges = (triangles.length + sides.size) / 2;
  const next = new Map(Array.from(sides, (side) => [Math.floor(side / count), side % count]));
  return {
    area,
    eulerCharacteristic: new Set(triangles).size - edges + triangles.length / 3,
    boundaryLoops: joinSegments(next).length,
  };
}

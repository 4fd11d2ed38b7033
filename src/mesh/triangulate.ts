import Delaunator from 'delaunator';
import { leftOut, usedPoints } from './coincident.js';
import { exactDelaunay } from './exactDelaunay.js';
import type { Triangulation } from './Mesh.js';
import { boundingBox, orientation } from './orientation.js';

/** Delaunator merges points within 2⁻⁵² of each other, so the data are scaled to about 2 to this power. */
const SIZE_EXPONENT = 64;

function isSound(points: Float64Array, { triangles }: Triangulation): boolean {
  for (let edge = 0; edge < triangles.length; edge += 3) {
    if (!(orientation(points, triangles[edge], triangles[edge + 1], triangles[edge + 2]) > 0)) return false;
  }
  const used = usedPoints(points.length / 2, triangles);
  return leftOut(points, used).every((group) => group.some((point) => used[point]));
}

/**
 * The Delaunay triangles of finite points x0, y0, x1, y1, …, counterclockwise. Of points that coincide, one is
 * used. Points on one line have no triangles. `stretch`, a power of two, multiplies y first.
 */
export function triangulate(points: Float64Array, stretch = 1): Triangulation {
  const [xmin, xmax, ymin, ymax] = boundingBox(points);
  if (!(xmin < xmax && ymin < ymax)) return { triangles: new Uint32Array(0), halfedges: new Int32Array(0) };
  const exponent = Math.round(Math.log2(Math.max(xmax - xmin, (ymax - ymin) * stretch)));
  // Powers of two round nothing, so an orientation here is that of the user's points.
  const scale = 2 ** Math.min(SIZE_EXPONENT - exponent, 1023);
  const scaled = new Float64Array(points.length);
  const mirrored = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    // Delaunator's triangles turn clockwise when y points up.
    mirrored[at + 1] = scaled[at] = points[at] * scale;
    mirrored[at] = scaled[at + 1] = points[at + 1] * stretch * scale;
  }
  const { triangles, halfedges } = new Delaunator(mirrored);
  // Its distances and circles are rounded: among nearly collinear points it can lose one, or fold a triangle.
  return isSound(scaled, { triangles, halfedges }) ? { triangles, halfedges } : exactDelaunay(scaled);
}

import { checkOptions } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import { checkAxes, checkSpaceMesh, type MeshLike, pickCoordinates } from '../core/spaceMesh.js';
import type { Warning } from '../core/types.js';
import { tuples } from './findings.js';

const VERSION = 1;

export interface SurfaceFindings {
  dimension: number;
  vertices: Float64Array;
  triangles: Uint32Array;
  evaluations: number;
  converged: boolean;
  warnings: Warning[];
}

export interface SurfaceFileOptions {
  /** Three coordinates, by index from 0 or by name: 'x1', 'x2', … or 'x', 'y', 'z'. Default: the first. */
  axes?: ArrayLike<number | string>;
}

/** The mesh on three coordinates, and a line that says which. */
function inSpace(
  mesh: MeshLike,
  options: SurfaceFileOptions,
): { points: number[][]; faces: number[][]; note: string } {
  const { dimension, vertices, triangles } = checkSpaceMesh(mesh);
  const axes = checkAxes('axes', checkOptions('options', options, ['axes']).axes, dimension, 3);
  const faces = tuples(Uint32Array.from(triangles), 3);
  // Exchanging two axes of R^3 is a reflection, which would turn a solid inside out.
  const isMirrored = dimension === 3 && axes[1] !== (axes[0] + 1) % 3;
  return {
    points: tuples(pickCoordinates(vertices, dimension, axes), 3),
    faces: isMirrored ? faces.map((face) => face.reverse()) : faces,
    note: `isolevel surface, version ${VERSION}, axes ${axes.map((k) => `x${k + 1}`).join(' ')}`,
  };
}

const text = (lines: string[]): string => `${lines.join('\n')}\n`;

/** The text of a Wavefront OBJ file. */
export function surfaceToObj(mesh: MeshLike, options: SurfaceFileOptions = {}): string {
  const { points, faces, note } = inSpace(mesh, options);
  return text([
    `# ${note}`,
    ...points.map((point) => `v ${point.join(' ')}`),
    ...faces.map(([a, b, c]) => `f ${a + 1} ${b + 1} ${c + 1}`),
  ]);
}

/** The text of an ASCII PLY file. */
export function surfaceToPly(mesh: MeshLike, options: SurfaceFileOptions = {}): string {
  const { points, faces, note } = inSpace(mesh, options);
  return text([
    'ply',
    'format ascii 1.0',
    `comment ${note}`,
    `element vertex ${points.length}`,
    ...['x', 'y', 'z'].map((name) => `property double ${name}`),
    `element face ${faces.length}`,
    'property list uchar int vertex_indices',
    'end_header',
    ...points.map((point) => point.join(' ')),
    ...faces.map((face) => `3 ${face.join(' ')}`),
  ]);
}

function unitNormal([a, b, c]: number[][]): number[] {
  const [u, v] = [b, c].map((point) => point.map((x, k) => x - a[k]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const length = Math.hypot(...normal) || 1;
  return normal.map((x) => x / length);
}

/** In bytes: the title, which the number of facets follows, and a facet's twelve floats and two spare bytes. */
const STL_TITLE = 80;
const STL_FACET = 50;

/** The bytes of a binary STL file, which holds single precision. */
export function surfaceToStl(mesh: MeshLike, options: SurfaceFileOptions = {}): Uint8Array {
  const { points, faces, note } = inSpace(mesh, options);
  const huge = points.find((point) => point.some((x) => !Number.isFinite(Math.fround(x))));
  if (huge) throw badArgument('each vertex', 'within single precision for STL', huge);
  const bytes = new Uint8Array(STL_TITLE + 4 + STL_FACET * faces.length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(note.padEnd(STL_TITLE)));
  view.setUint32(STL_TITLE, faces.length, true);
  faces.forEach((face, index) => {
    const corners = face.map((k) => points[k]);
    const at = STL_TITLE + 4 + STL_FACET * index;
    unitNormal(corners)
      .concat(...corners)
      .forEach((x, k) => view.setFloat32(at + 4 * k, x, true));
  });
  return bytes;
}

/** One line of JSON, with all the coordinates. */
export function surfaceToJson(findings: SurfaceFindings): string {
  const { dimension, evaluations, converged, warnings } = findings;
  const [vertices, triangles] = [tuples(findings.vertices, dimension), tuples(findings.triangles, 3)];
  return `${JSON.stringify({ version: VERSION, dimension, vertices, triangles, evaluations, converged, warnings })}\n`;
}

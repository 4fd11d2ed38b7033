import { checkOptions } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import { checkAxes, checkSpaceMesh, type MeshLike, pickCoordinates } from '../core/spaceMesh.js';
import type { Warning } from '../core/types.js';
import { jsonLine, jsonTuples } from './jsonText.js';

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

type Triple = [number, number, number];

/** A mesh on three coordinates, and a line that says which. */
interface InSpace {
  points: Float64Array;
  faceCount: number;
  faces: () => Iterable<Triple>;
  note: string;
}

function inSpace(mesh: MeshLike, options: SurfaceFileOptions): InSpace {
  const { dimension, vertices, triangles } = checkSpaceMesh(mesh);
  const axes = checkAxes('axes', checkOptions('options', options, ['axes']).axes, dimension, 3);
  // Exchanging two axes of R^3 is a reflection, which would turn a solid inside out.
  const isMirrored = dimension === 3 && axes[1] !== (axes[0] + 1) % 3;
  return {
    points: pickCoordinates(vertices, dimension, axes),
    faceCount: triangles.length / 3,
    *faces() {
      for (const [a, b, c] of triples(triangles)) yield isMirrored ? [c, b, a] : [a, b, c];
    },
    note: `isolevel surface, version ${VERSION}, axes ${axes.map((k) => `x${k + 1}`).join(' ')}`,
  };
}

const tripleAt = (flat: ArrayLike<number>, k: number): Triple => [
  flat[3 * k],
  flat[3 * k + 1],
  flat[3 * k + 2],
];

function* triples(flat: ArrayLike<number>): Iterable<Triple> {
  for (let k = 0; 3 * k < flat.length; k++) yield tripleAt(flat, k);
}

export function* objLines(mesh: MeshLike, options: SurfaceFileOptions = {}): Iterable<string> {
  const { points, faces, note } = inSpace(mesh, options);
  yield `# ${note}\n`;
  for (const point of triples(points)) yield `v ${point.join(' ')}\n`;
  for (const [a, b, c] of faces()) yield `f ${a + 1} ${b + 1} ${c + 1}\n`;
}

export function* plyLines(mesh: MeshLike, options: SurfaceFileOptions = {}): Iterable<string> {
  const { points, faceCount, faces, note } = inSpace(mesh, options);
  yield [
    'ply',
    'format ascii 1.0',
    `comment ${note}`,
    `element vertex ${points.length / 3}`,
    ...['x', 'y', 'z'].map((name) => `property double ${name}`),
    `element face ${faceCount}`,
    'property list uchar int vertex_indices',
    'end_header\n',
  ].join('\n');
  for (const point of triples(points)) yield `${point.join(' ')}\n`;
  for (const face of faces()) yield `3 ${face.join(' ')}\n`;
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

/** Facets in one piece. */
const STL_BATCH = 1024;

export function* stlPieces(mesh: MeshLike, options: SurfaceFileOptions = {}): Iterable<Uint8Array> {
  const { points, faceCount, faces, note } = inSpace(mesh, options);
  const huge = points.findIndex((x) => !Number.isFinite(Math.fround(x)));
  if (huge >= 0)
    throw badArgument(
      'each vertex',
      'within single precision for STL',
      tripleAt(points, Math.floor(huge / 3)),
    );
  let view = new DataView(new ArrayBuffer(STL_TITLE + 4));
  new TextEncoder().encodeInto(note.padEnd(STL_TITLE), new Uint8Array(view.buffer));
  view.setUint32(STL_TITLE, faceCount, true);
  let count = 0;
  for (const face of faces()) {
    const at = STL_FACET * (count % STL_BATCH);
    if (at === 0) {
      yield new Uint8Array(view.buffer);
      view = new DataView(new ArrayBuffer(STL_FACET * Math.min(STL_BATCH, faceCount - count)));
    }
    const corners = face.map((k) => tripleAt(points, k));
    unitNormal(corners)
      .concat(...corners)
      .forEach((x, k) => view.setFloat32(at + 4 * k, x, true));
    count++;
  }
  yield new Uint8Array(view.buffer);
}

/** The text of a Wavefront OBJ file. */
export function surfaceToObj(mesh: MeshLike, options: SurfaceFileOptions = {}): string {
  return [...objLines(mesh, options)].join('');
}

/** The text of an ASCII PLY file. */
export function surfaceToPly(mesh: MeshLike, options: SurfaceFileOptions = {}): string {
  return [...plyLines(mesh, options)].join('');
}

/** The bytes of a binary STL file, which holds single precision. */
export function surfaceToStl(mesh: MeshLike, options: SurfaceFileOptions = {}): Uint8Array {
  const pieces = [...stlPieces(mesh, options)];
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** One line of JSON, with all the coordinates. */
export function surfaceToJson(findings: SurfaceFindings): Iterable<string> {
  const { dimension, evaluations, converged, warnings } = findings;
  const [vertices, triangles] = [jsonTuples(findings.vertices, dimension), jsonTuples(findings.triangles, 3)];
  return jsonLine({ version: VERSION, dimension, vertices, triangles, evaluations, converged, warnings });
}

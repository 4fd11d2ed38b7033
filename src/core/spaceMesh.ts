// Checks on meshes in R^n and on the choice of their coordinates, for figures and files alike.
import { checkInteger, isFiniteNumber } from './check.js';
import { badArgument, isList } from './errors.js';

/** Flat, or a list of tuples as in the command's JSON. */
export type Tuples = ArrayLike<number> | readonly ArrayLike<number>[];

/** What `triangulateManifold` returns, or the JSON of `isolevel surface`. */
export interface MeshLike {
  dimension: number;
  vertices: Tuples;
  triangles: Tuples;
}

export interface SpaceMesh extends MeshLike {
  vertices: ArrayLike<number>;
  triangles: ArrayLike<number>;
}

export const LETTERS = ['x', 'y', 'z'];

export function checkTuples(name: string, value: unknown, size: number): ArrayLike<number> {
  const isTuple = (item: unknown): item is ArrayLike<unknown> => isList(item) && item.length === size;
  const flat =
    Array.isArray(value) && value.every(isTuple) ? value.flatMap((item) => Array.from(item)) : value;
  if (isList(flat) && flat.length % size === 0) {
    let count = 0;
    while (typeof flat[count] === 'number') count++;
    if (count === flat.length) return flat as ArrayLike<number>;
  }
  throw badArgument(name, `a list of numbers in groups of ${size}`, value);
}

export function checkSpaceMesh(mesh: unknown): SpaceMesh {
  const given = Object(mesh);
  if (given.vertices === undefined) {
    throw badArgument('mesh', '{ vertices, triangles, dimension }, as triangulateManifold returns', mesh);
  }
  const dimension = checkInteger('mesh.dimension', given.dimension, 3);
  const vertices = checkTuples('mesh.vertices', given.vertices, dimension);
  const triangles = checkTuples('mesh.triangles', given.triangles, 3);
  const count = vertices.length / dimension;
  for (let i = 0; i < vertices.length; i++) {
    if (!Number.isFinite(vertices[i])) throw badArgument(`mesh.vertices[${i}]`, 'finite', vertices[i]);
  }
  for (let i = 0; i < triangles.length; i++) {
    if (Number.isInteger(triangles[i]) && triangles[i] >= 0 && triangles[i] < count) continue;
    throw badArgument(`mesh.triangles[${i}]`, `the index of one of the ${count} vertices`, triangles[i]);
  }
  return { dimension, vertices, triangles };
}

/** The index of a coordinate that is given by index from 0, or by name. Undefined if there is none such. */
export function coordinateIndex(axis: unknown, dimension: number): number | undefined {
  const k =
    typeof axis !== 'string' ? axis : /^x\d+$/.test(axis) ? Number(axis.slice(1)) - 1 : LETTERS.indexOf(axis);
  return isFiniteNumber(k) && Number.isInteger(k) && k >= 0 && k < dimension ? k : undefined;
}

/** The indices of `least` to three coordinates. Default: the first. A flag takes only names. */
export function checkAxes(name: string, axes: unknown, dimension: number, least: 2 | 3): number[] {
  if (axes === undefined) return [0, 1, 2].slice(0, dimension);
  const given = isList(axes) ? Array.from(axes, (axis) => coordinateIndex(axis, dimension) ?? -1) : [];
  const { length } = given;
  if (length >= least && length <= 3 && !given.includes(-1) && new Set(given).size === length) return given;
  const indices = name.startsWith('--') ? '' : `, or their indices 0 to ${dimension - 1}`;
  const count = least === 2 ? 'two or three' : 'three';
  throw badArgument(name, `${count} different coordinates of x1 to x${dimension}${indices}`, axes);
}

/** The coordinates `indices` of flat points of R^n. */
export function pickCoordinates(
  points: ArrayLike<number>,
  dimension: number,
  indices: number[],
): Float64Array {
  const { length } = indices;
  return new Float64Array((points.length / dimension) * length).map(
    (_, i) => points[Math.floor(i / length) * dimension + indices[i % length]],
  );
}

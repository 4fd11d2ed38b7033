import { checkLevelCount, checkPositive, isFiniteNumber } from '../../core/check.js';
import { badArgument, IsolevelError, isList } from '../../core/errors.js';
import type { Band, Curve } from '../../core/types.js';
import { checkLength } from './lengths.js';

const MAX_TEXT = 10_000;
/** In pixels: a quarter of an inch. */
const MIN_SIDE = 24;
const MAX_SIDE = 10_000;
/** In pixels, of fonts, line widths and markers. Far larger ones overflow the layout. */
export const MAX_SIZE = 1000;
/** In pixels, of the tick labels, with which other text scales. */
export const LARGEST_FONT = 200;
/** Of a colour map: 16 bits. */
export const MAX_COLORS = 65_536;

/** Refuses more than `limit` of `things`. */
export function checkCount(name: string, count: number, things: string, limit: number): void {
  if (count > limit)
    throw new IsolevelError('too-large', `${name} has ${count} ${things}; the limit is ${limit}`);
}

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw badArgument(name, 'a string', value);
  checkCount(name, value.length, 'characters', MAX_TEXT);
  return value;
}

/** The width or height of a figure, in pixels. */
export const checkSide = (name: string, value: unknown): number =>
  checkLength(name, value, MIN_SIDE, MAX_SIDE);

export function checkSize(name: string, value: unknown, most: number = MAX_SIZE): number {
  const size = checkPositive(name, value);
  if (size > most) throw badArgument(name, `a positive number, at most ${most}`, value);
  return size;
}

export const isShare = (value: unknown): value is number => isFiniteNumber(value) && value >= 0 && value <= 1;

export function checkShare(name: string, value: unknown): number {
  if (!isShare(value)) throw badArgument(name, 'a number from 0 to 1', value);
  return value;
}

export function isLimits(value: unknown): value is ArrayLike<number> {
  return (
    isNumberList(value) &&
    value.length === 2 &&
    Array.from(value).every(isFiniteNumber) &&
    value[0] < value[1]
  );
}

export function isNumberList(value: unknown): value is ArrayLike<number> {
  if (!isList(value)) return false;
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== 'number') return false;
  return true;
}

export function checkSamples(name: string, value: unknown): ArrayLike<number> {
  if (!isNumberList(value) || value.length % 3 !== 0) {
    throw badArgument(name, "a flat list of x, y, f triples, such as a result's samples", value);
  }
  return value;
}

function pairOf(point: unknown): unknown[] | undefined {
  if (isList(point)) return point.length === 2 ? [point[0], point[1]] : undefined;
  const { re, im } = Object(point);
  return re === undefined ? undefined : [re, im];
}

/** Also takes [x, y] pairs, which is how the command writes points in JSON, and complex numbers. */
export function checkPoints(name: string, value: unknown): ArrayLike<number> {
  const flat = Array.isArray(value) && value.every(pairOf) ? value.flatMap(pairOf) : value;
  if (!isNumberList(flat) || flat.length % 2 !== 0) {
    throw badArgument(name, 'numbers x0, y0, x1, y1, …', value);
  }
  return flat;
}

/** Also takes lists of tuples, which is how the command writes a mesh in JSON. */
export function checkMesh(name: string, value: unknown): Record<'points' | 'triangles', ArrayLike<number>> {
  const given = Object(value);
  if (given.points === undefined)
    throw badArgument(name, "{ points, triangles }, such as a result's mesh", value);
  const points = checkPoints(`${name}.points`, given.points);
  const isTriple = (row: unknown): boolean => Array.isArray(row) && row.length === 3;
  const triangles: unknown =
    Array.isArray(given.triangles) && given.triangles.every(isTriple)
      ? given.triangles.flat()
      : given.triangles;
  const isIndex = (index: number): boolean =>
    Number.isInteger(index) && index >= 0 && 2 * index < points.length;
  if (!isNumberList(triangles) || triangles.length % 3 !== 0 || !Array.from(triangles).every(isIndex)) {
    const expected = `three indices for each triangle, from 0 to ${points.length / 2 - 1}`;
    throw badArgument(`${name}.triangles`, expected, given.triangles);
  }
  return { points, triangles };
}

export function checkPolygons(name: string, value: unknown): ArrayLike<number>[][] {
  if (!Array.isArray(value)) throw badArgument(name, "a list of polygons, such as a chart's stable", value);
  return Array.from(value, (rings: unknown, k) => {
    if (!Array.isArray(rings)) throw badArgument(`${name}[${k}]`, 'a list of rings [outer, …holes]', rings);
    return Array.from(rings, (ring, i) => checkPoints(`${name}[${k}][${i}]`, ring));
  });
}

const inDoubles = (list: ArrayLike<number>): Float64Array =>
  list instanceof Float64Array ? list : Float64Array.from(list);

/** A band may be open at either end, so its levels may be infinite. */
export function checkBands(name: string, value: unknown): Band[] {
  if (!Array.isArray(value)) throw badArgument(name, 'a list of bands, as gridBands returns', value);
  // The bands below and above all the levels come on top of the limit.
  checkLevelCount(name, value.length - 1);
  const bands = Array.from(value, (band: unknown, k): Band => {
    const { lower, upper, polygons } = Object(band);
    if (typeof lower !== 'number' || typeof upper !== 'number' || !(lower <= upper)) {
      throw badArgument(`${name}[${k}]`, 'a band { lower, upper, polygons } with lower <= upper', band);
    }
    const checked = checkPolygons(`${name}[${k}].polygons`, polygons);
    return { lower, upper, polygons: checked.map((rings) => rings.map(inDoubles)) };
  });
  return bands.sort((a, b) => a.lower - b.lower);
}

export function checkCurves(name: string, value: unknown): Curve[] {
  if (!Array.isArray(value)) throw badArgument(name, 'a list of curves', value);
  const curves = Array.from(value, (curve: unknown, k) => {
    if (typeof curve !== 'object' || curve === null || isList(curve)) {
      throw badArgument(
        `${name}[${k}]`,
        'a curve { level, points } (contourCurves reads a contour matrix)',
        curve,
      );
    }
    const { level, points, closed } = curve as Record<string, unknown>;
    if (!isFiniteNumber(level)) throw badArgument(`${name}[${k}].level`, 'a finite number', level);
    // Noise has millions of curves, which a copy of each would double.
    if (points instanceof Float64Array && points.length % 2 === 0 && typeof closed === 'boolean')
      return curve as Curve;
    return { level, points: inDoubles(checkPoints(`${name}[${k}].points`, points)), closed: closed === true };
  });
  checkLevelCount(name, new Set(curves.map(({ level }) => level)).size);
  return curves;
}

import { isFiniteNumber } from '../core/check.js';
import { badArgument, isList } from '../core/errors.js';
import { isMatrixLike, type MatrixLike } from '../core/matrix.js';
import { readContourMatrix } from '../core/readContourMatrix.js';
import type { Curve } from '../core/types.js';

/** A curve whose points are flat (x0, y0, x1, y1, …) or in pairs, as the command prints them. */
export interface CurveLike {
  level: number;
  closed: boolean;
  points: ArrayLike<number> | readonly (readonly number[])[];
}

/** A result, a list of curves, or MATLAB's contour matrix as two rows. */
export type CurveSource = { curves: readonly CurveLike[] } | readonly CurveLike[] | MatrixLike;

function endsMeet(points: ArrayLike<unknown>): boolean {
  return points[0] === points[points.length - 2] && points[1] === points[points.length - 1];
}

function isPair(value: unknown): value is ArrayLike<number> {
  return isList(value) && value.length === 2 && isFiniteNumber(value[0]) && isFiniteNumber(value[1]);
}

function checkPoints(name: string, value: unknown): number[] {
  if (!isList(value) || value.length === 0) throw badArgument(name, 'a list of points', value);
  const inPairs = isList(value[0]);
  const flat: number[] = [];
  for (let i = 0; i < value.length; i++) {
    const item = value[i];
    if (!inPairs && isFiniteNumber(item)) flat.push(item);
    else if (inPairs && isPair(item)) flat.push(item[0], item[1]);
    else throw badArgument(`${name}[${i}]`, inPairs ? 'two finite numbers [x, y]' : 'a finite number', item);
  }
  if (flat.length % 2) throw badArgument(name, 'an even count of numbers x0, y0, x1, y1, …', value);
  return flat;
}

export function checkCurve(name: string, value: unknown): Curve {
  if (typeof value !== 'object' || value === null || isList(value)) {
    throw badArgument(name, 'a curve { level, closed, points }', value);
  }
  const { level, closed, points } = value as Record<string, unknown>;
  if (!isFiniteNumber(level)) throw badArgument(`${name}.level`, 'a finite number', level);
  if (typeof closed !== 'boolean') throw badArgument(`${name}.closed`, 'true or false', closed);
  const flat = checkPoints(`${name}.points`, points);
  if (closed && !endsMeet(flat)) flat.push(flat[0], flat[1]);
  return { level, closed, points: Float64Array.from(flat) };
}

/** Checked copies of the curves in a `CurveSource`. */
export function toCurves(name: string, source: unknown): Curve[] {
  const list = (source as { curves?: unknown } | null | undefined)?.curves ?? source;
  if (!isMatrixLike(list)) throw badArgument(name, 'a result, a list of curves or a contour matrix', source);
  if (!Array.isArray(list) || isList(list[0])) return readContourMatrix(name, list);
  return Array.from(list, (curve, i) => checkCurve(`${name}[${i}]`, curve));
}

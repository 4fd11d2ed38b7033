import { isFiniteNumber } from '../core/check.js';
import { badArgument, IsolevelError, isList } from '../core/errors.js';
import type { Curve } from '../core/types.js';

const MAX_TEXT = 10_000;
const MIN_SIDE = 100;
const MAX_SIDE = 10_000;

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw badArgument(name, 'a string', value);
  if (value.length > MAX_TEXT) {
    throw new IsolevelError('too-large', `${name} has ${value.length} characters; the limit is ${MAX_TEXT}`);
  }
  return value;
}

/** The width or height of a figure. */
export function checkSide(name: string, value: unknown): number {
  if (!isFiniteNumber(value) || value < MIN_SIDE || value > MAX_SIDE) {
    throw badArgument(name, `a number of pixels from ${MIN_SIDE} to ${MAX_SIDE}`, value);
  }
  return value;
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

/** Also takes points as [x, y] pairs, which is how the command writes them in JSON. */
export function checkCurves(name: string, value: unknown): Curve[] {
  if (!Array.isArray(value)) throw badArgument(name, "a list of curves, such as a result's curves", value);
  return Array.from(value, (curve: unknown, k) => {
    if (typeof curve !== 'object' || curve === null || isList(curve)) {
      throw badArgument(
        `${name}[${k}]`,
        'a curve { level, points } (contourCurves reads a contour matrix)',
        curve,
      );
    }
    const { level, points, closed } = curve as Record<string, unknown>;
    if (!isFiniteNumber(level)) throw badArgument(`${name}[${k}].level`, 'a finite number', level);
    const paired =
      Array.isArray(points) && points.every((point) => Array.isArray(point) && point.length === 2);
    const flat = paired ? points.flat() : points;
    if (!isNumberList(flat) || flat.length % 2 !== 0) {
      throw badArgument(`${name}[${k}].points`, 'numbers x0, y0, x1, y1, …', points);
    }
    return {
      level,
      points: flat instanceof Float64Array ? flat : Float64Array.from(flat),
      closed: closed === true,
    };
  });
}

import { checkOptions, checkPerAxis } from '../core/check.js';
import { farthestPoint } from '../core/distance.js';
import type { Curve, Tolerance } from '../core/types.js';
import { boundsOf, type Component, pairCurves, toComponent, widestGap } from './pairCurves.js';
import { type CurveSource, toCurves } from './toCurves.js';

/** Levels this close, for their size, are one level: 0.1 + 0.2 and 0.3. */
const LEVEL_ROUNDING = 1e-12;
/** The same share of each side as the default of `levelCurves`. */
const DEFAULT_TOL = 1e-3;
/** A default tolerance never goes below this share of the coordinates, where it would measure rounding. */
const LEAST_TOL = 1e-10;
/** Stored points are rounded to this share of the tolerance: enough not to matter, few enough digits to read. */
export const STORED_PRECISION = 1e-3;

export interface CurveDifference {
  kind: 'moved' | 'opened' | 'closed' | 'missing' | 'extra';
  level: number;
  /** The curve's index in each list that has it. */
  actual?: number;
  expected?: number;
  /** Where to look. */
  x: number;
  y: number;
  message: string;
}

export interface CurveComparison {
  pass: boolean;
  /** The greatest distance, both ways, between the curves of one level. Infinity if one side lacks a level. */
  distance: number;
  /** The same, measured in units of the tolerance. */
  distanceInTol: number;
  components: { actual: number; expected: number };
  differences: CurveDifference[];
}

/** A thousandth of the curves' width and height. */
export function defaultTolerance(curves: readonly Curve[]): Tolerance {
  if (curves.length === 0) return [DEFAULT_TOL, DEFAULT_TOL];
  const [xmin, xmax, ymin, ymax] = boundsOf(curves);
  const longer = Math.max(xmax - xmin, ymax - ymin) || 1;
  const along = (min: number, max: number): number =>
    Number(Math.max(DEFAULT_TOL * (max - min || longer), LEAST_TOL * Math.abs(max)).toPrecision(3));
  return [along(xmin, xmax), along(ymin, ymax)];
}

function groupByLevel(sides: Curve[][], tol: Tolerance): [actual: Component[], expected: Component[]][] {
  const all = sides
    .flatMap((curves, side) => curves.map((curve, i) => ({ side, component: toComponent(curve, i, tol) })))
    .sort((p, q) => p.component.curve.level - q.component.curve.level);
  const groups: [Component[], Component[]][] = [];
  let last = NaN;
  for (const { side, component } of all) {
    const { level } = component.curve;
    if (!(level - last <= LEVEL_ROUNDING * Math.abs(level))) groups.push([[], []]);
    groups[groups.length - 1][side].push(component);
    last = level;
  }
  return groups;
}

function distanceBetween(actual: Component[], expected: Component[], tol: Tolerance): number {
  const [a, e] = [actual, expected].map((components) => components.map(({ curve }) => curve));
  const distance = Math.max(farthestPoint(a, e, tol).distance, farthestPoint(e, a, tol).distance);
  // The square of a vast distance overflows.
  return Number.isNaN(distance) ? Infinity : distance;
}

/** Rounds to the decimal place at or below `step`. */
export function roundTo(value: number, step: number): number {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
  return digits < 1 ? 0 : Number(value.toPrecision(Math.min(digits, 17)));
}

function differencesAt(actual: Component[], expected: Component[], tol: Tolerance): CurveDifference[] {
  const { changed, extra, missing } = pairCurves(actual, expected, tol);
  const place = (x: number, y: number): string => `(${roundTo(x, tol[0])}, ${roundTo(y, tol[1])})`;
  const short = (value: number): number => Number(value.toPrecision(3));

  const alone = (kind: 'missing' | 'extra', { curve, index }: Component): CurveDifference => {
    const { level, closed, points } = curve;
    const [x, y] = points;
    const which = `curve ${index} at level ${level} (${closed ? 'closed' : 'open'}, through ${place(x, y)})`;
    return kind === 'missing'
      ? { kind, level, expected: index, x, y, message: `expected ${which} is missing` }
      : { kind, level, actual: index, x, y, message: `actual ${which} is extra` };
  };

  const altered = ([a, e]: [Component, Component]): CurveDifference[] => {
    const { level } = e.curve;
    const note = (kind: CurveDifference['kind'], x: number, y: number, text: string): CurveDifference => {
      const message = `expected curve ${e.index} at level ${level} ${text} at ${place(x, y)}`;
      return { kind, level, actual: a.index, expected: e.index, x, y, message };
    };
    const found: CurveDifference[] = [];
    if (a.curve.closed !== e.curve.closed) {
      const [x, y] = (a.curve.closed ? e : a).curve.points;
      found.push(
        a.curve.closed
          ? note('closed', x, y, 'is now closed; it had an end')
          : note('opened', x, y, 'is now open, with an end'),
      );
    }
    const { distance, x, y } = widestGap(a, e, tol);
    if (distance > 1 || found.length === 0) {
      const times = `${short(distance)} × tol`;
      const amount =
        tol[0] === tol[1]
          ? `${short(distance * tol[0])} (${times})`
          : `${times} (${short(tol[0])} in x, ${short(tol[1])} in y)`;
      found.push(note('moved', x, y, `moved by ${amount}`));
    }
    return found;
  };

  return [
    ...missing.map((e) => alone('missing', e)),
    ...extra.map((a) => alone('extra', a)),
    ...changed.flatMap(altered),
  ];
}

/**
 * Passes when the curves can be paired one to one so that partners have the same level, are both
 * closed or both open, and lie within `tol` of each other everywhere. Order, direction, starting
 * point and the spacing of points don't matter.
 */
export function compareCurves(
  actual: CurveSource,
  expected: CurveSource,
  options: { tol?: number | readonly [number, number] } = {},
): CurveComparison {
  const given = checkOptions('options', options, ['tol']);
  const sides = [toCurves('actual', actual), toCurves('expected', expected)];
  const tol = given.tol === undefined ? defaultTolerance(sides[1]) : checkPerAxis('tol', given.tol);
  const groups = groupByLevel(sides, tol);
  const greatest = (unit: Tolerance): number =>
    groups.reduce((most, [a, e]) => Math.max(most, distanceBetween(a, e, unit)), 0);

  const distanceInTol = greatest(tol);
  const differences = groups.flatMap(([a, e]) => differencesAt(a, e, tol));
  return {
    pass: differences.length === 0,
    distance: tol[0] === tol[1] ? distanceInTol * tol[0] : greatest([1, 1]),
    distanceInTol,
    components: { actual: sides[0].length, expected: sides[1].length },
    differences,
  };
}

// Where f equals a level along a side of the rectangle but for rounding, its sign there is chance, and would leave
// scraps of curve.
import { distance, type Point } from '../../core/point.js';
import type { Curve, Rect, Tolerance } from '../../core/types.js';
import type { Problem, Sample } from '../problem.js';
import type { Domain } from './Domain.js';

/** Shares of f's distance from a level one row in: what is surely rounding, and what may be, as at a double root. */
const ROUNDING = { sure: 1e-10, most: 1e-6 };
/** The levels that could be along a side are sought among this many of its samples. */
const MOST_SAMPLES = 200;
/** In units of tol: how far the search keeps from a side that it leaves out. */
const INSET = 0.5;

/** A part of one side along which f is on a level. */
export interface Stretch {
  /** Its place in a rectangle's four numbers. */
  side: number;
  level: number;
  rounding: number;
  /** Whether it would be drawn only in part, as f is higher inside some of it, and rounding decides where that ends. */
  isRagged: boolean;
}

const sideOf = (rect: Rect, axis: number): number => rect[2 * axis + 1] - rect[2 * axis];

function depthOf({ x, y }: Point, side: number, { width, height }: Domain): number {
  return [x, width - x, y, height - y][side];
}

export function levelStretches(start: Sample[], levels: number[], domain: Domain): Stretch[] {
  return [0, 1, 2, 3].flatMap((side) => {
    const along = start.filter((sample) => depthOf(sample, side, domain) === 0).slice(0, MOST_SAMPLES);
    const inner = start.filter((sample) => Math.abs(depthOf(sample, side, domain) - 1) <= 0.5);
    if (inner.length === 0) return [];
    const behind = along.map((p) => inner.reduce((q, r) => (distance(p, r) < distance(p, q) ? r : q)).value);
    return levels.flatMap((level) => {
      const on = along.flatMap(({ value }, k) => {
        const scale = Math.abs(behind[k] - level);
        return scale < Infinity && Math.abs(value - level) < ROUNDING.sure * scale ? { value, scale } : [];
      });
      // A steep tail that stays below the level is as small, and must not be lifted to it.
      if (on.length < 2 || on.every(({ value }) => value < level)) return [];
      const isExact = on.every(({ value }) => value === level);
      return {
        side,
        level,
        rounding: ROUNDING.most * Math.min(...on.map(({ scale }) => scale)),
        isRagged: !isExact && behind.some((value) => value < level) && behind.some((value) => value > level),
      };
    });
  });
}

/** A reading of f that is exactly the level along these stretches. */
export function levelledAlong(stretches: Stretch[], domain: Domain): (sample: Sample) => number {
  return (sample) =>
    stretches.find(
      ({ side, level, rounding }) =>
        depthOf(sample, side, domain) === 0 && Math.abs(sample.value - level) < rounding,
    )?.level ?? sample.value;
}

/** The problem without the strips along these sides, and with `known` as its samples. */
export function inside(problem: Problem, sides: number[], known: Sample[]): Problem {
  const rect = problem.rect.map((bound, side) => {
    const inset = INSET * Math.min(problem.tol[side >> 1], sideOf(problem.rect, side >> 1) / 100);
    return sides.includes(side) ? bound + (side % 2 ? -inset : inset) : bound;
  }) as Rect;
  const isInside = ({ x, y }: Point): boolean => x >= rect[0] && x <= rect[1] && y >= rect[2] && y <= rect[3];
  // The same shares of the sides keep the same lattice.
  const tol = [0, 1].map(
    (axis) => (problem.tol[axis] * sideOf(rect, axis)) / sideOf(problem.rect, axis),
  ) as Tolerance;
  return { ...problem, rect, tol, samples: known.filter(isInside), seeds: problem.seeds.filter(isInside) };
}

/** Moves the ends of a curve from the sides of an inner rectangle to those of the outer. */
export function moveEndsOut({ points, closed }: Curve, inner: Rect, outer: Rect): void {
  for (const end of closed ? [] : [0, points.length - 2]) {
    inner.forEach((bound, side) => {
      if (points[end + (side >> 1)] === bound) points[end + (side >> 1)] = outer[side];
    });
  }
}

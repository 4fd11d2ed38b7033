// The page's three tests, each with its counterpart for tol. Those for tol do not depend on the scale of f.
import { between, distance, lerp, type Point } from '../../core/point.js';
import type { Tolerance } from '../../core/types.js';
import { type Edge, heightOf } from './Edge.js';
import type { Settings } from './settings.js';
import type { Triangle } from './Triangle.js';

/** One evaluation, and what follows from it: a verdict, or a further probe. */
export interface Probe {
  point: Point;
  passes: (value: number) => boolean | Probe;
}

/** In tol. At a corner, a curve can be three times as far from a segment as at its ends and middle. */
const REACH = 0.3;
/** For tol, the Rel_Interp beyond which f is too far from linear for three points to vouch for a segment. */
const NONLINEAR = 0.05;
/** A convex f that reaches the level on an edge is at most half its linear model at the probe; this adds a margin. */
const DIP = 0.25;

export function lengthIn(tol: Tolerance, a: Point, b: Point): number {
  return Math.hypot((a.x - b.x) / tol[0], (a.y - b.y) / tol[1]);
}

/** Abs_Interp and Rel_Interp. */
function isZero(height: number, mean: number, { page, tol }: Settings): boolean {
  const size = Math.abs(height);
  if (Number.isNaN(size) || (tol && size > NONLINEAR * mean)) return false;
  return !page || !(size > page.Abs_Interp || size > page.Rel_Interp * mean);
}

/** Passes if f at the point is on the other side of the level from `height`, which proves a curve between them. */
function bracket(point: Point, height: number, level: number): Probe {
  return { point, passes: (value) => (height >= 0 ? value < level : value >= level) };
}

/** The interpolated zero of an edge with a sign change. */
export function zeroProbe(edge: Edge, level: number, settings: Settings): Probe {
  const [a, b] = [heightOf(edge.a.value, level), heightOf(edge.b.value, level)];
  const share = edge.shareFor(level);
  const passes = (value: number): boolean | Probe => {
    const height = heightOf(value, level);
    if (!isZero(height, Math.abs(a - b) / 2, settings)) return false;
    if (!settings.tol) return true;
    const step = REACH / lengthIn(settings.tol, edge.a, edge.b);
    if (Math.abs(height / (a - b)) > step) return false;
    const beyond = height >= 0 === a >= 0 ? Math.min(1, share + step) : Math.max(0, share - step);
    return bracket(edge.at(beyond), height, level);
  };
  return { point: edge.at(share), passes };
}

/** The middle of the segment that joins a triangle's two zeros. */
export function segmentProbe({ corners, sides }: Triangle, level: number, settings: Settings): Probe {
  const [from, to] = [true, false].map((startsHigh) => {
    const side = sides.find((edge, k) => edge.crosses(level) && corners[k].value >= level === startsHigh)!;
    return side.at(side.shareFor(level));
  });
  const point = between(from, to, 0.5);
  const mean = corners.reduce((sum, { value }) => sum + Math.abs(heightOf(value, level)), 0) / 3;
  const passes = (value: number): boolean | Probe => {
    const { tol, rect } = settings;
    const height = heightOf(value, level);
    if (!isZero(height, mean, settings)) return false;
    if (!tol || lengthIn(tol, from, to) === 0) return true;
    // The high side is on the left of the segment.
    const left = (height >= 0 ? -REACH : REACH) / lengthIn(tol, from, to);
    const x = point.x - left * ((to.y - from.y) / tol[1]) * tol[0];
    const y = point.y + left * ((to.x - from.x) / tol[0]) * tol[1];
    const inside = { x: Math.max(rect[0], Math.min(rect[1], x)), y: Math.max(rect[2], Math.min(rect[3], y)) };
    return bracket(inside, height, level);
  };
  return { point, passes };
}

/**
 * Model_Close and Max_h2w, on an edge without a sign change. The page does not give the point; ours is
 * where a V with equal slopes would touch the level.
 */
export function dipProbe(edge: Edge, level: number, { page, tol }: Settings): Probe {
  const [a, b] = [heightOf(edge.a.value, level), heightOf(edge.b.value, level)];
  const share = a === 0 || b === 0 ? 0.5 : edge.shareFor(level);
  const passes = (value: number): boolean => {
    const height = heightOf(value, level);
    if (Number.isNaN(height) || height >= 0 !== a >= 0) return false;
    const model = lerp(a, b, share);
    const misfit = Math.abs(height - model);
    if (tol && misfit > DIP * Math.abs(model)) return false;
    const width = distance(edge.a, edge.b);
    return !page || Math.abs(height) / width > page.Max_h2w || misfit <= page.Model_Close * width;
  };
  return { point: edge.at(share), passes };
}

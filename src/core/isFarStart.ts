import { distance } from './vectors.js';

/** A start is far off when it is more steps than this from the level set, */
const FAR_STEPS = 10;
/** and more than this share of its extent: a fine step does not call for a better start. */
const FAR_SHARE = 1 / 20;

/** Whether `start` is far from `first`, where the curve or surface with the coordinates `points` was found. */
export function isFarStart(
  start: Float64Array,
  first: Float64Array,
  points: Float64Array,
  step: number,
): boolean {
  const gap = distance(first, start);
  return gap > FAR_STEPS * step && gap > FAR_SHARE * extentFrom(first, points);
}

/** How far the points reach from x along any axis. */
function extentFrom(x: Float64Array, points: Float64Array): number {
  return points.reduce((most, coordinate, at) => Math.max(most, Math.abs(coordinate - x[at % x.length])), 0);
}

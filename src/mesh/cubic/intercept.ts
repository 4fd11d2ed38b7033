import { GX, GY, type Sketch, X, Y } from './Sketch.js';

/** A piece whose middle lies within this share of tol of both its ends is done, even at a corner of the curve. */
const SHORTEST = 0.5;
/** Halving this often reaches rounding. */
const MAX_DEPTH = 52;
/** The mean normal serves if the cosine of its angle to the chord's normal is at least this. */
const STEEP_ENOUGH = 0.7;

function distance({ knots }: Sketch, a: number, b: number): number {
  return Math.sqrt((knots[b + X] - knots[a + X]) ** 2 + (knots[b + Y] - knots[a + Y]) ** 2);
}

/** Adds the middle point of the arc from a to b (Figure 18), searching along the mean normal; -1 if there is none. */
export function addMiddle(sketch: Sketch, a: number, b: number): number {
  const k = sketch.knots;
  const dx = k[b + X] - k[a + X];
  const dy = k[b + Y] - k[a + Y];
  const sizeA = Math.sqrt(k[a + GX] ** 2 + k[a + GY] ** 2);
  const sizeB = Math.sqrt(k[b + GX] ** 2 + k[b + GY] ** 2);
  const nx = k[a + GX] / sizeA + k[b + GX] / sizeB;
  const ny = k[a + GY] / sizeA + k[b + GY] / sizeB;
  const isSteep = ny * dx - nx * dy > STEEP_ENOUGH * Math.sqrt((nx * nx + ny * ny) * (dx * dx + dy * dy));
  return isSteep ? sketch.intercept(a, b, 0.5, nx, ny) : sketch.intercept(a, b, 0.5, -dy, dx);
}

/** The Intercept method (§4.3.1): adds middle points, each a root of the cubic on a line, until the chords will do. */
export function intercept(sketch: Sketch, a: number, b: number, depth = 0): void {
  if (sketch.isFlat(a, b)) return;
  const middle = depth < MAX_DEPTH ? addMiddle(sketch, a, b) : -1;
  if (middle < 0 || Math.max(distance(sketch, a, middle), distance(sketch, middle, b)) < SHORTEST) {
    // Nothing bounds the values on these chords.
    sketch.worstMiss = Infinity;
    return;
  }
  intercept(sketch, a, middle, depth + 1);
  intercept(sketch, middle, b, depth + 1);
}

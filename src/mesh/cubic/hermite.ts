import { ROUNDING } from './Cubic.js';
import { addMiddle, intercept } from './intercept.js';
import { CHORD_SHARE, GX, GY, type Sketch, X, Y } from './Sketch.js';

/** SODE gives way to ODEA where |dy/dx|, or |dx/dy|, is larger than this (§4.3.2). */
const MAX_SLOPE = 2;
/** An end's tangent must make at least this cosine with the chord, or the arc needs a middle point (Figure 22). */
const LEAST_COSINE = 0.7;
/** A Hermite cubic has failed if it misses the curve by this share of its chord. */
const FAILED = 0.01;
/** Where it is tested: away from the middle, at which an odd error vanishes. */
const TEST_AT = 0.3;
/** Past this many middle points within one another, the arc has a corner, which suits the Intercept method. */
const MAX_DEPTH = 8;
/** Chords are planned for this share of what they may miss by, so that few need halving afterwards. */
const PLANNED = 0.9;
/** A point is on the curve when it is within this share of tol. One correction mostly gets there. */
const SETTLED = 1e-9;
const MAX_CORRECTIONS = 6;

/** The Hermite cubic in hand: x0 + u·(x1 + u·(x2 + u·x3)) for 0 ≤ u ≤ 1, and y likewise. */
const arc = { x0: 0.5, x1: 0.5, x2: 0.5, x3: 0.5, y0: 0.5, y1: 0.5, y2: 0.5, y3: 0.5, chord: 0.5 };

/** Fits `arc` to two knots, where its derivatives are `speedA` and `speedB` times (uy, −ux). */
function fit({ knots: k }: Sketch, a: number, b: number, speedA: number, speedB: number): true {
  const dx = k[b + X] - k[a + X];
  const dy = k[b + Y] - k[a + Y];
  arc.x0 = k[a + X];
  arc.y0 = k[a + Y];
  arc.x1 = speedA * k[a + GY];
  arc.y1 = -speedA * k[a + GX];
  arc.x3 = arc.x1 + speedB * k[b + GY] - 2 * dx;
  arc.y3 = arc.y1 - speedB * k[b + GX] - 2 * dy;
  arc.x2 = dx - arc.x1 - arc.x3;
  arc.y2 = dy - arc.y1 - arc.y3;
  arc.chord = Math.sqrt(dx * dx + dy * dy);
  return true;
}

/** y as a function of x, or x of y (equations 13 and 14), if the gradient keeps its signs and the slopes are mild. */
function fitGraph(sketch: Sketch, a: number, b: number): boolean {
  const k = sketch.knots;
  if (k[a + GX] * k[b + GX] < 0 || k[a + GY] * k[b + GY] < 0) return false;
  const dx = k[b + X] - k[a + X];
  const dy = k[b + Y] - k[a + Y];
  const isOverX = Math.abs(dx) >= Math.abs(dy);
  const below = isOverX ? GY : GX;
  const above = isOverX ? GX : GY;
  const run = isOverX ? dx : -dy;
  const isMild =
    Math.abs(k[a + above] / k[a + below]) <= MAX_SLOPE && Math.abs(k[b + above] / k[b + below]) <= MAX_SLOPE;
  return isMild && run * k[a + below] > 0 && fit(sketch, a, b, run / k[a + below], run / k[b + below]);
}

/** x and y as functions of arclength (equations 18 and 19). */
function fitArclength(sketch: Sketch, a: number, b: number): boolean {
  const k = sketch.knots;
  const dx = k[b + X] - k[a + X];
  const dy = k[b + Y] - k[a + Y];
  const chord = Math.sqrt(dx * dx + dy * dy);
  const sizeA = Math.sqrt(k[a + GX] ** 2 + k[a + GY] ** 2);
  const sizeB = Math.sqrt(k[b + GX] ** 2 + k[b + GY] ** 2);
  const cosineA = (k[a + GY] * dx - k[a + GX] * dy) / (sizeA * chord);
  const cosineB = (k[b + GY] * dx - k[b + GX] * dy) / (sizeB * chord);
  // The length of the arc, to second order; this form suits a circle best.
  const length = (4 * chord) / (2 + cosineA + cosineB);
  return Math.min(cosineA, cosineB) >= LEAST_COSINE && fit(sketch, a, b, length / sizeA, length / sizeB);
}

/** The distance from `arc` at u to the level curve, to first order. */
function missAt(sketch: Sketch, u: number): number {
  const x = arc.x0 + u * (arc.x1 + u * (arc.x2 + u * arc.x3));
  const y = arc.y0 + u * (arc.y1 + u * (arc.y2 + u * arc.y3));
  sketch.probe(sketch.sOf(x, y), sketch.tOf(x, y));
  return Math.abs(sketch.miss) / Math.sqrt(sketch.gx ** 2 + sketch.gy ** 2);
}

function isWithin(sketch: Sketch, allowed: number): boolean {
  return missAt(sketch, TEST_AT) <= allowed && missAt(sketch, 1 - TEST_AT) <= allowed;
}

/** Moves `arc`'s point at u along the gradient on to the level curve, and adds it after `previous` if it belongs there. */
function addCorrected(sketch: Sketch, u: number, previous: number, last: number): number {
  let x = arc.x0 + u * (arc.x1 + u * (arc.x2 + u * arc.x3));
  let y = arc.y0 + u * (arc.y1 + u * (arc.y2 + u * arc.y3));
  for (let count = 0; count < MAX_CORRECTIONS; count++) {
    const s = sketch.sOf(x, y);
    const t = sketch.tOf(x, y);
    sketch.probe(s, t);
    const step = sketch.miss / (sketch.gx ** 2 + sketch.gy ** 2);
    if (step * sketch.miss < SETTLED * SETTLED || Math.abs(sketch.miss) <= ROUNDING) {
      const belongs = sketch.cell.holds(s, t) && sketch.isBetween(previous, last, s, t);
      return belongs ? sketch.addProbed(s, t, previous) : -1;
    }
    x -= step * sketch.gx;
    y -= step * sketch.gy;
  }
  return -1;
}

/** Turns `arc` into chords, as many as its bend needs. Any that misses tol all the same is halved. */
function flatten(sketch: Sketch, a: number, b: number): void {
  const { x1, x2, x3, y1, y2, y3 } = arc;
  const endX = x1 + 2 * x2 + 3 * x3;
  const endY = y1 + 2 * y2 + 3 * y3;
  const bendA = Math.abs(x1 * y2 - y1 * x2) / Math.sqrt(x1 * x1 + y1 * y1);
  const bendB = Math.abs(endX * (y2 + 3 * y3) - endY * (x2 + 3 * x3)) / Math.sqrt(endX * endX + endY * endY);
  const count = Math.ceil(Math.sqrt(Math.max(bendA, bendB) / (4 * PLANNED * CHORD_SHARE)));
  let previous = a;
  for (let k = 1; k < count; k++) {
    const knot = addCorrected(sketch, k / count, previous, b);
    if (knot < 0) continue;
    intercept(sketch, previous, knot);
    previous = knot;
  }
  intercept(sketch, previous, b);
}

/** Adds middle points until a Hermite cubic in arclength misses each piece by at most `share` of its chord, or tol. */
function byArclength(sketch: Sketch, a: number, b: number, share: number, depth: number): void {
  if (sketch.isFlat(a, b)) return;
  if (!sketch.cell.isMonotone || depth === MAX_DEPTH) return intercept(sketch, a, b);
  if (fitArclength(sketch, a, b) && isWithin(sketch, Math.max(1, share * arc.chord)))
    return flatten(sketch, a, b);
  const middle = addMiddle(sketch, a, b);
  if (middle < 0) return intercept(sketch, a, b);
  byArclength(sketch, a, middle, share, depth + 1);
  byArclength(sketch, middle, b, share, depth + 1);
}

/** The ODE method with arclength (§4.3.3): one Hermite cubic an arc, and a middle point only where that fails. */
export function odea(sketch: Sketch, a: number, b: number): void {
  byArclength(sketch, a, b, FAILED, 0);
}

/** The alternate method (§4.3.3): middle points until the piecewise Hermite cubic is itself within tol. */
export function aodea(sketch: Sketch, a: number, b: number): void {
  byArclength(sketch, a, b, 0, 0);
}

/** The simple ODE method (§4.3.2): a Hermite cubic y(x) or x(y) where the arc is such a graph, and ODEA elsewhere. */
export function sode(sketch: Sketch, a: number, b: number): void {
  if (sketch.isFlat(a, b)) return;
  const fits = sketch.cell.isMonotone && fitGraph(sketch, a, b) && isWithin(sketch, FAILED * arc.chord);
  if (fits) flatten(sketch, a, b);
  else odea(sketch, a, b);
}

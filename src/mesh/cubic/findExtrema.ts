import { Cell, type Place, WHOLE, between } from './Cell.js';
import type { Cubic } from './Cubic.js';

export interface Extremum extends Place {
  value: number;
  isMaximum: boolean;
}

/** Newton's method starts from cells down to 1/256 of the triangle, where the cubic is all but a quadratic. */
const MAX_DEPTH = 8;
const MAX_STEPS = 30;
/** The error left after a step this small is about its square. */
const SETTLED = 1e-9;

/** The polar form of the Hessian's determinant, scaled by the range. For a = b it is that determinant at a. */
function curvature(cubic: Cubic, a: Place, b: Place): number {
  const scale = 1 / (cubic.ceiling - cubic.floor);
  const mixed =
    cubic.dss(a.s, a.t) * scale * cubic.dtt(b.s, b.t) + cubic.dss(b.s, b.t) * scale * cubic.dtt(a.s, a.t);
  return (mixed / 2 - cubic.dst(a.s, a.t) * scale * cubic.dst(b.s, b.t)) * scale;
}

function newton(cubic: Cubic, { s, t }: Place): Extremum | undefined {
  const scale = 1 / (cubic.ceiling - cubic.floor);
  for (let count = 0; count < MAX_STEPS; count++) {
    cubic.evaluate(s, t);
    const ss = cubic.dss(s, t) * scale;
    const st = cubic.dst(s, t) * scale;
    const tt = cubic.dtt(s, t) * scale;
    const determinant = ss * tt - st * st;
    if (!(determinant > 0)) break;
    const stepS = ((tt * cubic.ds - st * cubic.dt) * scale) / determinant;
    const stepT = ((ss * cubic.dt - st * cubic.ds) * scale) / determinant;
    s -= stepS;
    t -= stepT;
    if (Math.abs(stepS) + Math.abs(stepT) < SETTLED) return { s, t, value: cubic.value, isMaximum: ss < 0 };
  }
  return undefined;
}

/**
 * Stage one (§4.1): the extrema of the cubic, among them all those inside its triangle. The paper's recursion can
 * miss one, so this one drops a cell only when its gradient or its Hessian rules an extremum out. The Hessian is
 * linear, so it is positive on one convex set and negative on another: there is at most one minimum and one maximum.
 */
export function findExtrema(cubic: Cubic): Extremum[] {
  const found: Extremum[] = [];
  const noise = (16 * cubic.noise) / (cubic.ceiling - cubic.floor);
  const isKnown = (corner: Place): boolean =>
    curvature(cubic, corner, corner) > 0 &&
    found.some(({ isMaximum }) => isMaximum === cubic.dss(corner.s, corner.t) < 0);
  const search = (corners: readonly Place[], depth: number): void => {
    if (corners.every((a) => corners.every((b) => !(curvature(cubic, a, b) > noise)))) return;
    if (new Cell(corners).survey(cubic).isStrict) return;
    const [a, b, c] = corners;
    const extremum = newton(cubic, between(between(a, b), c, 1 / 3));
    if (extremum && !found.some(({ isMaximum }) => isMaximum === extremum.isMaximum)) found.push(extremum);
    const isConvex = curvature(cubic, a, b) > 0 && curvature(cubic, b, c) > 0;
    if (depth === MAX_DEPTH || found.length === 2 || (isConvex && corners.every(isKnown))) return;
    const [ab, bc, ca] = [between(a, b), between(b, c), between(c, a)];
    search([a, ab, ca], depth + 1);
    search([ab, b, bc], depth + 1);
    search([ca, bc, c], depth + 1);
    search([ab, bc, ca], depth + 1);
  };
  search(WHOLE, 0);
  return found;
}

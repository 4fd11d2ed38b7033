import type { MapSearch } from '../../sample/driveMap.js';
import { length } from '../vectors.js';
import { along, leastChange, transpose, type Vector } from './vectors.js';

/** Undefined where it can't be evaluated. Unknowns and residuals are scaled to be of order 1. */
export type Residual = (u: Vector) => MapSearch<Vector | undefined>;

/** Enough to reach SETTLED at a multiple root, where each step gains only a fixed share. */
const MAX_STEPS = 60;
const SETTLED = 1e-6;
const DIFFERENCE = 1e-5;
const HALVINGS = 4;
/** More than PATIENCE steps that each leave this share of the residual show that no root is near. */
const STALLED = 0.9;
const PATIENCE = 2;

/**
 * Seeks a root by damped least-squares steps no longer than `reach`, and returns the best point met.
 * With a residual below `leapBelow`, a step that no damping helps is taken whole: in a narrow curved
 * valley it climbs the side, and the next comes down nearer to the root.
 */
export function* gaussNewton(
  residual: Residual,
  from: Vector,
  reach: number,
  leapBelow = 0,
): MapSearch<{ u: Vector; size: number }> {
  let u = from;
  let r = yield* residual(u);
  if (!r) return { u, size: Infinity };
  let best = { u, size: length(r) };
  for (let count = 0, stalls = 0; count < MAX_STEPS && length(r) > 0; count++) {
    const columns: Vector[] = [];
    for (let k = 0; k < u.length; k++) {
      const beside = yield* residual(u.map((x, j) => (j === k ? x + DIFFERENCE : x)));
      if (!beside) return best;
      columns.push(along(beside, -1, r).map((x) => x / DIFFERENCE));
    }
    const move = leastChange(transpose(columns), r);
    if (!move) break;
    const before = length(r);
    let share = Math.min(1, reach / length(move));
    for (let halving = 0; halving < HALVINGS; halving++, share /= 2) {
      const trial = along(u, -share, move);
      const there = yield* residual(trial);
      if (!there || !(length(there) < before)) continue;
      [u, r] = [trial, there];
      break;
    }
    if (length(r) < best.size) best = { u, size: length(r) };
    if (length(r) === before && before < leapBelow && length(move) < reach) {
      u = along(u, -1, move);
      r = yield* residual(u);
      if (!r) break;
    }
    if (length(r) > STALLED * before) stalls++;
    if (length(move) < SETTLED || length(r) === before || stalls > PATIENCE) break;
  }
  return best;
}

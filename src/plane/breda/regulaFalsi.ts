import { between, type Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import type { Settings, Vertex } from './settings.js';

/** In units of tol. Near a saddle the estimate of the error is ten times too high, so only gross ones count. */
const DOUBTFUL_ERROR = 15;
/** A continuous f falls with its bracket. One that keeps half its rise over a tenth of the edge jumps. */
const JUMP = { width: 0.1, rise: 0.5 };

/** A value this small beside the edge's rise is rounding: the point is on the curve. */
const ROUNDING = 1e-13;

/** The paper's estimate, which steers the search and so fixes the counts. */
export interface Zero extends Point {
  /** Where the steps stalled, a better estimate from the same values. It is the point that is drawn. */
  better?: Point;
}

/** An end of the bracket, a share t along the edge. */
interface End {
  t: number;
  value: number;
}

/** The zero on an edge with a sign change (section 5). `third` is another corner of its triangle. */
export function* regulaFalsi(
  a: Vertex,
  b: Vertex,
  third: Vertex,
  level: number,
  settings: Settings,
): Task<Zero> {
  // Both triangles of an edge must take the same steps.
  if (b.x < a.x || (b.x === a.x && b.y < a.y)) [a, b] = [b, a];
  const { St, Si, doubts } = settings;
  const ends: End[] = [
    { t: 0, value: a.value },
    { t: 1, value: b.value },
  ];
  const estimate = (): number => {
    const [p, q] = ends;
    const share = Number.isFinite(p.value - q.value) ? p.value / (p.value - q.value) : 0.5;
    return p.t + (q.t - p.t) * share;
  };

  const before = Math.abs(a.value - b.value);
  let t = estimate();
  let best = t;
  let error = 0;
  // Of the Si estimates, the last is returned without being evaluated.
  for (let step = 1; step < Si; step++) {
    const { x, y } = between(a, b, t);
    // The paper's counts hold only if the two triangles of an edge each pay for it.
    const [answer] = yield [{ x, y, uncached: true }];
    if (answer === undefined) return between(a, b, t);
    const last = { t, value: answer - level };
    if (Number.isNaN(answer)) doubts.add('hole', between(a, b, t));
    if (Number.isNaN(answer) || Math.abs(last.value / before) < (before < Infinity ? ROUNDING : 0)) {
      return between(a, b, t);
    }
    const side = last.value >= 0 === a.value >= 0 ? 0 : 1;
    const replaced = ends[side];
    ends[side] = last;
    t = estimate();
    // Where f is far from linear the steps shrink long before the zero; the local secant shows that.
    const local = last.t + ((last.t - replaced.t) * last.value) / (replaced.value - last.value);
    const isBracketed = local >= ends[0].t && local <= ends[1].t;
    best = parabolaZero(ends[0], ends[1], replaced);
    error = isBracketed ? Math.abs(local - t) : (ends[1].t - ends[0].t) / 2;
    if (Math.abs(t - last.t) <= St) break;
  }

  const zero = between(a, b, t);
  const after = Math.abs(ends[0].value - ends[1].value);
  // An unchanged rise is an f with two values, whose jump is the curve wanted.
  const jumps = ends[1].t - ends[0].t < JUMP.width && after > JUMP.rise * before && after !== before;
  if (jumps || error * lengthAcross(a, b, third, settings) > DOUBTFUL_ERROR * settings.tol)
    doubts.add('inaccurate', zero);
  return Math.abs(best - t) > St ? { x: zero.x, y: zero.y, better: between(a, b, best) } : zero;
}

/** How far the edge a–b advances across the curves of the plane through the three vertices. */
function lengthAcross(a: Vertex, b: Vertex, c: Vertex, { scale }: Settings): number {
  const [ux, uy, vx, vy] = [
    scale.x * (b.x - a.x),
    scale.y * (b.y - a.y),
    scale.x * (c.x - a.x),
    scale.y * (c.y - a.y),
  ];
  const ratio = (c.value - a.value) / (b.value - a.value);
  return Math.abs(ux * vy - uy * vx) / Math.hypot(vx - ratio * ux, vy - ratio * uy);
}

/** The zero between p and q of the parabola through three points, or NaN where they define none. */
function parabolaZero(p: End, q: End, r: End): number {
  // In s = (t - p.t) / (q.t - p.t), and divided by its rise, it is s - s0 + bend * s * (s - 1).
  const rise = q.value - p.value;
  const s0 = -p.value / rise;
  const sr = (r.t - p.t) / (q.t - p.t);
  const bend = (r.value / rise - sr + s0) / (sr * (sr - 1));
  const s = (2 * s0) / (1 - bend + Math.sqrt((1 - bend) ** 2 + 4 * bend * s0));
  return s >= 0 && s <= 1 ? p.t + (q.t - p.t) * s : NaN;
}

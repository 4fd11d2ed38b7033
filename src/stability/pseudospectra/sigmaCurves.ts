// Three ways to the curves σ = ε, where σ = 1/‖resolvent‖. Each returns levels and samples in terms of σ.
import { curvesThrough } from '../../core/joinSegments.js';
import { between, distance, type Point, pointsOf } from '../../core/point.js';
import type { Curve, LevelResult, Rect } from '../../core/types.js';
import type { Plan } from '../../sample/schedule.js';
import { type Answer, together } from '../../sample/tasks.js';
import { clipCurves } from './clipCurves.js';
import { mirrorCurves } from './mirrorCurves.js';
import { EigenvalueRing, PIT_COST } from './EigenvalueRing.js';
import { type SigmaProblem, SigmaRuns } from './SigmaRuns.js';
import type { Adjustment, Transform } from '../transformed.js';

/** Bounds on δ over the lowest level. Below, the levels see a pure logarithm anyway; above, they crowd at 0. */
const KNEE = { least: 0.01, most: 100 };
/** Starting cells from an eigenvalue to where its bowl turns into the logarithm: about one patch of the model. */
const BOWL_CELLS = 4;
/** Beyond this σ/δ the 1 is lost anyway, and the square could overflow. */
const HUGE = 1e100;
/** A ring this far above the lowest level holds a pit. A lower one holds a smooth bowl, which filling would spoil. */
const DEEP = 30;
/** One side of the real axis is searched for both if the smaller is at least this share of the larger. */
const MIRROR_SHARE = 0.25;

export function isInside({ x, y }: Point, [xmin, xmax, ymin, ymax]: Rect): boolean {
  return x >= xmin && x <= xmax && y >= ymin && y <= ymax;
}

/** log(1 + (σ/δ)²): a smooth bowl at an eigenvalue, where σ is a cone, and the logarithm where σ spans decades. */
function bowl(delta: number): Transform {
  return (sigma) =>
    sigma / delta < HUGE ? Math.log1p((sigma / delta) ** 2) : 2 * (Math.log(sigma) - Math.log(delta));
}

export function* sigmaCurves(problem: SigmaProblem): Plan<LevelResult> {
  const runs = new SigmaRuns(problem);
  const { method, epsilons } = problem;
  if (method === 'guided') return runs.finish(yield* fromEigenvalues(problem, runs));
  if (method !== 'breda') return runs.finish(yield* runs.contour(epsilons, bowl(epsilons[0])));
  // Section 10.2 of the paper: the norm itself, one run a level. Its high side is our low side.
  const curves: Curve[] = [];
  for (const epsilon of epsilons) curves.push(...(yield* runs.contour([epsilon], (sigma) => 1 / sigma)));
  return runs.finish(curves.flatMap((curve) => curvesThrough(curve.level, [pointsOf(curve).reverse()])));
}

/** Every component holds an eigenvalue, so none is lost if each has a ring or a seed. */
function* fromEigenvalues(problem: SigmaProblem, runs: SigmaRuns): Plan<Curve[]> {
  const { rect, epsilons, eigenvalues, dips, isReal } = problem;
  const { rings, rim } = yield* measureRings(problem, runs);
  const loops = rings.flatMap((ring) => ring.loops(epsilons));
  const searched = epsilons.filter((epsilon) => dips || epsilon >= rim);
  if (searched.length === 0) return clipCurves(loops, rect);

  const [xmin, xmax, ymin, ymax] = rect;
  const isMirrored = isReal && Math.min(-ymin, ymax) >= MIRROR_SHARE * Math.max(-ymin, ymax);
  const half: Rect = ymax >= -ymin ? [xmin, xmax, 0, ymax] : [xmin, xmax, ymin, 0];
  const domain = isMirrored ? half : rect;
  // An eigenvalue just outside the edge may own a small arc inside it.
  const seeds = distinct(dips ?? eigenvalues, epsilons[0]).flatMap((point) => {
    const x = Math.min(domain[1], Math.max(domain[0], point.x));
    const y = Math.min(domain[3], Math.max(domain[2], point.y));
    const isImage = isMirrored && y === 0 && point.y !== 0;
    return !isImage && distance(point, { x, y }) <= reachOf(rect) ? [{ x, y }] : [];
  });
  // The search need not close in on loops that the rings have drawn, so it sees them filled in.
  const deep = rings.filter(({ rim }) => rim > DEEP * searched[0]);
  const filled: Adjustment = (value, point) => deep.find((ring) => ring.covers(value, point))?.rim ?? value;
  const found = yield* runs.contour(
    searched,
    bowl(yield* kneeOf(seeds, domain, searched[0], runs)),
    {
      rect: domain,
      seeds: [
        ...seeds,
        ...problem.seeds.map((seed) => (isInside(seed, domain) ? seed : { ...seed, y: -seed.y })),
      ],
      // σ is continuous, so what looks like a jump is a steep wall.
      keepJumps: true,
    },
    filled,
  );
  const whole = isMirrored ? mirrorCurves(found) : found;
  return clipCurves([...loops, ...whole.filter((curve) => !rings.some((ring) => ring.holds(curve)))], rect);
}

/** The δ that makes the narrowest bowl wide enough for the first samples to resolve it. */
function* kneeOf(seeds: Point[], rect: Rect, lowest: number, runs: SigmaRuns): Plan<number> {
  if (seeds.length === 0 || runs.left < 4 * seeds.length) return lowest;
  const [xmin, xmax, ymin, ymax] = rect;
  let delta = KNEE.most * lowest;
  for (const seed of seeds) {
    const farCorner = {
      x: 2 * seed.x > xmin + xmax ? xmin : xmax,
      y: 2 * seed.y > ymin + ymax ? ymin : ymax,
    };
    const [sigma = 0] = yield* runs.probe([
      between(seed, farCorner, reachOf(rect) / distance(seed, farCorner)),
    ]);
    delta = Math.min(delta, BOWL_CELLS * sigma);
    if (delta <= KNEE.least * lowest) return KNEE.least * lowest;
  }
  return delta;
}

/** About one starting cell of the search: a component that reaches in from farther out is wide enough to be seen. */
function reachOf([xmin, xmax, ymin, ymax]: Rect): number {
  return Math.min(xmax - xmin, ymax - ymin) / 10;
}

/** σ is at most the distance to an eigenvalue, so two that are within ε of each other share every component. */
function distinct(points: Point[], epsilon: number): Point[] {
  const kept: Point[] = [];
  for (const point of points) if (kept.every((other) => distance(point, other) > epsilon)) kept.push(point);
  return kept;
}

/** The rings of the eigenvalues, and a level below which they hold every curve there is. */
function* measureRings(
  problem: SigmaProblem,
  runs: SigmaRuns,
): Plan<{ rings: EigenvalueRing[]; rim: number }> {
  const { rect, epsilons, isReal, maxEvaluations } = problem;
  const [lowest, tol] = [epsilons[0], Math.min(...problem.tol)];
  const known = new Map<string, Answer>();
  const keyOf = ({ x, y }: Point): string => `${x} ${isReal ? Math.abs(y) : y}`;
  const centres = distinct(problem.eigenvalues, lowest);
  const inner = centres.filter((centre) => isInside(centre, rect));
  const queue = [...inner, ...centres.filter((centre) => !isInside(centre, rect))];
  const rings: EigenvalueRing[] = [];
  let rim = inner.length > 0 ? Infinity : 0;
  while (rings.length < queue.length) {
    // Those outside matter only while the search might yet be spared a level. It keeps half the budget.
    const wanted = rings.length < inner.length ? inner.length - rings.length : rim > lowest ? 1 : 0;
    const count = Math.min(wanted, Math.floor((runs.left - maxEvaluations / 2) / PIT_COST));
    if (count <= 0) return { rings, rim: 0 };
    const wave = queue.slice(rings.length, rings.length + count).map((centre) => {
      const gap = Math.min(
        ...centres.map((other) => (other === centre ? Infinity : distance(centre, other))),
      );
      return new EigenvalueRing(centre, { gap, tol });
    });
    const measuring = together(wave.map((ring) => ring.measure(lowest)));
    for (let step = measuring.next(); !step.done;) {
      const fresh = new Map<string, Point>();
      for (const point of step.value) if (!known.has(keyOf(point))) fresh.set(keyOf(point), point);
      const values = yield* runs.probe([...fresh.values()]);
      [...fresh.keys()].forEach((key, i) => known.set(key, values[i]));
      step = measuring.next(step.value.map((point) => known.get(keyOf(point))));
    }
    rings.push(...wave);
    rim = Math.min(rim, ...wave.map((ring) => ring.rim));
  }
  return { rings, rim };
}

import { between } from '../../core/point.js';
import { firstFailing } from '../../core/firstFailing.js';
import type { Sample } from '../problem.js';
import type { Domain } from './Domain.js';
import type { Edge } from './mesh/Edge.js';
import { SampleTriangulation } from './mesh/SampleTriangulation.js';
import { Kriging } from './model/Kriging.js';
import { jetAt, type Model } from './model/Model.js';
import { localModel } from './model/localModel.js';
import { dot, type Polynomial, PolynomialBasis } from './model/Polynomial.js';
import { chained, IDENTITY, logarithm, square, type Warp } from './model/warps.js';
import { evenlyFrom } from './spreadOut.js';

/** Enough to choose by. The mesh holds a polynomial against all the others. */
const MOST_SAMPLES = 250;
/** The warps are compared at this many places on or near the curves. */
const TRIALS = 14;
/** A trial's model is for the way to this many samples around it. */
const NEAREST = 4;
/** A warp must promise this many times less error than f itself, since so few trials are noisy. */
const LEAST_GAIN = 1.3;
/** Kriging must promise less than this share of the patches' error: at first, and once it has had samples of its own choice. */
const KRIGING_SHARE = { first: 0.8, later: 0.5 };
/** The logarithm of a positive f levels off at this share of the lowest level. */
const LOG_FLOOR = 1e-6;

/** A square turns into a logarithm at this many times the outermost level. */
const TAMED_FROM = 6;

export interface Choice {
  warp: Warp;
  /** Of the warped f. */
  whole?: Polynomial | Kriging;
}

/** The warp under which f is smoothest around its curves, and one model for the whole rectangle if that beats the patches. */
export function chooseModel(start: Sample[], levels: number[], domain: Domain, last?: Choice): Choice {
  const current = last && !last.whole ? last.warp : IDENTITY;
  const finite = start.filter(({ value }) => Number.isFinite(value));
  const samples = evenlyFrom(finite, MOST_SAMPLES);
  const values = samples.map(({ value }) => value);
  const basis = new PolynomialBasis(samples, { x: domain.width / 2, y: domain.height / 2 });
  const plain = basis.exactFit(values);
  if (plain || new Set(values).size < TRIALS) return { warp: plain ? IDENTITY : current, whole: plain };

  const keepsLevels = ({ to }: Warp): boolean =>
    levels.every((level, k) => Number.isFinite(to(level)) && (k === 0 || to(level) > to(levels[k - 1])));
  const squares = squaresFor(values, levels, basis).filter(keepsLevels);
  for (const warp of squares) {
    const whole = basis.exactFit(values.map(warp.to));
    if (whole) return { warp, whole };
  }
  const tamed = (warp: Warp): Warp =>
    chained(
      warp,
      logarithm(
        0,
        TAMED_FROM *
          Math.max(...[levels[0], levels[levels.length - 1]].map((level) => Math.abs(warp.to(level)))),
      ),
    );
  const warps = [
    ...new Set([current, IDENTITY]),
    ...squares.slice(0, 1).flatMap((warp) => [warp, tamed(warp)]),
    ...logarithmsFor(values, levels),
  ].filter(keepsLevels);
  const edges = trialEdges(start, levels);
  const stencils = edges.map(({ sites }) => sites[0].stencil());
  const errors = warps.map((warp) =>
    errorAt(edges, domain.tol, (k) => {
      const stencil = stencils[k].map(({ x, y, value }) => ({ x, y, value: warp.to(value) }));
      return localModel(stencil, stencil.slice(1, NEAREST + 1), warp === IDENTITY);
    }),
  );
  const earlier = last?.whole instanceof Kriging ? last.whole : undefined;
  const kriged = Kriging.fit(start, warps, earlier);
  const allowed = KRIGING_SHARE[earlier ? 'later' : 'first'] * Math.min(...errors);
  // Where both are sure to be good enough, kriging needs fewer samples, unless the patches have placed theirs already.
  const enough = last && !earlier ? 0 : domain.tol / 4;
  if (kriged && errorAt(edges, domain.tol, () => kriged.whole) < Math.max(allowed, enough)) return kriged;
  errors[0] /= LEAST_GAIN;
  return { warp: warps[errors.indexOf(Math.min(...errors))] ?? current };
}

/** For an f that may be a modulus, or a constant plus or minus one. */
function squaresFor(values: number[], levels: number[], basis: PolynomialBasis): Warp[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const scale = high - low;
  // If (f − c)² is smooth, what is rough in f² is 2c times what is rough in f.
  const scaled = values.map((value) => (value - low) / scale);
  const [rough, roughSquares] = [scaled, scaled.map((value) => value ** 2)].map((v) => basis.residual(v));
  const fitted = low + (scale * dot(rough, roughSquares)) / (2 * dot(rough, rough));
  const isBeyondAll = (floor: number): boolean =>
    (floor <= low && floor < levels[0]) || (floor >= high && floor > levels[levels.length - 1]);
  const isNear = (floor: number): boolean => Math.abs(floor - (low + high) / 2) < scale;
  return [0, fitted]
    .filter((floor) => isBeyondAll(floor) && isNear(floor))
    .map((floor) => square(floor, scale));
}

function logarithmsFor(values: number[], levels: number[]): Warp[] {
  const centre = levels[0] / 2 + levels[levels.length - 1] / 2;
  const gaps = values.map((value) => Math.abs(value - centre)).sort((a, b) => a - b);
  const warps = [logarithm(centre, Math.max(centre - levels[0], gaps[gaps.length >> 1]))];
  if (levels[0] > 0 && values.every((value) => value >= 0)) warps.push(logarithm(0, LOG_FLOOR * levels[0]));
  return warps;
}

/** Edges that a curve crosses, or else those that come nearest to a level. */
function trialEdges(start: Sample[], levels: number[]): Edge[] {
  const gapOf = ({ a, b }: Edge): number => {
    const [low, high] = [Math.min(a.value, b.value), Math.max(a.value, b.value)];
    const above = firstFailing(levels.length, (k) => levels[k] <= low);
    return Math.max(0, Math.min((levels[above] ?? Infinity) - high, low - (levels[above - 1] ?? -Infinity)));
  };
  const edges = new SampleTriangulation(start)
    .edges()
    .filter(({ a, b }) => Number.isFinite(a.value - b.value));
  const crossed = edges.filter((edge) => gapOf(edge) === 0);
  if (crossed.length >= TRIALS) return evenlyFrom(crossed, TRIALS);
  return edges.sort((p, q) => gapOf(p) - gapOf(q)).slice(0, TRIALS);
}

/** How far a model's curves may be off at these edges, in the geometric mean. */
function errorAt(edges: Edge[], tol: number, modelAt: (k: number) => Model | undefined): number {
  let sum = 0;
  edges.forEach(({ a, b }, k) => {
    const model = modelAt(k);
    const { x, y } = between(a, b, 0.5);
    if (!model) return;
    const { gx, gy } = jetAt(model, { x, y });
    const shift = model.deviation(x, y) / Math.hypot(gx, gy);
    // An error far below tol gains nothing, and one beyond a cell says nothing.
    sum += shift < 1 ? Math.log(Math.max(shift, tol / 10)) : 0;
  });
  return Math.exp(sum / edges.length);
}

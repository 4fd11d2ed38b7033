import type { Point } from '../core/point.js';
import type { Curve, Rect, Tolerance, TriangleMesh, Warning } from '../core/types.js';
import type { Search } from '../sample/search.js';
import type { AgridOptions } from './agrid/options.js';
import type { BredaOptions } from './breda/options.js';

/** A point with the value of f there. */
export interface Sample extends Point {
  value: number;
}

/** The checked arguments of `levelCurves`. */
export interface Problem {
  rect: Rect;
  /** Rising, without repeats. */
  levels: number[];
  tol: Tolerance;
  /** If not, `tol` is the default. */
  isTolGiven: boolean;
  maxEvaluations: number;
  breda: BredaOptions;
  agrid: AgridOptions;
  seeds: Point[];
  /** Values of f that are known already, inside `rect`. Only `guided` reads them. */
  samples: Sample[];
  minFeature?: [x: number, y: number];
  keepJumps: boolean;
  /** Set by a caller that knows f to have no kinks, cones, poles or spikes, so that `guided` need not hunt for weak ones. */
  isSmooth?: boolean;
}

export interface Outcome {
  curves: Curve[];
  warnings: Warning[];
  converged: boolean;
  mesh?: TriangleMesh;
}

export interface Method {
  name: string;
  search: (problem: Problem) => Search<Outcome>;
  /** The default of `maxEvaluations`: far above ordinary use, and well within memory. */
  budget: number;
  /** How to make it find smaller regions. */
  closerLook: string;
}

/** The x, y, f triples of a search, and then those that it was given. */
export function withKnown(triples: Float64Array, { samples }: Problem): Float64Array {
  if (samples.length === 0) return triples;
  const all = new Float64Array(triples.length + 3 * samples.length);
  all.set(triples);
  samples.forEach(({ x, y, value }, k) => all.set([x, y, value], triples.length + 3 * k));
  return all;
}

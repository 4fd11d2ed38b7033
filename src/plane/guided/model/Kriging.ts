import type { Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { Correlations, decay, type Lengths, NUGGET } from './Correlations.js';
import { type Jet, SMOOTH, valueAt, type WholeModel } from './Model.js';
import { solveLower, solveUpper } from './packedFactor.js';
import { dot } from './Polynomial.js';
import type { Warp } from './warps.js';

/** A fit costs the cube of its samples, and a deviation their square. */
const MOST_SAMPLES = 400;
/** In cells. The lattice does not resolve a shorter length, and a longer one only adds rounding. */
const LENGTH = { least: 0.8, first: 1.4, most: 6 };
/** The lengths are sought by these factors, one after the other. */
const STEPS = [1.45, 1.13];
/** Multiplies the deviation, since few functions wiggle alike everywhere. */
const CAUTION = 1.5;
/** In deviations: how far a fresh sample may be missed. */
const ALLOWED_MISS = 3;
/** A batch adds at most this share to the samples, since the lengths may change with it. */
const GROWTH = 0.3;

/** The values of f under one warp, less their mean. */
interface Reading {
  warp: Warp;
  mean: number;
  values: Float64Array;
  /** What the warp's stretching adds to the log-likelihood. */
  logStretch: number;
}

function readingOf(samples: Sample[], warp: Warp): Reading {
  const values = Float64Array.from(samples, ({ value }) => warp.to(value));
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const logStretch = samples.reduce((sum, { value }) => sum + Math.log(warp.slope(value)), 0);
  return { warp, mean, values: values.map((value) => value - mean), logStretch };
}

interface Trial {
  correlations: Correlations;
  reading: Reading;
  innovations: Float64Array;
  /** Minus twice the log-likelihood, up to a constant. */
  misfit: number;
}

/** The likeliest of the readings at these lengths. */
function trialAt(samples: Sample[], lengths: Lengths, readings: Reading[]): Trial {
  const correlations = new Correlations(samples, lengths);
  const { factor, count, logDeterminant } = correlations;
  return readings
    .map((reading) => {
      const innovations = reading.values.slice();
      solveLower(factor, count, innovations, 0);
      const misfit =
        count * Math.log(dot(innovations, innovations)) + logDeterminant - 2 * reading.logStretch;
      return { correlations, reading, innovations, misfit };
    })
    .reduce((best, trial) => (trial.misfit < best.misfit || Number.isNaN(best.misfit) ? trial : best));
}

/**
 * A Gaussian process with a Gaussian kernel through all samples. On an analytic f its
 * error falls faster than any power of the spacing. One kink or pole spoils it everywhere.
 */
export class Kriging implements WholeModel {
  readonly roughness = SMOOTH;
  private readonly correlations: Correlations;
  private readonly mean: number;
  private readonly weights: Float64Array;
  private readonly amplitude: number;
  private readonly row: Float64Array;

  private constructor(
    private readonly samples: Sample[],
    { correlations, reading, innovations }: Trial,
  ) {
    const { factor, count } = (this.correlations = correlations);
    this.mean = reading.mean;
    this.amplitude = CAUTION * Math.sqrt(dot(innovations, innovations) / count);
    solveUpper(factor, count, (this.weights = innovations), 0);
    this.row = new Float64Array(count);
  }

  /** The likeliest warp and lengths for these samples of f, sought from those of an earlier fit. */
  static fit(all: Sample[], warps: Warp[], last?: Kriging): { warp: Warp; whole: Kriging } | undefined {
    if (all.length > MOST_SAMPLES || all.some(({ value }) => Math.abs(value) === Infinity)) return undefined;
    const finite = all.filter(({ value }) => !Number.isNaN(value));
    const samples = [...new Map(finite.map((sample) => [`${sample.x} ${sample.y}`, sample])).values()];
    const readings = warps.map((warp) => readingOf(samples, warp));
    let best = trialAt(samples, last?.correlations.lengths ?? [LENGTH.first, LENGTH.first], readings);
    const improves = (x: number, y: number): boolean => {
      const lengths: Lengths = [best.correlations.lengths[0] * x, best.correlations.lengths[1] * y];
      if (Math.max(...lengths) > LENGTH.most) return false;
      const trial = trialAt(samples, lengths, readings);
      if (trial.misfit < best.misfit) best = trial;
      return best === trial;
    };
    const isResolved = (): boolean =>
      Math.sqrt(best.correlations.lengths[0] * best.correlations.lengths[1]) >= LENGTH.least;
    for (const step of last ? STEPS.slice(1) : STEPS) {
      for (const [x, y] of [
        [step, step],
        [step, 1],
        [1, step],
      ]) {
        const start = best;
        while (improves(x, y));
        if (best === start) while (isResolved() && improves(1 / x, 1 / y));
        if (!isResolved()) return undefined;
      }
    }
    return Number.isFinite(best.misfit)
      ? { warp: best.reading.warp, whole: new Kriging(samples, best) }
      : undefined;
  }

  addGradient(sum: Jet, weight: number, x: number, y: number): number {
    const { us, vs, scales, count } = this.correlations;
    const { weights } = this;
    const u = x * scales[0];
    const v = y * scales[1];
    let value = 0;
    let gx = 0;
    let gy = 0;
    for (let j = 0; j < count; j++) {
      const du = u - us[j];
      const dv = v - vs[j];
      const term = weights[j] * decay(du * du + dv * dv);
      value += term;
      gx += term * du;
      gy += term * dv;
    }
    sum.gx -= 2 * weight * scales[0] * gx;
    sum.gy -= 2 * weight * scales[1] * gy;
    return this.mean + value;
  }

  deviation(x: number, y: number): number {
    return this.amplitude * Math.sqrt(this.correlations.whiten({ x, y }, this.row.length, this.row, 0));
  }

  surpriseAt(sample: Sample): number {
    const { row, samples, weights } = this;
    const k = samples.findIndex(({ x, y }) => x === sample.x && y === sample.y);
    if (k < 0) return sample.value - valueAt(this, sample);
    row.fill(0)[k] = 1;
    solveLower(this.correlations.factor, row.length, row, 0);
    return weights[k] / dot(row, row);
  }

  predicts(sample: Sample): boolean {
    return (
      Math.abs(valueAt(this, sample) - sample.value) <= ALLOWED_MISS * this.deviation(sample.x, sample.y)
    );
  }

  /**
   * The points that do most to cut each deviation by its `excess`. What a sample takes from the variance elsewhere
   * does not depend on its value, so each is chosen as if those before it were known.
   */
  bestPoints(needs: { point: Point; excess: number }[]): Point[] {
    const { correlations } = this;
    const { count } = correlations;
    const most = Math.ceil(GROWTH * count);
    let open = needs.map(({ point, excess }) => {
      const row = new Float64Array(count + most);
      const variance = correlations.whiten(point, count, row, 0);
      return { point, row, variance, goal: Math.max(variance / excess ** 2, 2 * NUGGET) };
    });
    const points: Point[] = [];
    while (points.length < most && (open = open.filter(({ variance, goal }) => variance > goal)).length > 0) {
      const next = open.reduce((p, q) => (q.variance / q.goal > p.variance / p.goal ? q : p));
      open = open.filter((other) => other !== next);
      for (const other of open) {
        const entry =
          (correlations.between(next.point, other.point) - dot(next.row, other.row)) /
          Math.sqrt(next.variance);
        other.row[count + points.length] = entry;
        other.variance -= entry * entry;
      }
      points.push(next.point);
    }
    return points;
  }
}

import type { Point } from '../../../core/point.js';
import { solveLower, triangular } from './packedFactor.js';

/** Added to the diagonal, so that rounding can't make a pivot negative. */
export const NUGGET = 2e-14;
/** e^(−t) is tabulated at this many steps to the unit, up to where it is lost in rounding. */
const STEPS = 128;
const LAST = 50;
const DECAYS = Float64Array.from({ length: STEPS * LAST + 1 }, (_, k) => Math.exp(-k / STEPS));

/** e^(−t) to rounding, in a third of the time of `Math.exp`. */
export function decay(t: number): number {
  if (!(t < LAST)) return 0;
  const k = (t * STEPS + 0.5) | 0;
  const r = k / STEPS - t;
  return DECAYS[k] * (1 + r * (1 + r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120))))));
}

export type Lengths = [x: number, y: number];

/** The Gaussian correlations among the samples at one pair of lengths, factorised. */
export class Correlations {
  readonly count: number;
  readonly factor: Float64Array;
  readonly logDeterminant: number = 0;
  /** The samples' places, in units of √2 lengths. */
  readonly us: Float64Array;
  readonly vs: Float64Array;
  readonly scales: Lengths;

  constructor(
    points: Point[],
    readonly lengths: Lengths,
  ) {
    const count = (this.count = points.length);
    this.scales = [Math.SQRT1_2 / lengths[0], Math.SQRT1_2 / lengths[1]];
    this.us = Float64Array.from(points, ({ x }) => x * this.scales[0]);
    this.vs = Float64Array.from(points, ({ y }) => y * this.scales[1]);
    this.factor = new Float64Array(triangular(count));
    for (let i = 0; i < count; i++) {
      const variance = this.whiten(points[i], i, this.factor, triangular(i));
      this.factor[triangular(i) + i] = 1 / Math.sqrt(variance);
      this.logDeterminant += Math.log(variance);
    }
  }

  between(a: Point, b: Point): number {
    return Math.exp(-(((a.x - b.x) * this.scales[0]) ** 2) - ((a.y - b.y) * this.scales[1]) ** 2);
  }

  /** Writes a point's row of the factor against the first samples. Returns the variance that they leave unexplained. */
  whiten({ x, y }: Point, count: number, out: Float64Array, first: number): number {
    const { us, vs } = this;
    const u = x * this.scales[0];
    const v = y * this.scales[1];
    for (let j = 0; j < count; j++)
      out[first + j] = decay((u - us[j]) * (u - us[j]) + (v - vs[j]) * (v - vs[j]));
    solveLower(this.factor, count, out, first);
    let variance = 1;
    for (let k = first; k < first + count; k++) variance -= out[k] * out[k];
    return Math.max(variance, 0) + NUGGET;
  }
}

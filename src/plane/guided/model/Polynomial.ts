import type { Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { type Jet, SMOOTH, valueAt, type WholeModel } from './Model.js';

/** Its 66 terms leave the starting lattice some forty samples to test them by. */
const MAX_DEGREE = 10;
/** The most terms for each sample, so that a fit is a prediction of the rest. */
const TERMS_PER_SAMPLE = 0.65;
/** A term this nearly a sum of the earlier ones, at the samples, is not determined by them. */
const DEPENDENT = 1e-7;
/** Misses under this share of the largest value are rounding. */
const EXACT = 1e-13;
/** A fresh sample may be missed by this many deviations, since fitted ones are nearer. */
const ALLOWED_MISS = 30;

const termsOf = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;

export function dot(p: Float64Array, q: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < p.length; i++) sum += p[i] * q[i];
  return sum;
}

/** Least squares by the polynomials of rising degree, at one set of points in a box from the origin. */
export class PolynomialBasis {
  /** Orthonormal, by modified Gram–Schmidt from 1, x, y, x², xy, … */
  private readonly columns: Float64Array[] = [];
  /** Each monomial in terms of the columns. */
  private readonly shares: number[][] = [];

  constructor(
    private readonly points: Point[],
    private readonly half: Point,
    private readonly importance = new Float64Array(points.length).fill(1),
  ) {
    const xs = Float64Array.from(points, ({ x }) => x / half.x - 1);
    const ys = Float64Array.from(points, ({ y }) => y / half.y - 1);
    let monomials = [importance];
    for (let degree = 0; degree <= MAX_DEGREE; degree++) {
      if (termsOf(degree) > TERMS_PER_SAMPLE * points.length) return;
      for (const monomial of monomials) {
        const rest = monomial.slice();
        const shares = this.project(rest, 0, this.columns.length);
        const length = Math.sqrt(dot(rest, rest));
        if (length < DEPENDENT) return;
        this.columns.push(rest.map((entry) => entry / length));
        this.shares.push([...shares, length]);
      }
      monomials = [
        monomials[0].map((entry, i) => entry * xs[i]),
        ...monomials.map((monomial) => monomial.map((entry, i) => entry * ys[i])),
      ];
    }
  }

  /** What no polynomial explains of these values. */
  residual(values: number[]): Float64Array {
    const rest = Float64Array.from(values);
    this.project(rest, 0, this.columns.length);
    return rest;
  }

  /** The polynomial of least degree that takes these values, to rounding. */
  exactFit(values: number[]): Polynomial | undefined {
    const sizes = Float64Array.from(values, Math.abs).sort();
    const plain = this.fitTo(values, sizes[sizes.length - 1], Infinity);
    if (!plain) return undefined;
    // The rounding of the largest values would blur the curves among the small ones, unless they count for less.
    const usual = sizes[sizes.length >> 1];
    const importance = Float64Array.from(values, (value) => usual / (usual + Math.abs(value)));
    return new PolynomialBasis(this.points, this.half, importance).fitTo(values, usual, usual) ?? plain;
  }

  /** Misses are shares of `size`, and grow with the values beyond `usual`. */
  private fitTo(values: number[], size: number, usual: number): Polynomial | undefined {
    const rest = this.importance.map((importance, i) => (importance * values[i]) / size);
    const weights: number[] = [];
    for (let degree = 0; termsOf(degree) <= this.columns.length; degree++) {
      weights.push(...this.project(rest, weights.length, termsOf(degree)));
      const miss = Math.sqrt(dot(rest, rest) / rest.length);
      if (!(miss < EXACT)) continue;
      // A constant is left to the patches, which keep it exactly.
      if (degree === 0) return undefined;
      for (let k = weights.length - 1; k >= 0; k--) {
        weights[k] /= this.shares[k][k];
        for (let j = 0; j < k; j++) weights[j] -= this.shares[k][j] * weights[k];
      }
      const coefficients = weights.map((weight) => weight * size);
      return new Polynomial(
        coefficients,
        degree,
        this.half,
        10 * size * Math.max(miss, Number.EPSILON),
        usual,
      );
    }
    return undefined;
  }

  /** Takes some columns out of a vector, and returns how much of each there was. */
  private project(rest: Float64Array, first: number, end: number): number[] {
    return this.columns.slice(first, end).map((column) => {
      const share = dot(column, rest);
      for (let i = 0; i < rest.length; i++) rest[i] -= share * column[i];
      return share;
    });
  }
}

export class Polynomial implements WholeModel {
  readonly roughness = SMOOTH;

  constructor(
    private readonly coefficients: number[],
    private readonly degree: number,
    private readonly half: Point,
    private readonly rounding: number,
    private readonly usual: number,
  ) {}

  addGradient(sum: Jet, weight: number, px: number, py: number): number {
    const { coefficients, degree, half } = this;
    const x = px / half.x - 1;
    const y = py / half.y - 1;
    let value = 0;
    let gx = 0;
    let gy = 0;
    // Horner's rule in y, over polynomials in x.
    for (let j = degree; j >= 0; j--) {
      let row = 0;
      let slope = 0;
      for (let total = degree; total >= j; total--) {
        slope = slope * x + row;
        row = row * x + coefficients[((total * (total + 1)) >> 1) + j];
      }
      gx = gx * y + slope;
      gy = gy * y + value;
      value = value * y + row;
    }
    sum.gx += (weight * gx) / half.x;
    sum.gy += (weight * gy) / half.y;
    return value;
  }

  deviation(x: number, y: number): number {
    return this.rounding * (1 + Math.abs(valueAt(this, { x, y })) / this.usual);
  }

  surpriseAt(): number {
    return 0;
  }

  predicts(sample: Sample): boolean {
    return (
      Math.abs(valueAt(this, sample) - sample.value) <= ALLOWED_MISS * this.deviation(sample.x, sample.y)
    );
  }
}

import type { Neighbourhood } from './Neighbourhood.js';

/** The terms of a polynomial of each degree, less the constant: the fit passes through the centre. */
const TERMS = [0, 2, 5, 9];
const MOST_TERMS = 9;
/** Added to squared distances, where the mean distance is 1, so that a noisy near-duplicate can't set the slope. */
const SOFTENING = 0.25;
/** How much a fit may magnify errors in the values. Less than this turns down sound cubics on an outline. */
const MOST_GAIN = 40;
/** A fit this many times as steep as any chord to a neighbour is swinging through rough data. */
const MOST_STEEPNESS = 3;
/** A term that keeps less of its square norm beside the earlier ones is not determined by the points. */
const LEAST_PIVOT = 1e-9;
/** Neighbours whose spread across a line is a smaller share of that along it, squared, count as on the line. */
const FLAT = 1e-28;

/** Weighted least-squares polynomials through one point, fitted to its neighbours. */
export class LocalFit {
  private count = 0;
  /** For each neighbour, its terms; the first two are its place in the local frame. */
  private terms = new Float64Array(0);
  private weights = new Float64Array(0);
  private rises = new Float64Array(0);
  /** From offsets in the plane to the local frame: u = xu·x, v = xv·x + yv·y. */
  private xu = 1;
  private xv = 0;
  private yv = 1;
  /** The Cholesky factor of the normal equations. Its leading blocks serve the lower degrees. */
  private readonly factor = new Float64Array(MOST_TERMS * MOST_TERMS);
  private rank = 0;
  private steepestChord = 0;
  private readonly alongU = new Float64Array(MOST_TERMS);
  private readonly alongV = new Float64Array(MOST_TERMS);

  constructor(
    private readonly points: Float64Array,
    private readonly values: Float64Array,
  ) {}

  fit(around: Neighbourhood): void {
    this.gather(around);
    this.makeRound();
    this.weigh();
    this.factorise();
  }

  /** Writes the gradient of the fit of this degree at `out[at]`, unless the neighbours don't support it. */
  writeGradient(degree: number, out: Float64Array, at: number): boolean {
    const size = TERMS[degree];
    if (size > this.rank) return false;
    const { terms, weights, rises, alongU, alongV } = this;
    this.solveUnit(0, size, alongU);
    this.solveUnit(1, size, alongV);
    let du = 0;
    let dv = 0;
    let gain = 0;
    for (let j = 0; j < this.count; j++) {
      let shareU = 0;
      let shareV = 0;
      for (let k = 0; k < size; k++) {
        shareU += alongU[k] * terms[MOST_TERMS * j + k];
        shareV += alongV[k] * terms[MOST_TERMS * j + k];
      }
      du += weights[j] * shareU * rises[j];
      dv += weights[j] * shareV * rises[j];
      gain += weights[j] * Math.sqrt(shareU * shareU + shareV * shareV);
    }
    const dx = du * this.xu + dv * this.xv;
    const dy = dv * this.yv;
    const isWild = gain > MOST_GAIN || Math.hypot(du, dv) > MOST_STEEPNESS * this.steepestChord;
    if ((degree > 1 && isWild) || !Number.isFinite(dx) || !Number.isFinite(dy)) return false;
    out[at] = dx;
    out[at + 1] = dy;
    return true;
  }

  /** Takes offsets from the centre, scaled to at most 1 along each axis so that no power overflows. */
  private gather({ members, size }: Neighbourhood): void {
    if (size > this.weights.length) {
      this.terms = new Float64Array(2 * size * MOST_TERMS);
      this.weights = new Float64Array(2 * size);
      this.rises = new Float64Array(2 * size);
    }
    const { points, values, terms, rises } = this;
    const centre = members[0];
    let width = 0;
    let height = 0;
    this.count = size - 1;
    for (let j = 0; j < this.count; j++) {
      const point = members[j + 1];
      const x = (terms[MOST_TERMS * j] = points[2 * point] - points[2 * centre]);
      const y = (terms[MOST_TERMS * j + 1] = points[2 * point + 1] - points[2 * centre + 1]);
      rises[j] = values[point] - values[centre];
      width = Math.max(width, Math.abs(x));
      height = Math.max(height, Math.abs(y));
    }
    this.xu = this.yv = 1;
    this.xv = 0;
    this.transform(1 / (width || 1), 0, 1 / (height || 1));
  }

  private transform(uu: number, uv: number, vv: number): void {
    const { terms } = this;
    for (let at = 0; at < MOST_TERMS * this.count; at += MOST_TERMS) {
      terms[at + 1] = uv * terms[at] + vv * terms[at + 1];
      terms[at] *= uu;
    }
    this.xv = uv * this.xu + vv * this.xv;
    this.xu *= uu;
    this.yv *= vv;
  }

  /** Stretches the frame until the neighbours spread alike in all directions, so that units don't matter. */
  private makeRound(): void {
    const { terms } = this;
    const end = MOST_TERMS * this.count;
    let uu = 0;
    let uv = 0;
    for (let at = 0; at < end; at += MOST_TERMS) {
      uu += terms[at] * terms[at];
      uv += terms[at] * terms[at + 1];
    }
    const shear = uv / uu;
    let across = 0;
    for (let at = 0; at < end; at += MOST_TERMS) across += (terms[at + 1] - shear * terms[at]) ** 2;
    if (!(across > FLAT * uu)) return;
    const stretch = Math.sqrt(uu / across);
    this.transform(1, -shear * stretch, stretch);
  }

  /** Makes the mean distance 1, then fills in the weights and the higher terms. */
  private weigh(): void {
    const { terms, weights, count } = this;
    let sum = 0;
    for (let at = 0; at < MOST_TERMS * count; at += MOST_TERMS) {
      sum += Math.sqrt(terms[at] * terms[at] + terms[at + 1] * terms[at + 1]);
    }
    const scale = count / sum;
    this.steepestChord = 0;
    this.transform(scale, 0, scale);
    for (let j = 0, at = 0; j < count; j++, at += MOST_TERMS) {
      const u = terms[at];
      const v = terms[at + 1];
      terms[at + 2] = u * u;
      terms[at + 3] = u * v;
      terms[at + 4] = v * v;
      terms[at + 5] = u * u * u;
      terms[at + 6] = u * u * v;
      terms[at + 7] = u * v * v;
      terms[at + 8] = v * v * v;
      const squared = u * u + v * v + SOFTENING;
      // What a cubic misses grows as distance⁴, and a weight is the inverse square of that.
      weights[j] = 1 / (squared * squared * squared * squared);
      this.steepestChord = Math.max(this.steepestChord, Math.abs(this.rises[j]) / Math.sqrt(squared));
    }
  }

  private factorise(): void {
    const { terms, weights, factor, count } = this;
    factor.fill(0);
    for (let j = 0, at = 0; j < count; j++, at += MOST_TERMS) {
      for (let row = 0; row < MOST_TERMS; row++) {
        const weighted = weights[j] * terms[at + row];
        for (let k = 0; k <= row; k++) factor[MOST_TERMS * row + k] += weighted * terms[at + k];
      }
    }
    for (this.rank = 0; this.rank < MOST_TERMS; this.rank++) {
      const row = MOST_TERMS * this.rank;
      for (let column = 0; column <= this.rank; column++) {
        let entry = factor[row + column];
        for (let k = 0; k < column; k++) entry -= factor[row + k] * factor[MOST_TERMS * column + k];
        if (column < this.rank) factor[row + column] = entry / factor[(MOST_TERMS + 1) * column];
        else if (entry > LEAST_PIVOT * factor[row + column]) factor[row + column] = Math.sqrt(entry);
        else return;
      }
    }
  }

  /** Column `unit` of the inverse of the leading `size` normal equations. */
  private solveUnit(unit: number, size: number, out: Float64Array): void {
    const { factor } = this;
    for (let row = 0; row < size; row++) {
      let entry = row === unit ? 1 : 0;
      for (let k = 0; k < row; k++) entry -= factor[MOST_TERMS * row + k] * out[k];
      out[row] = entry / factor[(MOST_TERMS + 1) * row];
    }
    for (let row = size - 1; row >= 0; row--) {
      let entry = out[row];
      for (let k = row + 1; k < size; k++) entry -= factor[MOST_TERMS * k + row] * out[k];
      out[row] = entry / factor[(MOST_TERMS + 1) * row];
    }
  }
}

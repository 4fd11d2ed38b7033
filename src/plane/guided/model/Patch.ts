import type { Sample } from '../../problem.js';
import { Frame } from './Frame.js';
import { type Jet, type Model, ROUGH } from './Model.js';
import { solveLower, solveUpper, triangular } from './packedFactor.js';

/** The most samples in one patch. More gain little accuracy, at a cost that grows as the cube. */
export const STENCIL_SIZE = 30;
/** The shapes c, as shares of the stencil's radius: from a cubic spline to a nearly flat, spectral kernel. */
const SHAPES = [0, 0.5, 1.2];
/** Multiplies the deviation, by shape. Samples that favour a rough kernel hint at a kink, whose error has a long tail. */
const CAUTION = [1.25, 1.4, 1];
/** Added to the diagonal, relative to the kernel's size, so that rounding can't make a pivot negative. */
const NUGGET = 4e-15;
/** No patch is surer than the rounding of its values. */
const LEAST_VARIANCE = 1e-26;
/** The size of f's wiggles is taken from this many samples nearest the centre, but is at least this share of that over all. */
const AMPLITUDE = { nearest: 8, leastShare: 0.55 };

// A patch keeps its numbers in one array. After the packed rows of the Cholesky factor come these parts.
/** For each sample, the kernel to the three base samples, less its linear interpolant. */
const toBaseAt = (count: number): number => triangular(count - 3);
/** For each sample, its innovation while fitting, and then its weight. */
const weightsAt = (count: number): number => toBaseAt(count) + 3 * count;
const sizeFor = (count: number): number => weightsAt(count) + count;

/** Where trial fits are made, so that only the winner is allocated. */
const workspaces = [0, 1].map(() => new Float64Array(sizeFor(STENCIL_SIZE)));
const probeRow = new Float64Array(STENCIL_SIZE);

/**
 * A local model of f around one sample: the interpolant by the kernel (r² + c²)^(3/2) and a plane.
 * Read as a Gaussian process, it also says how well the samples support a shape c (the likelihood),
 * and how far f may be from the model at any point (the standard deviation).
 *
 * Taking the base's linear interpolant out of the kernel makes it positive definite on the other
 * samples, so one Cholesky factorisation gives all of this.
 */
export class Patch implements Model {
  private surprise = 0;
  /** Minus twice the log-likelihood, up to a constant. */
  private readonly misfit: number;
  private readonly c2: number;
  private plane = [0, 0, 0];
  private amplitude = 0;

  private constructor(
    private readonly frame: Frame,
    private readonly shape: number,
    private data: Float64Array,
  ) {
    const { count, xs, ys, values, l1s, l2s } = frame;
    this.c2 = shape * shape;
    const toBase = toBaseAt(count);
    const innovations = weightsAt(count) + 3;
    // The base's own entries are zero, so their place holds the kernel among the base.
    for (let i = 0; i < 9; i++) data[toBase + i] = this.kernel(xs[i % 3], ys[i % 3], Math.floor(i / 3));

    const nugget = NUGGET * (1 + this.c2) ** 1.5;
    let logDeterminant = 0;
    let squares = 0;
    for (let i = 3; i < count; i++) {
      const row = triangular(i - 3);
      const variance = this.whiten(xs[i], ys[i], i, data, row, toBase + 3 * i);
      const pivot = Math.sqrt(Math.max(variance, 0) + nugget * (1 + l1s[i] ** 2 + l2s[i] ** 2));
      data[row + i - 3] = 1 / pivot;
      let residual = values[i] - l1s[i] * values[1] - l2s[i] * values[2];
      for (let j = 0; j < i - 3; j++) residual -= data[row + j] * data[innovations + j];
      squares += (data[innovations + i - 3] = residual / pivot) ** 2;
      logDeterminant += 2 * Math.log(pivot);
    }
    this.misfit = (count - 3) * Math.log(squares) + logDeterminant;
  }

  /** The best patch through a stencil: its centre, then the others by distance. */
  static fit(stencil: Sample[]): Patch | undefined {
    const frame = Frame.of(stencil);
    if (!frame) return undefined;
    let best = new Patch(frame, SHAPES[0], workspaces[0]);
    for (let k = 1; k < SHAPES.length; k++) {
      const patch = new Patch(frame, SHAPES[k], workspaces[k % 2]);
      if (!(patch.misfit < best.misfit)) break;
      best = patch;
    }
    best.data = best.data.slice(0, sizeFor(frame.count));
    best.solve();
    return Number.isFinite(best.amplitude) ? best : undefined;
  }

  get roughness(): number {
    return ROUGH - SHAPES.indexOf(this.shape);
  }

  surpriseAt(): number {
    return this.surprise;
  }

  addGradient(sum: Jet, weight: number, px: number, py: number): number {
    const { count, xs, ys, centre, radius, rise } = this.frame;
    const { plane, c2, data } = this;
    const weights = weightsAt(count);
    const x = (px - centre.x) / radius;
    const y = (py - centre.y) / radius;
    let value = plane[0] + plane[1] * x + plane[2] * y;
    let gx = 0;
    let gy = 0;
    for (let j = 0; j < count; j++) {
      const dx = x - xs[j];
      const dy = y - ys[j];
      const r2 = dx * dx + dy * dy + c2;
      const term = data[weights + j] * Math.sqrt(r2);
      value += term * r2;
      gx += term * dx;
      gy += term * dy;
    }
    sum.gx += (weight * rise * (3 * gx + plane[1])) / radius;
    sum.gy += (weight * rise * (3 * gy + plane[2])) / radius;
    return centre.value + rise * value;
  }

  deviation(px: number, py: number): number {
    const { count, centre, radius, rise } = this.frame;
    const variance = this.whiten(
      (px - centre.x) / radius,
      (py - centre.y) / radius,
      count,
      probeRow,
      0,
      STENCIL_SIZE - 3,
    );
    // Below the nugget the variance is rounding error, and the disagreement of patches takes over.
    return rise * this.amplitude * Math.sqrt(Math.max(variance - 4 * NUGGET, LEAST_VARIANCE));
  }

  private kernel(x: number, y: number, j: number): number {
    const dx = x - this.frame.xs[j];
    const dy = y - this.frame.ys[j];
    const r2 = dx * dx + dy * dy + this.c2;
    return r2 * Math.sqrt(r2);
  }

  /**
   * Writes into `out` a point's row of the Cholesky factor against the first `count` samples, and its
   * three entries against the base. Returns the variance that those samples leave unexplained.
   */
  private whiten(x: number, y: number, count: number, out: Float64Array, row: number, own: number): number {
    const { data, frame, c2 } = this;
    const { xs, ys, l1s, l2s } = frame;
    const toBase = toBaseAt(frame.count);
    const l1 = frame.l1(x, y);
    const l2 = frame.l2(x, y);
    const l0 = 1 - l1 - l2;
    const k0 = this.kernel(x, y, 0);
    const k1 = this.kernel(x, y, 1);
    const k2 = this.kernel(x, y, 2);
    out[own] = k0 - l0 * data[toBase] - l1 * data[toBase + 1] - l2 * data[toBase + 2];
    out[own + 1] = k1 - l0 * data[toBase + 3] - l1 * data[toBase + 4] - l2 * data[toBase + 5];
    out[own + 2] = k2 - l0 * data[toBase + 6] - l1 * data[toBase + 7] - l2 * data[toBase + 8];
    let variance = data[toBase] - l0 * (k0 + out[own]) - l1 * (k1 + out[own + 1]) - l2 * (k2 + out[own + 2]);
    for (let j = 3; j < count; j++) {
      const dx = x - xs[j];
      const dy = y - ys[j];
      const r2 = dx * dx + dy * dy + c2;
      const base = toBase + 3 * j;
      const entry = r2 * Math.sqrt(r2) - k0 - l1s[j] * (k1 - k0) - l2s[j] * (k2 - k0);
      out[row + j - 3] = entry - (l0 * data[base] + l1 * data[base + 1] + l2 * data[base + 2]);
    }
    solveLower(data, count - 3, out, row);
    for (let k = row; k < row + count - 3; k++) variance -= out[k] * out[k];
    return variance;
  }

  /** Finds the value at the centre that would make the innovations least. */
  private leaveOutCentre(): void {
    const { count, l1s, l2s, rise } = this.frame;
    for (let i = 3; i < count; i++) probeRow[i - 3] = 1 - l1s[i] - l2s[i];
    solveLower(this.data, count - 3, probeRow, 0);
    let [mixed, own] = [0, 0];
    for (let i = 3; i < count; i++) {
      const innovation = this.data[weightsAt(count) + i];
      mixed += innovation * probeRow[i - 3];
      own += probeRow[i - 3] ** 2;
    }
    this.surprise = (-rise * mixed) / own;
  }

  /** Turns the factorisation into the size of f's wiggles, the weights of the kernels, and the plane. */
  private solve(): void {
    const { data, frame } = this;
    const { count, xs, ys, values, l1s, l2s } = frame;
    const weights = weightsAt(count);

    // The samples come from far to near, so the last innovations test the model where it is used.
    const rootMeanSquare = (last: number): number => {
      let sum = 0;
      for (let i = count - last; i < count; i++) sum += data[weights + i] ** 2;
      return Math.sqrt(sum / last);
    };
    this.amplitude = Math.max(
      rootMeanSquare(Math.min(AMPLITUDE.nearest, count - 3)),
      AMPLITUDE.leastShare * rootMeanSquare(count - 3),
    );

    this.amplitude *= CAUTION[SHAPES.indexOf(this.shape)];

    this.leaveOutCentre();

    data.fill(0, weights, weights + 3);
    solveUpper(data, count - 3, data, weights + 3);
    for (let i = count - 1; i >= 3; i--) {
      const weight = data[weights + i];
      data[weights] -= (1 - l1s[i] - l2s[i]) * weight;
      data[weights + 1] -= l1s[i] * weight;
      data[weights + 2] -= l2s[i] * weight;
    }
    const rest = values.slice(0, 3);
    for (let i = 0; i < 3; i++)
      for (let j = 0; j < count; j++) rest[i] -= data[weights + j] * this.kernel(xs[i], ys[i], j);
    const slope = (x: number, y: number): number =>
      (rest[1] - rest[0]) * frame.l1(x, y) + (rest[2] - rest[0]) * frame.l2(x, y);
    this.plane = [rest[0], slope(1, 0), slope(0, 1)];
  }
}

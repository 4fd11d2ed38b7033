import type { Tolerance } from '../../core/types.js';
import { Cell, WHOLE } from './Cell.js';
import { doubled } from './Chains.js';
import { type Cubic, ROUNDING } from './Cubic.js';
import { LineCubic } from './LineCubic.js';

/** A knot is the index in `knots` of its s. Then come t, its place in the plane and the gradient there. */
export const T = 1;
export const X = 2;
export const Y = 3;
export const GX = 4;
export const GY = 5;
const STRIDE = 6;

/** The share of tol that a chord may miss by. The rest allows for the gradient's change between chord and arc. */
export const CHORD_SHARE = 0.9;
/** The greatest value of |u(1 − u)(1 − 2u)|/2 on [0, 1]. */
const ODD_PEAK = Math.sqrt(3) / 36;

/**
 * The points of the arcs in one triangle, as linked knots. Its plane has the first vertex as its origin and tol as its
 * unit on each axis, and its gradients are divided by the range of the cubic.
 */
export class Sketch {
  knots = new Float64Array(256 * STRIDE);
  next = new Int32Array(256 * STRIDE);
  cubic!: Cubic;
  /** The cell and the level of the arc in hand; the level is measured as the cubic's values are. */
  cell = new Cell(WHOLE);
  height = 0.5;
  /** The most by which a value on an accepted chord differs from its level. */
  worstMiss = 0.5;
  /** What `probe` found: the value less the level, and the gradient, all divided by the range. */
  miss = 0.5;
  gx = 0.5;
  gy = 0.5;
  private end = 0;
  private noise = 0.5;
  private scale = 0.5;
  /** The derivatives of x and y by s and t, and their inverse. */
  private xs = 0.5;
  private ys = 0.5;
  private xt = 0.5;
  private yt = 0.5;
  private sx = 0.5;
  private sy = 0.5;
  private tx = 0.5;
  private ty = 0.5;
  private readonly line = new LineCubic();

  constructor(private readonly tol: Tolerance) {}

  begin(cubic: Cubic): void {
    this.cubic = cubic;
    this.end = 0;
    this.worstMiss = 0;
    this.noise = cubic.noise;
    this.scale = 1 / (cubic.ceiling - cubic.floor);
    this.xs = cubic.xs / this.tol[0];
    this.xt = cubic.xt / this.tol[0];
    this.ys = cubic.ys / this.tol[1];
    this.yt = cubic.yt / this.tol[1];
    const inverse = 1 / (this.xs * this.yt - this.xt * this.ys);
    this.sx = this.yt * inverse;
    this.sy = -this.xt * inverse;
    this.tx = -this.ys * inverse;
    this.ty = this.xs * inverse;
  }

  /** The s and the t of a point or a vector of the plane. */
  sOf(x: number, y: number): number {
    return this.sx * x + this.sy * y;
  }

  tOf(x: number, y: number): number {
    return this.tx * x + this.ty * y;
  }

  probe(s: number, t: number): void {
    const { cubic, scale } = this;
    cubic.evaluate(s, t);
    this.miss = (cubic.value - this.height) * scale;
    this.gx = cubic.ds * scale * this.sx + cubic.dt * scale * this.tx;
    this.gy = cubic.ds * scale * this.sy + cubic.dt * scale * this.ty;
  }

  /** Adds a knot that follows `previous`, or that stands alone if that is -1. */
  add(s: number, t: number, previous: number): number {
    this.probe(s, t);
    return this.addProbed(s, t, previous);
  }

  /** As `add`, with the gradient that `probe` last found. */
  addProbed(s: number, t: number, previous: number): number {
    const knot = this.end;
    if (knot === this.knots.length) {
      this.knots = doubled(this.knots, knot);
      this.next = doubled(this.next, knot);
    }
    this.end += STRIDE;
    const { knots, next } = this;
    knots[knot] = s;
    knots[knot + T] = t;
    knots[knot + X] = s * this.xs + t * this.xt;
    knots[knot + Y] = s * this.ys + t * this.yt;
    knots[knot + GX] = this.gx;
    knots[knot + GY] = this.gy;
    next[knot] = previous < 0 ? -1 : next[previous];
    if (previous >= 0) next[previous] = knot;
    return knot;
  }

  /**
   * Whether the arc from a to b stays within tol of its chord. Along the chord the interpolant less the level is a
   * cubic with a zero at each end, so its slopes there bound it; the gradient across the chord makes that a distance.
   */
  isFlat(a: number, b: number): boolean {
    const k = this.knots;
    const dx = k[b + X] - k[a + X];
    const dy = k[b + Y] - k[a + Y];
    const start = k[a + GX] * dx + k[a + GY] * dy;
    const end = k[b + GX] * dx + k[b + GY] * dy;
    const miss = Math.abs(start - end) / 8 + ODD_PEAK * Math.abs(start + end);
    if (miss > this.noise * this.scale) {
      const needed = (miss * Math.sqrt(dx * dx + dy * dy)) / CHORD_SHARE;
      const across = Math.min(k[a + GY] * dx - k[a + GX] * dy, k[b + GY] * dx - k[b + GX] * dy);
      if (across < needed) return false;
      // Near a saddle the gradient fades on the way to the arc, so it is tried there too.
      const reach = (end - start) / (8 * across);
      const x = (k[a + X] + k[b + X]) / 2 - reach * dy;
      const y = (k[a + Y] + k[b + Y]) / 2 + reach * dx;
      this.probe(this.sOf(x, y), this.tOf(x, y));
      if (this.gy * dx - this.gx * dy < needed) return false;
    }
    if (miss > this.worstMiss * this.scale) this.worstMiss = miss / this.scale;
    return true;
  }

  /** Whether the chord from a to b runs along a side of the cell, though its arc does not. */
  hugsSide(a: number, b: number): boolean {
    const { cell, knots: k } = this;
    const s = (k[a] + k[b]) / 2;
    const t = (k[a + T] + k[b + T]) / 2;
    if (Math.min(cell.inset(0, s, t), cell.inset(1, s, t), cell.inset(2, s, t)) > ROUNDING) return false;
    this.probe(s, t);
    return Math.abs(this.miss) > this.noise * this.scale;
  }

  /** Whether (s, t) comes between two knots of an arc, as far as the cell can tell. */
  isBetween(a: number, b: number, s: number, t: number): boolean {
    const { cell, knots } = this;
    if (!cell.isMonotone) return true;
    const here = cell.progress(s, t);
    return here > cell.progress(knots[a], knots[a + T]) && here < cell.progress(knots[b], knots[b + T]);
  }

  /**
   * Adds the knot where the arc from a to b meets a line through its chord, `share` of the way along. The line runs
   * along (nx, ny), to the left; if that finds another part of the curve, it runs the way the cell rises.
   */
  intercept(a: number, b: number, share: number, nx: number, ny: number): number {
    const { knots: k, cell } = this;
    const s = k[a] + share * (k[b] - k[a]);
    const t = k[a + T] + share * (k[b + T] - k[a + T]);
    const knot = this.search(a, b, s, t, this.sOf(nx, ny), this.tOf(nx, ny));
    return knot < 0 && cell.isMonotone ? this.search(a, b, s, t, cell.upS, cell.upT) : knot;
  }

  private search(a: number, b: number, s: number, t: number, ds: number, dt: number): number {
    const { cell, cubic, line, height, noise } = this;
    cell.clip(s, t, ds, dt);
    const { near, far } = cell;
    const length = far - near;
    if (!(length > 0 && length < Infinity)) return -1;
    cubic.evaluate(s + near * ds, t + near * dt);
    const start = cubic.value;
    const slope = (cubic.ds * ds + cubic.dt * dt) * length;
    cubic.evaluate(s + far * ds, t + far * dt);
    line.set(cubic.value - start, slope, (cubic.ds * ds + cubic.dt * dt) * length);
    // An arc may touch a side, so an end on the level counts as a rise through it.
    const startsHigh = start - height > noise;
    const count = line.cross(height - start, startsHigh, cubic.value - height >= -noise, noise);
    let best = Infinity;
    for (let root = startsHigh ? 1 : 0; root < count; root += 2) {
      const reach = near + line.roots[root] * length;
      if (Math.abs(reach) < Math.abs(best)) best = reach;
    }
    if (best === Infinity || !this.isBetween(a, b, s + best * ds, t + best * dt)) return -1;
    return this.add(s + best * ds, t + best * dt, a);
  }
}

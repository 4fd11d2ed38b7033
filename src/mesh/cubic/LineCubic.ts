/** Newton's method has settled at this step; the error left is about its square. */
const SETTLED = 1e-10;
/** Enough for bisection alone to reach rounding. */
const MAX_STEPS = 60;

/** The interpolant along a segment, for 0 ≤ u ≤ 1 (the paper's equation 9). */
export class LineCubic {
  /** Where `cross` found the level, in rising order. */
  readonly roots = new Float64Array(3);
  /** The ends and the turning points between them, and the values there, measured from the start. */
  private readonly breaks = new Float64Array(4);
  private readonly heights = new Float64Array(4);
  private pieces = 0;
  private k1 = 0.5;
  private k2 = 0.5;
  private k3 = 0.5;
  least = 0.5;
  greatest = 0.5;

  /** From the change of value along the segment and the derivatives at its ends. */
  set(rise: number, startSlope: number, endSlope: number): void {
    this.k1 = startSlope;
    this.k2 = 3 * rise - 2 * startSlope - endSlope;
    this.k3 = startSlope + endSlope - 2 * rise;
    this.pieces = 0;
    this.least = Math.min(0, rise);
    this.greatest = Math.max(0, rise);
    // Scaled, so that the squares neither overflow nor vanish.
    const scale = Math.abs(this.k1) + Math.abs(this.k2) + Math.abs(this.k3);
    const a = (3 * this.k3) / scale;
    const b = this.k2 / scale;
    const c = this.k1 / scale;
    const discriminant = b * b - a * c;
    if (discriminant > 0) {
      const q = b < 0 ? Math.sqrt(discriminant) - b : -Math.sqrt(discriminant) - b;
      this.turnAt(Math.min(q / a, c / q));
      this.turnAt(Math.max(q / a, c / q));
    }
    this.breaks[++this.pieces] = 1;
    this.heights[this.pieces] = rise;
  }

  /**
   * Counts the places where the cubic passes `level`, measured from its start. The caller says which ends are high,
   * so the count has the parity that it needs. A turn within `noise` of the level is a tangent, and no crossing.
   */
  cross(level: number, startsHigh: boolean, endsHigh: boolean, noise: number): number {
    let count = 0;
    let high = startsHigh;
    for (let piece = 1; piece <= this.pieces; piece++) {
      const before = this.heights[piece - 1] - level;
      const after = this.heights[piece] - level;
      const next: boolean = piece === this.pieces ? endsHigh : Math.abs(after) <= noise ? high : after > 0;
      if (next === high) continue;
      high = next;
      const from = this.breaks[piece - 1];
      const to = this.breaks[piece];
      if (Math.min(Math.abs(before), Math.abs(after)) <= noise || before > 0 === after > 0) {
        this.roots[count++] =
          Math.abs(after) <= Math.max(Math.abs(before), to === 1 && from > 0 ? noise : 0) ? to : from;
      } else this.roots[count++] = this.rootBetween(from, to, before, after, level);
    }
    return count;
  }

  private turnAt(u: number): void {
    if (!(u > 0 && u < 1)) return;
    const height = u * (this.k1 + u * (this.k2 + u * this.k3));
    this.breaks[++this.pieces] = u;
    this.heights[this.pieces] = height;
    this.least = Math.min(this.least, height);
    this.greatest = Math.max(this.greatest, height);
  }

  private rootBetween(from: number, to: number, before: number, after: number, level: number): number {
    const { k1, k2, k3 } = this;
    let u = from + (to - from) * (before / (before - after));
    for (let count = 0; count < MAX_STEPS; count++) {
      const miss = u * (k1 + u * (k2 + u * k3)) - level;
      if (miss === 0) break;
      if (miss > 0 === before > 0) from = u;
      else to = u;
      const step = miss / (k1 + u * (2 * k2 + 3 * u * k3));
      u -= step;
      if (!(u >= from && u <= to)) u = (from + to) / 2;
      else if (Math.abs(step) < SETTLED) break;
    }
    return u;
  }
}

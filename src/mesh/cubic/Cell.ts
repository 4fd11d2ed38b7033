import type { Cubic } from './Cubic.js';

/** A point in the coordinates of the cubic. */
export interface Place {
  s: number;
  t: number;
}

/** The Bézier ordinates of the gradient, a quadratic: s and t parts at the corners, then at the sides. */
const ordinates = new Float64Array(12);

/** A counterclockwise triangle within a triangle of the mesh, or the whole of it. */
export class Cell {
  /**
   * If so, the cubic rises along (upS, upT) all over the cell. It then has no loop, saddle or extremum inside,
   * and meets each line in that direction at most once.
   */
  isMonotone = false;
  /** If so, the gradient does not vanish on the sides either. */
  isStrict = false;
  upS = 0.5;
  upT = 0.5;
  /** What `clip` found. */
  near = 0.5;
  far = 0.5;

  constructor(readonly corners: readonly Place[]) {}

  /** Finds whether the ordinates of the gradient, whose hull holds all its values, lie in one half-plane. */
  survey(cubic: Cubic): this {
    const scale = 1 / (cubic.ceiling - cubic.floor);
    for (let i = 0; i < 3; i++) {
      cubic.evaluate(this.corners[i].s, this.corners[i].t);
      ordinates[2 * i] = cubic.ds * scale;
      ordinates[2 * i + 1] = cubic.dt * scale;
    }
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      cubic.evaluate(
        (this.corners[i].s + this.corners[j].s) / 2,
        (this.corners[i].t + this.corners[j].t) / 2,
      );
      ordinates[6 + 2 * i] = 2 * cubic.ds * scale - (ordinates[2 * i] + ordinates[2 * j]) / 2;
      ordinates[7 + 2 * i] = 2 * cubic.dt * scale - (ordinates[2 * i + 1] + ordinates[2 * j + 1]) / 2;
    }
    const noise = 4 * cubic.noise * scale;
    let left = -1;
    let right = -1;
    for (let at = 0; at < 12; at += 2) {
      const s = ordinates[at];
      const t = ordinates[at + 1];
      if (!(Math.abs(s) + Math.abs(t) > noise)) continue;
      if (left < 0 || ordinates[left] * t > ordinates[left + 1] * s) left = at;
      if (right < 0 || ordinates[right] * t < ordinates[right + 1] * s) right = at;
    }
    this.isMonotone = this.isStrict = left >= 0;
    if (left < 0) return this;
    const leftSize = Math.sqrt(ordinates[left] ** 2 + ordinates[left + 1] ** 2);
    const rightSize = Math.sqrt(ordinates[right] ** 2 + ordinates[right + 1] ** 2);
    this.upS = ordinates[left] / leftSize + ordinates[right] / rightSize;
    this.upT = ordinates[left + 1] / leftSize + ordinates[right + 1] / rightSize;
    for (let at = 0; at < 12; at += 2) {
      if (ordinates[at] * this.upS + ordinates[at + 1] * this.upT > noise) continue;
      this.isStrict = false;
      if (Math.abs(ordinates[at]) + Math.abs(ordinates[at + 1]) > noise) this.isMonotone = false;
    }
    return this;
  }

  /** In a monotone cell this grows along every arc. */
  progress(s: number, t: number): number {
    return s * this.upT - t * this.upS;
  }

  /** Twice the area between (s, t) and the side that starts at corner `side`; negative outside. */
  inset(side: number, s: number, t: number): number {
    const a = this.corners[side];
    const b = this.corners[side === 2 ? 0 : side + 1];
    return (b.s - a.s) * (t - a.t) - (b.t - a.t) * (s - a.s);
  }

  holds(s: number, t: number): boolean {
    return this.inset(0, s, t) >= 0 && this.inset(1, s, t) >= 0 && this.inset(2, s, t) >= 0;
  }

  /** Finds the multiples of (ds, dt) that lead from a point of the cell back and forward to its sides. */
  clip(s: number, t: number, ds: number, dt: number): void {
    this.near = -Infinity;
    this.far = Infinity;
    for (let side = 0; side < 3; side++) {
      const a = this.corners[side];
      const b = this.corners[side === 2 ? 0 : side + 1];
      const rate = (b.s - a.s) * dt - (b.t - a.t) * ds;
      const reach = -Math.max(0, this.inset(side, s, t)) / rate;
      if (rate > 0) this.near = Math.max(this.near, reach);
      else if (rate < 0) this.far = Math.min(this.far, reach);
    }
  }
}

export const WHOLE: readonly Place[] = [
  { s: 0, t: 0 },
  { s: 1, t: 0 },
  { s: 0, t: 1 },
];

export function between(a: Place, b: Place, share = 0.5): Place {
  return { s: a.s + share * (b.s - a.s), t: a.t + share * (b.t - a.t) };
}

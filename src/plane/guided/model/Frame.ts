import { distance } from '../../../core/point.js';
import type { Sample } from '../../problem.js';

/** Fewer samples than this say nothing about their own error. */
const FEWEST = 6;

/**
 * A stencil in its own units: the centre at the origin with value 0, the radius and the largest rise 1.
 * Its first three samples, the base, span the plane. The rest follow from far to near.
 */
export class Frame {
  readonly count: number;
  readonly centre: Sample;
  readonly radius: number;
  readonly rise: number;
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  readonly values: number[] = [];
  /** Each sample's barycentric coordinates for base samples 1 and 2. */
  readonly l1s: number[] = [];
  readonly l2s: number[] = [];
  private readonly inverseArea: number;

  private constructor(samples: Sample[]) {
    const [centre, far] = samples;
    let rise = 0;
    for (const { value } of samples) rise = Math.max(rise, Math.abs(value - centre.value));
    this.count = samples.length;
    this.centre = centre;
    this.radius = distance(centre, far);
    this.rise = rise;
    const { xs, ys } = this;
    samples.forEach(({ x, y, value }, i) => {
      xs[i] = (x - centre.x) / this.radius;
      ys[i] = (y - centre.y) / this.radius;
      this.values[i] = (value - centre.value) / (rise || 1);
    });
    this.inverseArea = 1 / (xs[1] * ys[2] - ys[1] * xs[2]);
    for (let i = 0; i < this.count; i++) {
      this.l1s[i] = this.l1(xs[i], ys[i]);
      this.l2s[i] = this.l2(xs[i], ys[i]);
    }
  }

  /** `stencil` is the centre, then the others by distance. */
  static of(stencil: Sample[]): Frame | undefined {
    if (stencil.length < FEWEST) return undefined;
    const centre = stencil[0];
    const far = stencil[stencil.length - 1];
    const area = ({ x, y }: Sample): number =>
      Math.abs((far.x - centre.x) * (y - centre.y) - (far.y - centre.y) * (x - centre.x));
    const third = stencil.reduce((best, sample) => (area(sample) > area(best) ? sample : best));
    if (area(third) === 0) return undefined;
    const samples = [centre, far, third];
    for (let i = stencil.length - 2; i > 0; i--) if (stencil[i] !== third) samples.push(stencil[i]);
    return new Frame(samples);
  }

  l1(x: number, y: number): number {
    return (x * this.ys[2] - y * this.xs[2]) * this.inverseArea;
  }

  l2(x: number, y: number): number {
    return (this.xs[1] * y - this.ys[1] * x) * this.inverseArea;
  }
}

import { curvesThrough } from '../../core/joinSegments.js';
import { distance, type Point, pointsOf } from '../../core/point.js';
import type { Curve } from '../../core/types.js';
import type { Task } from '../../sample/tasks.js';

const D = Math.SQRT1_2;
/** Clockwise, so that a loop has the low side on its right. Exactly symmetric, so conjugates share samples. */
// prettier-ignore
const RAYS = [[1, 0], [D, -D], [0, -1], [-D, -D], [-1, 0], [-D, D], [0, 1], [D, D]];
/** The most evaluations for one eigenvalue: its ring, and one point halfway to it. */
export const PIT_COST = RAYS.length + 1;
/** The ring reaches this share of the way to the next eigenvalue, so σ varies little between its rays. */
const GAP_SHARE = 1 / 3;
/** Chords of a loop for each ray; 32 in all keep its area to 1%. */
const CHORDS_PER_RAY = 4;
/** A loop keeps this radius relative to its coordinates, or its points would round to one. */
const LEAST_RADIUS = 64 * Number.EPSILON;

/**
 * The surroundings of one eigenvalue, out to a ring of radius at most tol. A level below σ all round the
 * ring has a loop inside it. A search would pay hundreds of evaluations to close in on such a loop, but
 * this near an eigenvalue σ is a power of the distance, which gives every such loop at once.
 */
export class EigenvalueRing {
  /** Levels below this have their loop inside the ring. */
  rim = 0;
  private readonly radius: number;
  private readonly ring: number[] = [];
  /** The size of the eigenvalue's largest Jordan block, as far as it shows at this radius. */
  private power = 1;

  /** `gap` is the distance to the next eigenvalue. */
  constructor(
    readonly centre: Point,
    { gap, tol }: { gap: number; tol: number },
  ) {
    this.radius = Math.min(tol, GAP_SHARE * gap);
  }

  /** Measures σ on the ring, unless it turns out to hold no level from `lowest` up. */
  *measure(lowest: number): Task<void> {
    const { centre, radius } = this;
    // σ never exceeds the distance to an eigenvalue.
    if (radius <= lowest) return;
    for (const [dx, dy] of RAYS) {
      const [value] = yield [{ x: centre.x + radius * dx, y: centre.y + radius * dy }];
      if (value === undefined || value <= lowest) return;
      this.ring.push(value);
    }
    const [halfway] = yield [{ x: centre.x + radius / 2, y: centre.y }];
    if (halfway === undefined) return;
    this.rim = Math.min(...this.ring);
    this.power = Math.max(1, Math.round(Math.log2(this.ring[0] / halfway)));
  }

  /** Whether a value of σ lies below the rim, inside the ring, where the ring's own loops are the only curves. */
  covers(value: number, point: Point): boolean {
    return value < this.rim && distance(point, this.centre) < this.radius;
  }

  /** Whether a curve is one of this ring's loops, as a search has drawn it. */
  holds(curve: Curve): boolean {
    if (curve.level >= this.rim) return false;
    // A search may be off by its tolerance, but no other eigenvalue's loop comes this near.
    const isNear = (point: Point): boolean => distance(point, this.centre) < 2 * this.radius;
    return isNear({ x: curve.points[0], y: curve.points[1] }) && pointsOf(curve).every(isNear);
  }

  loops(epsilons: number[]): Curve[] {
    const { centre, ring } = this;
    const least = LEAST_RADIUS * Math.hypot(centre.x, centre.y);
    const count = CHORDS_PER_RAY * ring.length;
    return epsilons
      .filter((epsilon) => epsilon < this.rim)
      .flatMap((epsilon) => {
        const points = Array.from({ length: count }, (_, k) => {
          const [ray, t] = [Math.floor(k / CHORDS_PER_RAY), (k % CHORDS_PER_RAY) / CHORDS_PER_RAY];
          const value = (1 - t) * ring[ray] + t * ring[(ray + 1) % ring.length];
          const r = Math.max(least, this.radius * (epsilon / value) ** (1 / this.power));
          const angle = (-2 * Math.PI * k) / count;
          return { x: centre.x + r * Math.cos(angle), y: centre.y + r * Math.sin(angle) };
        });
        return curvesThrough(epsilon, [[...points, points[0]]]);
      });
  }
}

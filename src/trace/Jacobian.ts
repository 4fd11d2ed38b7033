import type { MapSearch } from '../sample/driveMap.js';
import type { Residual } from './Residual.js';
import { dot, length } from './vectors.js';

/** A gradient that keeps less of its length than this, once the others are taken out, depends on them. */
const DEPENDENT = 1e-12;

/** Orthonormal directions, and the lower triangle that gives the gradients from them. */
interface Factors {
  directions: Float64Array[];
  triangle: number[][];
}

/** F's gradients by one-sided differences, for Newton's method. Tracing itself needs none. */
export class Jacobian {
  private readonly factors?: Factors;

  private constructor(
    private readonly residual: Residual,
    private readonly gradients: Float64Array[],
  ) {
    this.factors = factorise(gradients);
  }

  /** `values` is the residual at x, and `spacing` at most half of each side of the bounds. */
  static *measure(
    residual: Residual,
    x: Float64Array,
    values: Float64Array,
    spacing: number,
  ): MapSearch<Jacobian | undefined> {
    const gradients = Array.from(values, () => new Float64Array(x.length));
    for (let axis = 0; axis < x.length; axis++) {
      const beside = x.slice();
      let there: Float64Array | undefined;
      for (const offset of [spacing, -spacing]) {
        beside[axis] = x[axis] + offset;
        if (residual.clamp(beside[axis], axis) === beside[axis]) there = yield* residual.at(beside);
        if (there) break;
      }
      if (!there) return undefined;
      there.forEach((value, k) => (gradients[k][axis] = (value - values[k]) / (beside[axis] - x[axis])));
    }
    return new Jacobian(residual, gradients);
  }

  /**
   * The shortest move from x that takes `values` to zero, or undefined where the gradients are dependent.
   * From a side of the bounds it stays on that side if it would leave them, or if `keepToSide`.
   */
  correction(x: Float64Array, values: Float64Array, keepToSide = false): Float64Array | undefined {
    const move = this.factors && solve(this.factors, values);
    if (!move) return undefined;
    const { lower, upper } = this.residual.problem;
    for (let axis = 0; axis < x.length; axis++) {
      const outward = x[axis] === lower[axis] ? -1 : x[axis] === upper[axis] ? 1 : 0;
      if (outward === 0 || !(keepToSide || outward * move[axis] > 0)) continue;
      const factors = factorise(this.gradients.map((gradient) => gradient.slice().fill(0, axis, axis + 1)));
      const along = factors && solve(factors, values);
      // A curve that only grazes the side meets it far away, or not at all.
      if (along && length(along) <= length(move) + this.residual.problem.step) return along;
    }
    return move;
  }
}

/** Gram-Schmidt, which treats each gradient in its own units. */
function factorise(gradients: Float64Array[]): Factors | undefined {
  const directions: Float64Array[] = [];
  const triangle: number[][] = [];
  for (const gradient of gradients) {
    const rest = gradient.slice();
    const row = directions.map((direction) => {
      const share = dot(direction, rest);
      for (let k = 0; k < rest.length; k++) rest[k] -= share * direction[k];
      return share;
    });
    const size = length(rest);
    if (!(size > DEPENDENT * length(gradient))) return undefined;
    directions.push(rest.map((entry) => entry / size));
    triangle.push([...row, size]);
  }
  return { directions, triangle };
}

function solve({ directions, triangle }: Factors, values: Float64Array): Float64Array | undefined {
  const move = new Float64Array(values.length + 1);
  const shares: number[] = [];
  triangle.forEach((row, i) => {
    const share = shares.reduce((rest, known, k) => rest - row[k] * known, -values[i]) / row[i];
    shares.push(share);
    for (let k = 0; k < move.length; k++) move[k] += share * directions[i][k];
  });
  return move.every(Number.isFinite) ? move : undefined;
}

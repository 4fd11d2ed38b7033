import type { MapSearch } from '../../sample/driveMap.js';
import type { Residual } from './gaussNewton.js';
import type { Mesh } from './Mesh.js';
import { along, dot, norm, transpose, type Vector } from './vectors.js';

/** The directions of a full turn in the plane. */
export const DIRECTIONS = 32;
/** A component of which no more than this share is left repeats the others. */
const DEPENDENT = 1e-11;

/** Evenly spaced in the plane, and scattered in more dimensions. */
export function direction(k: number, n: number): Vector {
  const angle = (2 * Math.PI * (k + 1 / 3)) / DIRECTIONS;
  if (n === 2) return Float64Array.of(Math.cos(angle), Math.sin(angle));
  return new Float64Array(n).map((_, axis) => (k % 2 ? -1 : 1) * Math.sin((1 + axis + n * (k >> 1)) ** 2));
}

/**
 * F − value with x for its origin and the step for its unit of length. Its components are mixed to be
 * orthonormal over points a step away, so that a residual means the same however the equations are written.
 */
export function* localMap(mesh: Mesh, x: Vector): MapSearch<Residual | undefined> {
  const { step } = mesh.problem;
  const samples: Vector[] = [];
  for (let k = 0; k < 4 * x.length; k++) {
    // A stride of 5 spreads the first few directions of the plane round the whole turn.
    const u = direction(5 * k, x.length);
    const values = yield* mesh.evaluate(along(x, step / norm(u), u));
    if (values?.every(Number.isFinite)) samples.push(values);
  }
  const mixes = samples.length > 0 ? orthonormalMixes(transpose(samples)) : undefined;
  if (!mixes) return undefined;
  return function* (u) {
    const values = yield* mesh.evaluate(along(x, step, u));
    return values?.every(Number.isFinite) ? values.map((_, i) => dot(mixes[i], values)) : undefined;
  };
}

/** By Gram and Schmidt, the weights of combinations of `components` that are orthogonal with mean square 1. */
function orthonormalMixes(components: Vector[]): Vector[] | undefined {
  const count = components[0].length;
  const done: { samples: Vector; mix: Vector }[] = [];
  for (const [i, component] of components.entries()) {
    let samples = component;
    let mix: Vector = Float64Array.from(components, (_, j) => Number(i === j));
    for (const other of done) {
      const share = dot(samples, other.samples) / count;
      [samples, mix] = [along(samples, -share, other.samples), along(mix, -share, other.mix)];
    }
    if (!(Math.hypot(...samples) > DEPENDENT * Math.hypot(...component))) return undefined;
    const size = Math.hypot(...samples) / Math.sqrt(count);
    done.push({ samples: samples.map((y) => y / size), mix: mix.map((weight) => weight / size) });
  }
  return done.map(({ mix }) => mix);
}

// Vectors of R^n, as plain or typed arrays.

/** A mesh makes millions of short vectors, and typed arrays are slow to allocate. */
export type Vector = number[];

type AnyVector = Vector | Float64Array;

/** A sum of squares within this factor of 1 has neither overflowed nor lost digits. */
const SAFE_SQUARE = 1e280;

export function dot(a: AnyVector, b: AnyVector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function norm(a: AnyVector): number {
  const sum = dot(a, a);
  return isSafe(sum) ? Math.sqrt(sum) : Math.hypot(...a);
}

export function squaredDistance(a: AnyVector, b: AnyVector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

export function distance(a: AnyVector, b: AnyVector): number {
  const sum = squaredDistance(a, b);
  return isSafe(sum) ? Math.sqrt(sum) : Math.hypot(...moved(a, -1, b));
}

function isSafe(square: number): boolean {
  return square < SAFE_SQUARE && square > 1 / SAFE_SQUARE;
}

/** direction·(to − from) */
export function along(direction: AnyVector, from: AnyVector, to: AnyVector): number {
  let sum = 0;
  for (let k = 0; k < from.length; k++) sum += direction[k] * (to[k] - from[k]);
  return sum;
}

/** Adds factor·b to a, and returns a. */
export function addTo<V extends AnyVector>(a: V, factor: number, b: AnyVector): V {
  for (let k = 0; k < a.length; k++) a[k] += factor * b[k];
  return a;
}

/** a + factor·b */
export function moved<V extends AnyVector>(a: V, factor: number, b: AnyVector): V {
  return addTo(a.slice() as V, factor, b);
}

export function between(a: Vector, b: Vector, t: number): Vector {
  const x = a.slice();
  for (let k = 0; k < a.length; k++) x[k] += t * (b[k] - a[k]);
  return x;
}

/** The largest magnitude of an entry. */
export function largest(a: AnyVector): number {
  let most = 0;
  for (let k = 0; k < a.length; k++) most = Math.max(most, Math.abs(a[k]));
  return most;
}

export function unit(a: Vector): Vector {
  const length = Math.hypot(...a);
  return a.map((entry) => entry / length);
}

export function isEqual(a: AnyVector, b: AnyVector): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** The diagonal of the box around the points. */
export function extentOf(points: Vector[]): number {
  if (points.length === 0) return 0;
  const [low, high] = [points[0].slice(), points[0].slice()];
  for (const x of points) {
    for (let k = 0; k < x.length; k++) {
      low[k] = Math.min(low[k], x[k]);
      high[k] = Math.max(high[k], x[k]);
    }
  }
  return distance(low, high);
}

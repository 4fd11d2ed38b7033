/** Plain arrays: a mesh makes millions of short vectors, and typed arrays are slow to allocate. */
export type Vector = number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

/** direction·(to − from) */
export function along(direction: Vector, from: Vector, to: Vector): number {
  let sum = 0;
  for (let k = 0; k < from.length; k++) sum += direction[k] * (to[k] - from[k]);
  return sum;
}

export function squaredDistance(a: Vector, b: Vector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt(squaredDistance(a, b));
}

/** Adds factor·b to a, and returns a. */
export function addTo(a: Vector, factor: number, b: Vector): Vector {
  for (let k = 0; k < a.length; k++) a[k] += factor * b[k];
  return a;
}

export function moved(a: Vector, factor: number, b: Vector): Vector {
  return addTo(a.slice(), factor, b);
}

export function between(a: Vector, b: Vector, t: number): Vector {
  const x = a.slice();
  for (let k = 0; k < a.length; k++) x[k] += t * (b[k] - a[k]);
  return x;
}

export function largest(a: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < a.length; k++) most = Math.max(most, Math.abs(a[k]));
  return most;
}

export function unit(a: Vector): Vector {
  const length = Math.hypot(...a);
  return a.map((entry) => entry / length);
}

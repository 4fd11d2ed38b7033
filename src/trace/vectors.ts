export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function length(a: Float64Array): number {
  return Math.hypot(...a);
}

export function distance(a: Float64Array, b: Float64Array): number {
  return length(a.map((entry, k) => entry - b[k]));
}

export function isEqual(a: Float64Array, b: Float64Array): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

const PRIMES: number[] = [];

/** Point `index` of a sequence that fills the unit cube evenly and shares no symmetry with it (Richtmyer's). */
export function scattered(index: number, n: number): Float64Array {
  for (let candidate = (PRIMES.at(-1) ?? 1) + 1; PRIMES.length < n; candidate++) {
    if (PRIMES.every((prime) => candidate % prime !== 0)) PRIMES.push(candidate);
  }
  return Float64Array.from({ length: n }, (_, axis) => (index * Math.sqrt(PRIMES[axis])) % 1);
}

const PRIMES: number[] = [];

/** Point `index` of a sequence that fills the unit cube evenly and shares no symmetry with it (Richtmyer's). */
export function scattered(index: number, n: number): Float64Array {
  for (let candidate = (PRIMES.at(-1) ?? 1) + 1; PRIMES.length < n; candidate++) {
    if (PRIMES.every((prime) => candidate % prime !== 0)) PRIMES.push(candidate);
  }
  return Float64Array.from({ length: n }, (_, axis) => (index * Math.sqrt(PRIMES[axis])) % 1);
}

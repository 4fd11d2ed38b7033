// Arrays that held a temporary value, kept for the next one. New memory costs more than the arithmetic on it.

/** V8 keeps shorter arrays on its own heap, where they are cheap. */
const SHORTEST = 9;
/** All spares are dropped when they would hold more numbers than this. */
const MOST_NUMBERS = 12_000_000;
/** What an array weighs beside its entries, in numbers. */
const OVERHEAD = 64;
/** An expression seldom has more temporary values of one size at a time. */
const MOST_ALIKE = 8;

const byLength = new Map<number, Float64Array[]>();
let held = 0;

function spare(length: number): Float64Array | undefined {
  const found = length < SHORTEST ? undefined : byLength.get(length)?.pop();
  if (found) held -= length + OVERHEAD;
  return found;
}

/** An array whose entries are all about to be written. */
const take = (length: number): Float64Array => spare(length) ?? new Float64Array(length);

const zeros = (length: number): Float64Array => spare(length)?.fill(0) ?? new Float64Array(length);

function keep(array: Float64Array): void {
  const { length } = array;
  if (length < SHORTEST || length > MOST_NUMBERS) return;
  if (held + length > MOST_NUMBERS) {
    byLength.clear();
    held = 0;
  }
  let alike = byLength.get(length);
  if (!alike) byLength.set(length, (alike = []));
  if (alike.length === MOST_ALIKE || alike.includes(array)) return;
  alike.push(array);
  held += length + OVERHEAD;
}

/** Takes back the arrays of a value that nothing refers to any longer. */
function release({ data, imag }: { data: Float64Array; imag?: Float64Array }): void {
  keep(data);
  if (imag) keep(imag);
}

export const spares = { take, zeros, release };

import type { Entries } from '../Matrix.js';
import { BYTES, workspace } from './kernels.js';

/** A pass costs its radix for each entry, so lengths with a larger prime factor are better done as convolutions. */
const MOST_RADIX = 150;
/** Tables of roots are kept for this many lengths, as for the sides of one grid. */
const KEPT_TABLES = 4;

const tables = new Map<number, Float64Array>();

/** exp(−2πik/n) for each k, as pairs. Those on the axes are exact. */
function rootsOf(n: number): Float64Array {
  let roots = tables.get(n);
  if (roots) return roots;
  if (tables.size === KEPT_TABLES) tables.clear();
  tables.set(n, (roots = new Float64Array(2 * n)));
  for (let k = 0; k < n; k++) {
    const quarters = Math.round((4 * k) / n);
    const angle = (Math.PI * (4 * k - quarters * n)) / (2 * n);
    const turned = [Math.cos(angle), -Math.sin(angle), -Math.cos(angle), Math.sin(angle)];
    roots[2 * k] = turned[quarters % 4] + 0;
    roots[2 * k + 1] = turned[(quarters + 1) % 4] + 0;
  }
  return roots;
}

function radicesOf(n: number): number[] | undefined {
  const radices = [];
  for (let radix = 2; radix <= MOST_RADIX && n > 1; radix++)
    for (; n % radix === 0; n /= radix) radices.push(radix);
  return n === 1 ? radices : undefined;
}

/**
 * The discrete Fourier transform of each line of n entries that lie `stride` apart, into `out`. The inverse is not
 * divided by n. Returns false, with nothing done, if n has a large prime factor.
 */
export function fourier(
  given: Entries,
  n: number,
  stride: number,
  isInverse: boolean,
  out: Required<Entries>,
): boolean {
  const radices = radicesOf(n);
  if (!radices) return false;
  const { length } = given.re;
  const { kernels, space } = workspace(4 * length + 2 * n);
  space.set(rootsOf(n), 4 * length);
  // The inverse is the same transform with the real and imaginary parts exchanged.
  const [re, im] = isInverse ? [length, 0] : [0, length];
  space.set(given.re, re);
  if (given.im) space.set(given.im, im);
  else space.fill(0, im, im + length);

  const apart = BYTES * length;
  let [from, to] = [0, 2 * apart];
  const transpose = (rows: number, columns: number): void => {
    for (const part of [0, apart])
      kernels.transpose(rows, columns, from + part, BYTES * rows, to + part, BYTES * columns);
    [from, to] = [to, from];
  };
  // The kernel takes neighbouring lines two at a time, so columns become rows.
  const lines = stride === 1 ? length / n : stride;
  if (stride === 1) transpose(n, lines);
  let done = 1;
  for (const radix of radices) {
    for (let at = 0; at < apart; at += BYTES * lines * n) {
      kernels.fourierPass(
        radix,
        n / done / radix,
        lines * done,
        from + at,
        to + at,
        apart,
        4 * apart,
        2 * BYTES * done,
      );
    }
    [from, to] = [to, from];
    done *= radix;
  }
  if (stride === 1) transpose(lines, n);
  const result = space.subarray(from / BYTES);
  out.re.set(result.subarray(re, re + length));
  out.im.set(result.subarray(im, im + length));
  return true;
}

// Arithmetic on long arrays. Copying them to the kernels and back takes a quarter of the time of a loop here.
import { modulus } from '../Matrix.js';
import { BYTES, workspace } from './kernels.js';

export const OPERATIONS = ['+', '-', '*', '/', '==', '~=', '<', '<=', '>', '>=', 'modulus'] as const;
export type Operation = (typeof OPERATIONS)[number];
/** One number stands for itself at each entry. */
export type Operand = Float64Array | number;

/** Arrays pass in pieces of this many numbers, which stay in the processor's cache. */
const PIECE = 2048;
const PIECE_BYTES = BYTES * PIECE;

/** Copies the piece from `start` to place k, and returns the kernels' step through it. */
function load(space: Float64Array, k: number, operand: Operand, start: number): number {
  if (typeof operand === 'number') {
    space[k * PIECE] = space[k * PIECE + 1] = operand;
    return 0;
  }
  space.set(operand.length <= PIECE ? operand : operand.subarray(start, start + PIECE), k * PIECE);
  return 2 * BYTES;
}

/** A comparison gives 0 or 1. Except for the modulus, `out` may be a or b. */
export function combine(operation: Operation, a: Operand, b: Operand, out: Float64Array): void {
  const { kernels, space } = workspace(3 * PIECE);
  const code = OPERATIONS.indexOf(operation);
  for (let start = 0; start < out.length; start += PIECE) {
    const count = Math.min(PIECE, out.length - start);
    kernels.combine(
      code,
      count,
      PIECE_BYTES,
      load(space, 1, a, start),
      2 * PIECE_BYTES,
      load(space, 2, b, start),
      0,
    );
    out.set(space.subarray(0, count), start);
    if (operation !== 'modulus' || !Number.isNaN(kernels.largest(count, 0))) continue;
    const entry = (operand: Operand, k: number): number =>
      typeof operand === 'number' ? operand : operand[k];
    for (let k = start; k < start + count; k++) out[k] = modulus(entry(a, k), entry(b, k));
  }
}

/** The products of complex entries. An imaginary part is an array only if the real part is. */
export function complexTimes(
  [aRe, aIm]: Operand[],
  [bRe, bIm]: Operand[],
  outRe: Float64Array,
  outIm: Float64Array,
): void {
  const { kernels, space } = workspace(6 * PIECE);
  for (let start = 0; start < outRe.length; start += PIECE) {
    const count = Math.min(PIECE, outRe.length - start);
    [aIm, bIm].forEach((part, k) => {
      if (typeof part === 'number') space.fill(part, (4 + k) * PIECE, (4 + k) * PIECE + count + (count & 1));
      else load(space, 4 + k, part, start);
    });
    const [stepA, stepB] = [load(space, 1, aRe, start), load(space, 2, bRe, start)];
    kernels.complexTimes(count, PIECE_BYTES, stepA, 2 * PIECE_BYTES, stepB, 0, 3 * PIECE_BYTES);
    outRe.set(space.subarray(0, count), start);
    outIm.set(space.subarray(3 * PIECE, 3 * PIECE + count), start);
  }
}

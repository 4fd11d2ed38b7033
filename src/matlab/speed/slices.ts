// Slices such as U(2:end, :) in compiled loops. See scripts/build/numbl/patches/slices.patch.
import { spares } from './spares.js';

/** For each axis, the checked places of a slice, counted from 0 and multiplied by the axis's stride. */
type Offsets = number[][];

/** From this length on, the system copies a run faster than a loop does. */
const LONG_RUN = 48;

function isRun(places: number[]): boolean {
  if (places.length < LONG_RUN) return false;
  for (let k = 1; k < places.length; k++) if (places[k] !== places[0] + k) return false;
  return true;
}

/** Where each column of the slice begins. */
function columnsOf(offsets: Offsets): number[] {
  let columns = offsets[1];
  for (let axis = 2; axis < offsets.length; axis++) {
    const inner = columns;
    columns = [];
    for (const outer of offsets[axis]) for (const start of inner) columns.push(outer + start);
  }
  return columns;
}

function gather(source: Float64Array, offsets: Offsets): Float64Array {
  const rows = offsets[0];
  const columns = columnsOf(offsets);
  const { length } = rows;
  const slice = spares.take(length * columns.length);
  const isWhole = isRun(rows);
  for (let j = 0; j < columns.length; j++) {
    const start = columns[j];
    if (isWhole) slice.set(source.subarray(start + rows[0], start + rows[0] + length), j * length);
    else for (let i = 0; i < length; i++) slice[j * length + i] = source[start + rows[i]];
  }
  return slice;
}

function scatter(target: Float64Array, offsets: Offsets, values: Float64Array | number): void {
  const rows = offsets[0];
  const columns = columnsOf(offsets);
  const { length } = rows;
  const isWhole = isRun(rows);
  // As in A(order, :) = A.
  const source = values === target ? target.slice() : values;
  for (let j = 0; j < columns.length; j++) {
    const start = columns[j];
    if (typeof source !== 'object') for (let i = 0; i < length; i++) target[start + rows[i]] = source;
    else if (isWhole) target.set(source.subarray(j * length, (j + 1) * length), start + rows[0]);
    else for (let i = 0; i < length; i++) target[start + rows[i]] = source[j * length + i];
  }
}

export const slices = { gather, scatter };

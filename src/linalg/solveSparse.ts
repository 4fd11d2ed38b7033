import { Elimination } from './kernels/Elimination.js';
import { combine } from './kernels/entrywise.js';
import { BYTES } from './kernels/kernels.js';
import { maxAbs } from './Matrix.js';
import { nestedDissection, type Pattern } from './nestedDissection.js';

/** A residual this small beside the terms of its equation is what full pivoting would leave too. */
const ROUNDING = 16 * Number.EPSILON;
/** The pivots of a block may be poor, and then the residual is solved for once more. */
const MOST_ROUNDS = 2;
/** A front of more unknowns than this would take over a gigabyte. */
const MOST_FRONT = 8000;

interface Sparse extends Pattern {
  values: Float64Array;
}

/** Some rows of the system as a full matrix in column order. Its columns are `unknowns` and then the right sides. */
interface Rows {
  unknowns: Int32Array;
  entries: Float64Array;
}

/** The entries of a matrix, in chains: block b has entry `first[b]`, then the `next` of that, and so on to −1. */
interface Chains {
  first: Int32Array;
  next: Int32Array;
  columns: Int32Array;
}

/**
 * X with AX = B, by Duff and Reid's (1983) multifrontal method: each block of a nested dissection is eliminated in a
 * small full matrix, its front, and what remains of that is added to a later front. B is in column order.
 * Undefined if A needs pivots from outside the blocks, as a singular matrix or a saddle point may.
 */
export function solveSparse(A: Sparse, B: Float64Array): Float64Array | undefined {
  const scales = rowScales(A);
  const X = new Float64Array(B.length);
  for (let round = 0, residual = B; round < MOST_ROUNDS; round++) {
    const step = solveByFronts(new Fronts(A, residual, scales));
    if (!step) break;
    combine('+', X, step, X);
    residual = B.slice();
    if (subtractProduct(residual, A, X, scales) <= ROUNDING) return X;
  }
  return undefined;
}

/** B −= AX. Returns the largest entry that is left, with its row scaled, beside the largest of its column of X. */
function subtractProduct(
  B: Float64Array,
  { starts, rows, values }: Sparse,
  X: Float64Array,
  scales: Float64Array,
): number {
  const n = scales.length;
  let worst = 0;
  for (let at = 0; at < B.length; at += n) {
    for (let j = 0; j < n; j++) {
      for (let p = starts[j]; p < starts[j + 1]; p++) B[at + rows[p]] -= values[p] * X[at + j];
    }
    const size = maxAbs(X.subarray(at, at + n)) || Number.MIN_VALUE;
    for (let i = 0; i < n; i++) worst = Math.max(worst, Math.abs(B[at + i] * scales[i]) / size);
  }
  return worst;
}

function solveByFronts(fronts: Fronts): Float64Array | undefined {
  const { plan, sides } = fronts;
  const { order, ends } = plan;
  const upper: Rows[] = [];
  for (let block = 0; block < ends.length; block++) {
    const rows = fronts.eliminate(block);
    if (!rows) return undefined;
    upper.push(rows);
  }
  const X = new Float64Array(order.length * sides);
  for (let side = 0; side < sides; side++) {
    const x = X.subarray(side * order.length, (side + 1) * order.length);
    for (let block = ends.length - 1; block >= 0; block--)
      substituteBack(upper[block], order, sides, side, x);
  }
  return X;
}

/** What depends on the pattern alone. */
interface Plan extends Pattern {
  order: Int32Array;
  ends: number[];
  placeOf: Int32Array;
  blockOf: Int32Array;
  chains: Chains;
}

/** A loop mostly solves with one pattern again and again, and planning takes a third of the time. */
let lastPlan: Plan | undefined;

function isSame(a: Int32Array, b: Int32Array): boolean {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  return k === a.length && k === b.length;
}

function planFor(A: Pattern): Plan {
  if (lastPlan && isSame(A.starts, lastPlan.starts) && isSame(A.rows, lastPlan.rows)) return lastPlan;
  const { order, ends } = nestedDissection(A);
  const [placeOf, blockOf] = placesIn(order, ends);
  const chains = chainsOf(A, placeOf, blockOf, ends.length);
  return (lastPlan = {
    starts: A.starts.slice(),
    rows: A.rows.slice(),
    order,
    ends,
    placeOf,
    blockOf,
    chains,
  });
}

/** The state of the elimination. An unknown is named by its place in the order. */
class Fronts {
  readonly plan: Plan;
  readonly sides: number;
  /** For each block, what earlier fronts have left to it. */
  private readonly remainders: Rows[][];
  /** The row and column that an unknown has in the present front, and the last block whose front had it. */
  private readonly slot: Int32Array;
  private readonly seen: Int32Array;
  private readonly list: Int32Array;

  constructor(
    private readonly A: Sparse,
    private readonly B: Float64Array,
    private readonly scales: Float64Array,
  ) {
    this.plan = planFor(A);
    const n = this.plan.order.length;
    this.sides = B.length / n;
    this.remainders = this.plan.ends.map(() => []);
    [this.slot, this.seen, this.list] = [new Int32Array(n), new Int32Array(n).fill(-1), new Int32Array(n)];
  }

  /** Returns the block's rows of U. */
  eliminate(block: number): Rows | undefined {
    const start = block > 0 ? this.plan.ends[block - 1] : 0;
    const count = this.plan.ends[block] - start;
    const unknowns = this.unknownsOf(block, start, count);
    const size = unknowns.length;
    if (size > MOST_FRONT) return undefined;
    const columns = size + this.sides;
    const front = new Elimination(size, columns, false, (size + 1) * columns);
    this.addEntries(front, block, start, count);
    for (const rows of this.remainders[block].splice(0)) this.addRows(front, rows);
    front.eliminate(count);
    for (let k = 0; k < count; k++) if (front.space[k * size + k] === 0) return undefined;
    if (size > count) {
      const rest = { unknowns: unknowns.subarray(count), entries: partOf(front, count, size) };
      this.remainders[this.plan.blockOf[unknowns[count]]].push(rest);
    }
    return { unknowns, entries: partOf(front, 0, count) };
  }

  private unknownsOf(block: number, start: number, count: number): Int32Array {
    const { first, next, columns } = this.plan.chains;
    let size = 0;
    for (let k = start; k < start + count; k++) size = this.enlist(k, block, size);
    for (let p = first[block]; p >= 0; p = next[p]) {
      size = this.enlist(Math.max(this.plan.placeOf[this.A.rows[p]], columns[p]), block, size);
    }
    for (const { unknowns } of this.remainders[block]) {
      for (let k = 0; k < unknowns.length; k++) size = this.enlist(unknowns[k], block, size);
    }
    const unknowns = this.list.slice(0, size).sort();
    for (let k = 0; k < size; k++) this.slot[unknowns[k]] = k;
    return unknowns;
  }

  /** Lists an unknown unless the block has it, and returns the new size of the list. */
  private enlist(unknown: number, block: number, size: number): number {
    if (this.seen[unknown] === block) return size;
    this.seen[unknown] = block;
    this.list[size] = unknown;
    return size + 1;
  }

  private addEntries({ space, m, n }: Elimination, block: number, start: number, count: number): void {
    const { A, B, slot, scales } = this;
    const { order, placeOf } = this.plan;
    const { first, next, columns } = this.plan.chains;
    space.fill(0, 0, m * n);
    for (let p = first[block]; p >= 0; p = next[p]) {
      space[slot[columns[p]] * m + slot[placeOf[A.rows[p]]]] = A.values[p] * scales[A.rows[p]];
    }
    for (let side = 0; side < this.sides; side++) {
      for (let k = 0; k < count; k++) {
        const row = order[start + k];
        space[(m + side) * m + k] = B[side * order.length + row] * scales[row];
      }
    }
  }

  private addRows({ kernels, space, m, swaps }: Elimination, { unknowns, entries }: Rows): void {
    const count = unknowns.length;
    const columns = count + this.sides;
    const slots = swaps + entries.length;
    space.set(entries, swaps);
    for (let k = 0; k < columns; k++) space[slots + k] = k < count ? this.slot[unknowns[k]] : m + k - count;
    kernels.addScattered(count, columns, BYTES * swaps, BYTES * slots, 0, BYTES * m);
  }
}

/** The place of each unknown in the order, and the block of each place. */
function placesIn(order: Int32Array, ends: number[]): Int32Array[] {
  const [placeOf, blockOf] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let k = 0, block = 0; k < order.length; k++) {
    if (k === ends[block]) block++;
    placeOf[order[k]] = k;
    blockOf[k] = block;
  }
  return [placeOf, blockOf];
}

/** Powers of two that bring the largest entry of each row near 1, so that the units of an equation choose no pivot. */
function rowScales({ starts, rows, values }: Sparse): Float64Array {
  const n = starts.length - 1;
  const largest = new Float64Array(n);
  for (let p = 0; p < starts[n]; p++) largest[rows[p]] = Math.max(largest[rows[p]], Math.abs(values[p]));
  return largest.map((size) => 2 ** -Math.round(Math.log2(size)));
}

/** An entry belongs to the block of its row or of its column, whichever comes first. */
function chainsOf(
  { starts, rows }: Pattern,
  placeOf: Int32Array,
  blockOf: Int32Array,
  blocks: number,
): Chains {
  const n = placeOf.length;
  const first = new Int32Array(blocks).fill(-1);
  const [next, columns] = [new Int32Array(starts[n]), new Int32Array(starts[n])];
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const block = blockOf[Math.min(placeOf[rows[p]], placeOf[j])];
      columns[p] = placeOf[j];
      next[p] = first[block];
      first[block] = p;
    }
  }
  return { first, next, columns };
}

/** A copy of the rows from `top` up to `bottom`, in the columns from `top` on. */
function partOf({ kernels, space, m, n, swaps }: Elimination, top: number, bottom: number): Float64Array {
  const height = bottom - top;
  kernels.copy(height, n - top, BYTES * (top * m + top), BYTES * m, BYTES * swaps, BYTES * height);
  return space.slice(swaps, swaps + height * (n - top));
}

/** Finds the unknowns of one block in x, for one right side, from those of the later blocks. */
function substituteBack(
  { unknowns, entries }: Rows,
  order: Int32Array,
  sides: number,
  side: number,
  x: Float64Array,
): void {
  const size = unknowns.length;
  const count = entries.length / (size + sides);
  for (let i = count - 1; i >= 0; i--) {
    let sum = entries[(size + side) * count + i];
    for (let j = size - 1; j > i; j--) sum -= entries[j * count + i] * x[order[unknowns[j]]];
    x[order[unknowns[i]]] = sum / entries[i * count + i];
  }
}

// Small real systems, given as lists of rows.
import { addTo, dot } from '../core/vectors.js';
import { LU } from './lu.js';

export function combine(vectors: Float64Array[], weights: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, j) => addTo(sum, weights[j], vector));
  return sum;
}

export function transpose(vectors: Float64Array[]): Float64Array[] {
  return Array.from(vectors[0], (_, k) => {
    const across = new Float64Array(vectors.length);
    for (let j = 0; j < across.length; j++) across[j] = vectors[j][k];
    return across;
  });
}

/** Solves rows · x = b for each b. Undefined if the square matrix is singular. */
export function solve(rows: Float64Array[], sides: Float64Array[]): Float64Array[] | undefined {
  const n = rows.length;
  const re = new Float64Array(n * n);
  rows.forEach((row, i) => re.set(row, i * n));
  const lu = new LU(n, false);
  if (!lu.factor({ n, re })) return undefined;
  const solutions = sides.map((side) => side.slice());
  for (const x of solutions) lu.solve(x);
  return solutions;
}

/** Relative to the largest row; keeps the normal equations solvable where rank is lost. */
const DAMPING = 1e-14;

/** The shortest x that brings rows · x nearest to b. */
export function leastChange(rows: Float64Array[], b: Float64Array): Float64Array | undefined {
  const normal = (vectors: Float64Array[]): Float64Array[] => {
    const gram = vectors.map((u) => Float64Array.from(vectors.map((v) => dot(u, v))));
    const damping = DAMPING * Math.max(...gram.map((row, i) => row[i]));
    gram.forEach((row, i) => (row[i] += damping));
    return gram;
  };
  if (rows.length > rows[0].length) return solve(normal(transpose(rows)), [combine(rows, b)])?.[0];
  const weights = solve(normal(rows), [b])?.[0];
  return weights && combine(rows, weights);
}

/**
 * A basis of the solutions of rows · v = 0 that are zero outside `columns`, by complete pivoting.
 * An entry no larger than `tie` counts as zero.
 */
export function kernel(given: Float64Array[], columns: number[], tie: number): Float64Array[] {
  const rows = given.map((row) => row.slice());
  const free = [...columns];
  const pivots: number[] = [];
  for (let rank = 0; rank < rows.length; rank++) {
    let [largest, bestRow, column] = [tie, -1, -1];
    for (let i = rank; i < rows.length; i++) {
      for (const j of free) {
        if (Math.abs(rows[i][j]) > largest) [largest, bestRow, column] = [Math.abs(rows[i][j]), i, j];
      }
    }
    if (bestRow < 0) break;
    [rows[rank], rows[bestRow]] = [rows[bestRow], rows[rank]];
    pivots.push(...free.splice(free.indexOf(column), 1));
    const pivot = rows[rank];
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      if (factor !== 0) for (const j of free) row[j] -= factor * pivot[j];
    }
  }
  return free.map((j) => {
    const v = new Float64Array(given[0].length);
    v[j] = 1;
    pivots.forEach((column, i) => (v[column] = -rows[i][j] / rows[i][column]));
    return v;
  });
}

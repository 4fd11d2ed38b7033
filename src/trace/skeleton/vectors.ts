import { LU } from '../../linalg/lu.js';
import { dot } from '../vectors.js';

export type Vector = Float64Array;

/** a + factor · b */
export function along(a: Vector, factor: number, b: Vector): Vector {
  const sum = a.slice();
  for (let k = 0; k < sum.length; k++) sum[k] += factor * b[k];
  return sum;
}

export function combine(vectors: Vector[], weights: ArrayLike<number>): Vector {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, j) => {
    for (let k = 0; k < sum.length; k++) sum[k] += weights[j] * vector[k];
  });
  return sum;
}

export function transpose(vectors: Vector[]): Vector[] {
  return Array.from(vectors[0], (_, k) => {
    const across = new Float64Array(vectors.length);
    for (let j = 0; j < across.length; j++) across[j] = vectors[j][k];
    return across;
  });
}

/** Solves rows · x = b for each b. Undefined if the square matrix is singular. */
export function solve(rows: Vector[], sides: Vector[]): Vector[] | undefined {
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
export function leastChange(rows: Vector[], b: Vector): Vector | undefined {
  const normal = (vectors: Vector[]): Vector[] => {
    const gram = vectors.map((u) => Float64Array.from(vectors.map((v) => dot(u, v))));
    const damping = DAMPING * Math.max(...gram.map((row, i) => row[i]));
    gram.forEach((row, i) => (row[i] += damping));
    return gram;
  };
  if (rows.length > rows[0].length) return solve(normal(transpose(rows)), [combine(rows, b)])?.[0];
  const weights = solve(normal(rows), [b])?.[0];
  return weights && combine(rows, weights);
}

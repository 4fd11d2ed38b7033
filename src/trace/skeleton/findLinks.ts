import { largest } from '../../core/vectors.js';
import { kernel, transpose } from '../../linalg/smallSystems.js';

/** Below this share a number counts as zero: section 6.1 advises calling near ties ties. */
const TIE = 1e-10;

/** What may still be spent where the level set is more than a curve, in columns of systems solved. */
export interface Allowance {
  left: number;
}

/**
 * Section 6.1 of Dobkin et al. (1987). Given F − value at a simplex's vertices and the barycentric
 * coordinates of a node, returns those of the far end of each link that leaves the node inside the
 * simplex. Given all zeros for the node, it returns the simplex's nodes. Dependent equations can give
 * a simplex exponentially many faces to try, so the search stops when `allowance` is used up.
 */
export function findLinks(values: Float64Array[], node: Float64Array, allowance: Allowance): Float64Array[] {
  const rows = transpose(values).map(scaled);
  const all = values.map((_, i) => i);
  // The node itself solves F·v = 0. Leaving out one vertex of its face leaves the other solutions.
  const heaviest = node.indexOf(Math.max(...node));
  const face = all.filter((i) => node[i] > 0 && i !== heaviest);
  const outside = all.filter((i) => node[i] === 0);
  const ends = new Map<string, Float64Array>();

  // The paper's B is the part of `outside` that `kept` lacks, and grows in the paper's order.
  const search = (kept: number[], from: number): void => {
    const solutions = kernel(rows, [...face, ...kept], TIE);
    if (solutions.length === 1) {
      const end = exitAlong(solutions[0], node);
      if (end) ends.set(all.filter((i) => end[i] > 0).join(), end);
    } else if (solutions.length > 1) {
      for (let k = from; k < kept.length && (allowance.left -= values.length) > 0; k++)
        search(
          kept.filter((_, j) => j !== k),
          k,
        );
    }
  };
  const vanishing = outside.filter((i) => rows.every((row) => Math.abs(row[i]) <= TIE));
  for (const i of vanishing)
    ends.set(
      String(i),
      node.map((_, j) => Number(j === i)),
    );
  search(
    outside.filter((i) => !vanishing.includes(i)),
    0,
  );
  if (ends.size > 1) allowance.left -= ends.size * values.length;
  return [...ends.values()];
}

function scaled(row: Float64Array): Float64Array {
  const size = largest(row) || 1;
  return row.map((x) => x / size);
}

/** Where the line of solutions through the node and `solution` leaves the simplex, if it enters it. */
function exitAlong(solution: Float64Array, node: Float64Array): Float64Array | undefined {
  const lead = solution.reduce((most, x, i) => (node[i] === 0 && Math.abs(x) > Math.abs(most) ? x : most), 0);
  if (lead === 0) return undefined;
  const v = solution.map((x) => x / lead);
  const back = node.reduce((least, b, i) => (b > 0 ? Math.min(least, v[i] / b) : least), 0);
  const end = v.map((x, i) => x - back * node[i]);
  const tie = TIE * Math.max(...end);
  if (end.some((x) => x < -tie)) return undefined;
  const kept = end.map((x) => (x > tie ? x : 0));
  const sum = kept.reduce((total, x) => total + x);
  return kept.map((x) => x / sum);
}

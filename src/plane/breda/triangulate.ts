import type { Task } from '../../sample/tasks.js';
import type { Cell, Lattice, Node } from './Lattice.js';
import { isHigh, type Settings } from './settings.js';

/**
 * The adaptive triangulation (sections 4 and 7.1), breadth first so that each depth is one batch.
 * Returns the smallest triangles, all of one size: `depth` halvings of a square's area by two.
 */
export function* triangulate(lattice: Lattice, depth: number, settings: Settings): Task<Cell[]> {
  const squares: Node[][] = [];
  for (let j = 0; j < lattice.ny; j++) {
    for (let i = 0; i < lattice.nx; i++) {
      squares.push([
        lattice.node(i, j),
        lattice.node(i + 1, j),
        lattice.node(i + 1, j + 1),
        lattice.node(i, j + 1),
      ]);
    }
  }
  yield* lattice.evaluate(squares.flat());

  const refined = squares.filter((corners) => mayHoldCurve(corners, settings.Ts, settings));
  const diagonals = refined.map(([a, , c]) => [a, c]);
  let affordable = yield* bisect(lattice, diagonals);
  let cells = refined.flatMap((corners) => {
    const centre = lattice.midpoint(corners[0], corners[2]);
    return corners.map((corner, k): Cell => [centre, corner, corners[(k + 1) % 4]]);
  });

  for (let reached = 1; reached < depth && affordable; reached++) {
    cells = cells.filter((cell) => mayHoldCurve(cell, settings.Tt, settings));
    const hypotenuses = cells.map((cell) => cell.slice(1));
    affordable = yield* bisect(lattice, hypotenuses);
    cells = cells.flatMap(([apex, left, right]): Cell[] => {
      const middle = lattice.midpoint(left, right);
      return [
        [middle, apex, left],
        [middle, right, apex],
      ];
    });
  }
  return cells;
}

/** Evaluates the middle of each edge. Those past the budget are interpolated, and it returns false. */
function* bisect(lattice: Lattice, edges: Node[][]): Task<boolean> {
  const middles = edges.map(([a, b]) => lattice.midpoint(a, b));
  const affordable = yield* lattice.evaluate(middles);
  edges.forEach(([a, b], k) => {
    if (!middles[k].evaluated) middles[k].value = a.value / 2 + b.value / 2;
  });
  return affordable;
}

/** A sign change, or the slope test. A cell on the rim of a hole can pass neither, so it is kept. */
function mayHoldCurve(corners: Node[], leastSlope: number, { distance }: Settings): boolean {
  return corners.some((a, k) => {
    const b = corners[(k + 1) % corners.length];
    if (Number.isNaN(a.value) || Number.isNaN(b.value))
      return Number.isNaN(a.value) !== Number.isNaN(b.value);
    return isHigh(a) !== isHigh(b) || Math.abs(a.value + b.value) / distance(a, b) < leastSlope;
  });
}

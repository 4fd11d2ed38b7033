import type { MapSearch } from '../../sample/driveMap.js';
import type { TraceProblem } from '../options.js';
import { Simplex } from '../Simplex.js';
import { along, solve, transpose, type Vector } from './vectors.js';

export interface Vertex {
  id: number;
  /** Moved onto the bounds if it lay beyond them. So simplices are cut there, and F is never called outside. */
  position: Vector;
  moved: boolean;
  values?: Vector;
}

export interface Cell {
  simplex: Simplex;
  corners: Vertex[];
}

/** Up to here the start is made a vertex. Beyond, a vertex has too many simplices round it: (n + 1)! for P. */
const MAX_DIMENSION_FOR_VERTEX = 4;
/** In steps. Takes the triangulation's mirrors off the planes of symmetry of the user's problem. */
const SHIFT = 1e-3;

/** The triangulation, with F − value remembered at the vertices that were asked for. */
export class Mesh {
  readonly first: Cell;
  /** Whether the budget has ended. */
  spent = false;
  private readonly vertices = new Map<string, Vertex>();

  constructor(
    readonly problem: TraceProblem,
    start: Vector,
  ) {
    const { family, dimension: n, step } = problem;
    const shift =
      n <= MAX_DIMENSION_FOR_VERTEX
        ? new Simplex(family, n, 1, new Float64Array(n)).vertices[0]
        : start.map((_, k) => (SHIFT / n) * Math.sin((k + 1) ** 2));
    const simplex = new Simplex(family, n, step, along(start, -step, shift));
    this.first = { simplex, corners: simplex.vertices.map((_, i) => this.vertexOf(simplex, i)) };
    if (n <= MAX_DIMENSION_FOR_VERTEX)
      Object.assign(this.first.corners[0], { position: start, moved: false });
  }

  /** F − value. Undefined outside the bounds, and past the budget. */
  *evaluate(x: Vector): MapSearch<Vector | undefined> {
    const { lower, upper, value } = this.problem;
    if (this.spent || !x.every((entry, k) => lower[k] <= entry && entry <= upper[k])) return undefined;
    const values = yield x;
    this.spent = !values;
    return values && along(values, -1, value);
  }

  /** The values at a cell's corners, unless one is not finite or the budget ends. */
  *valuesOf({ corners }: Cell): MapSearch<Vector[] | undefined> {
    const values: Vector[] = [];
    for (const corner of corners) {
      corner.values ??= yield* this.evaluate(corner.position);
      if (!corner.values?.every(Number.isFinite)) return undefined;
      values.push(corner.values);
    }
    return values;
  }

  neighbour(cell: Cell, facet: number): Cell {
    const simplex = cell.simplex.clone();
    simplex.reflect(facet);
    return {
      simplex,
      corners: cell.corners.map((old, i) => (i === facet ? this.vertexOf(simplex, i) : old)),
    };
  }

  /**
   * The cells inside the bounds that reflections in `facets` reach, nearest first. With the facets
   * that contain a face, these are its star (section 6.2).
   */
  *around(cell: Cell, facets: number[]): Generator<Cell> {
    const keyOf = ({ corners }: Cell): string => facets.map((i) => corners[i].id).join();
    const seen = new Set([keyOf(cell)]);
    const queue = [{ cell, entry: -1 }];
    for (const { cell: current, entry } of queue) {
      if (!this.isOutside(current)) yield current;
      for (const facet of facets) {
        if (facet === entry) continue;
        const next = this.neighbour(current, facet);
        if (seen.size < seen.add(keyOf(next)).size) queue.push({ cell: next, entry: facet });
      }
    }
  }

  /** Walks from a cell to the one that contains x. */
  locate(from: Cell, x: Vector): Cell {
    const simplex = from.simplex.clone();
    for (;;) {
      const b = barycentric(simplex.vertices, x);
      const least = Math.min(...b);
      if (!(least < -ROUNDING)) break;
      simplex.reflect(b.indexOf(least));
    }
    return { simplex, corners: simplex.vertices.map((_, i) => this.vertexOf(simplex, i)) };
  }

  private isOutside({ corners }: Cell): boolean {
    const { lower, upper } = this.problem;
    return lower.some(
      (min, k) =>
        corners.every((c) => c.position[k] <= min) || corners.every((c) => c.position[k] >= upper[k]),
    );
  }

  private vertexOf(simplex: Simplex, i: number): Vertex {
    const key = simplex.key(i);
    let vertex = this.vertices.get(key);
    if (!vertex) {
      const { lower, upper } = this.problem;
      const position = simplex.vertices[i].map((x, k) => Math.min(Math.max(x, lower[k]), upper[k]));
      const moved = position.some((x, k) => x !== simplex.vertices[i][k]);
      vertex = { id: this.vertices.size, position, moved, values: undefined };
      this.vertices.set(key, vertex);
    }
    return vertex;
  }
}

/** A barycentric coordinate at the finest step allowed is good to about this. */
const ROUNDING = 1e-3;

function edgesOf(vectors: Vector[]): Vector[] {
  return vectors.slice(1).map((vector) => along(vector, -1, vectors[0]));
}

function barycentric(vertices: Vector[], x: Vector): number[] {
  const [b] = solve(transpose(edgesOf(vertices)), [along(x, -1, vertices[0])]) ?? [x.map(() => 0)];
  return [b.reduce((rest, share) => rest - share, 1), ...b];
}

/** The Jacobian of the affine map that takes `values` at a cell's corners, unless the bounds flattened it. */
export function jacobianOf({ corners }: Cell, values: Vector[]): Vector[] | undefined {
  return solve(edgesOf(corners.map((corner) => corner.position)), transpose(edgesOf(values)));
}

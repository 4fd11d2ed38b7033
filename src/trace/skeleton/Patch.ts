import { maxAbs } from '../../linalg/Matrix.js';
import { distance, dot, length, scattered } from '../vectors.js';
import { type Cell, jacobianOf } from './Mesh.js';
import { along, leastChange, type Vector } from './vectors.js';

/** The affine map that agrees with F − value at the corners of a cell. */
export class Patch {
  private readonly sizes: number[];
  /** The Jacobian, with each row divided by its size. */
  private readonly rows: Vector[];

  private constructor(
    private readonly cell: Cell,
    private readonly values: Vector[],
    jacobian: Vector[],
  ) {
    this.sizes = jacobian.map((row) => maxAbs(row) || 1);
    this.rows = jacobian.map((row, i) => row.map((x) => x / this.sizes[i]));
  }

  /** Undefined if the bounds flattened the cell. */
  static of(cell: Cell, values: Vector[]): Patch | undefined {
    const jacobian = jacobianOf(cell, values);
    return jacobian && new Patch(cell, values, jacobian);
  }

  /** The shortest move that changes the map by its value at `at`, if its value at 0 were `value`. */
  offset(at: Vector, value: Vector): Vector | undefined {
    return leastChange(
      this.rows,
      value.map((x, i) => x / this.sizes[i] + dot(this.rows[i], at)),
    );
  }

  /** The part of `guess` along which the map is constant. */
  tangent(guess: Vector = scattered(1, this.values.length - 1)): Vector | undefined {
    const across = this.offset(guess, new Float64Array(this.rows.length));
    return across && along(guess, -1, across);
  }

  /** How far another cell's vertices seem displaced, if this map held there too. */
  bendTo(other: Cell, values: Vector[]): number {
    const { corners, simplex } = this.cell;
    return other.corners.reduce((most, corner, i) => {
      if (corner === corners[i] || corner.infinite) return most;
      const move = this.offset(
        along(corner.position, -1, corners[i].position),
        along(this.values[i], -1, values[i]),
      );
      return Math.max(
        most,
        move ? length(move) / distance(other.simplex.vertices[i], simplex.vertices[i]) : Infinity,
      );
    }, 0);
  }
}

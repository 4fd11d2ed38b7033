import type { Point } from '../../core/point.js';
import { isHigh, type Vertex } from './settings.js';

/**
 * An edge of the lattice, or a mid edge inside a triangle, with every vertex evaluated on it from
 * either side. Its sign changes are where curves pass from one side to the other.
 */
export class Line {
  private readonly vertices: Vertex[];
  private readonly axis: 'x' | 'y';
  /** The point of each sign change, by the vertex before it. */
  private crossings?: Map<Vertex, Point>;

  constructor(a: Vertex, b: Vertex) {
    this.axis = Math.abs(a.x - b.x) > Math.abs(a.y - b.y) ? 'x' : 'y';
    this.vertices = a[this.axis] < b[this.axis] ? [a, b] : [b, a];
  }

  /** Whether a point of the line differs from a and b, which rounding can prevent. */
  separates(a: Vertex, point: Point, b: Vertex): boolean {
    return point[this.axis] !== a[this.axis] && point[this.axis] !== b[this.axis];
  }

  insert(vertex: Vertex): void {
    const after = this.vertices.findIndex((other) => other[this.axis] > vertex[this.axis]);
    this.vertices.splice(after, 0, vertex);
  }

  /** The vertex before each sign change between a and b; by default, on the whole line. */
  signChanges(a = this.vertices[0], b = this.vertices[this.vertices.length - 1]): Vertex[] {
    const [i, j] = [this.vertices.indexOf(a), this.vertices.indexOf(b)];
    const part = this.vertices.slice(Math.min(i, j), Math.max(i, j) + 1);
    return part.filter((vertex, k) => k + 1 < part.length && isHigh(vertex) !== isHigh(part[k + 1]));
  }

  /** The one point that both sides use for the single sign change between a and b. */
  crossing(a: Vertex, b: Vertex, zero: Point): Point {
    const [before] = this.signChanges(a, b);
    this.crossings ??= new Map();
    if (!this.crossings.has(before)) this.crossings.set(before, zero);
    return this.crossings.get(before)!;
  }
}

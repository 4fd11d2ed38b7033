import { lerp } from '../../core/point.js';
import type { Rect } from '../../core/types.js';
import type { Task } from '../../sample/tasks.js';
import type { Vertex } from './settings.js';

/** A vertex of the triangulation. i and j count starting squares, so they are exact binary fractions. */
export interface Node extends Vertex {
  id: number;
  i: number;
  j: number;
  evaluated: boolean;
}

/** A right isosceles triangle, counterclockwise from its right angle. */
export type Cell = [apex: Node, left: Node, right: Node];

/** The nodes visited for one level. It stands for the paper's matrices S (section 6), and is sparse. */
export class Lattice {
  private readonly rows = new Map<number, Map<number, Node>>();
  private count = 0;

  constructor(
    private readonly rect: Rect,
    readonly nx: number,
    readonly ny: number,
    private readonly level: number,
  ) {}

  node(i: number, j: number): Node {
    let row = this.rows.get(j);
    if (!row) this.rows.set(j, (row = new Map()));
    let node = row.get(i);
    if (!node) {
      const [xmin, xmax, ymin, ymax] = this.rect;
      const [x, y] = [lerp(xmin, xmax, i / this.nx), lerp(ymin, ymax, j / this.ny)];
      row.set(i, (node = { id: this.count++, i, j, x, y, value: NaN, evaluated: false }));
    }
    return node;
  }

  midpoint(a: Node, b: Node): Node {
    return this.node((a.i + b.i) / 2, (a.j + b.j) / 2);
  }

  /** The mirror image of a cell in its side from corner `side` to the next, unless that is outside. */
  neighbour([apex, left, right]: Cell, side: number): Cell | undefined {
    const mirrored = (axis: 'i' | 'j'): number =>
      side === 1 ? left[axis] + right[axis] - apex[axis] : 2 * apex[axis] - (side === 0 ? right : left)[axis];
    const [i, j] = [mirrored('i'), mirrored('j')];
    if (i < 0 || j < 0 || i > this.nx || j > this.ny) return undefined;
    const node = this.node(i, j);
    return side === 0 ? [apex, node, left] : side === 1 ? [node, right, left] : [apex, right, node];
  }

  /** Gives the nodes their values. Returns whether the budget sufficed. */
  *evaluate(nodes: Node[]): Task<boolean> {
    const wanted = [...new Set(nodes)].filter((node) => !node.evaluated);
    const answers = yield wanted;
    wanted.forEach((node, k) => {
      node.evaluated = answers[k] !== undefined;
      node.value = (answers[k] ?? NaN) - this.level;
    });
    return !answers.includes(undefined);
  }
}

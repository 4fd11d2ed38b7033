import { squaredDistance, type Vector } from './vectors.js';

export interface Ball {
  x: Vector;
  radius: number;
  /** Set to false to remove it. */
  alive: boolean;
}

interface Cell<Item> {
  /** The largest radius within. */
  radius: number;
  axis: number;
  cut: number;
  items: Item[];
  below: Cell<Item> | undefined;
  above: Cell<Item> | undefined;
}

const LEAF = 12;

/** A k-d tree of balls in R^n. It is rebuilt as its contents turn over, which keeps it shallow. */
export class BallTree<Item extends Ball> {
  private items: Item[] = [];
  private root = build<Item>([]);
  private limit = 4 * LEAF;

  add(item: Item): void {
    if (this.items.push(item) > this.limit) {
      this.items = this.all();
      this.root = build(this.items.slice());
      this.limit = 4 * (this.items.length + LEAF);
      return;
    }
    let cell = this.root;
    for (;;) {
      cell.radius = Math.max(cell.radius, item.radius);
      if (!cell.below || !cell.above) break;
      cell = item.x[cell.axis] < cell.cut ? cell.below : cell.above;
    }
    if (cell.items.push(item) > 2 * LEAF) Object.assign(cell, build(cell.items.filter(({ alive }) => alive)));
  }

  all(): Item[] {
    return this.items.filter(({ alive }) => alive);
  }

  /** The balls that meet the given one. */
  near(x: Vector, radius: number): Item[] {
    const found: Item[] = [];
    const cells = [this.root];
    for (let cell = cells.pop(); cell; cell = cells.pop()) {
      if (cell.below && cell.above) {
        const beyond = x[cell.axis] - cell.cut;
        if (beyond <= radius + cell.below.radius) cells.push(cell.below);
        if (-beyond <= radius + cell.above.radius) cells.push(cell.above);
        continue;
      }
      for (const item of cell.items) {
        if (item.alive && squaredDistance(x, item.x) <= (radius + item.radius) ** 2) found.push(item);
      }
    }
    return found;
  }
}

function build<Item extends Ball>(items: Item[]): Cell<Item> {
  const cell: Cell<Item> = { radius: 0, axis: 0, cut: 0, items, below: undefined, above: undefined };
  for (const { radius } of items) cell.radius = Math.max(cell.radius, radius);
  if (items.length <= LEAF) return cell;
  let widest = 0;
  for (let axis = 0; axis < items[0].x.length; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (const { x } of items) {
      if (x[axis] < min) min = x[axis];
      if (x[axis] > max) max = x[axis];
    }
    if (max - min > widest) [widest, cell.axis, cell.cut] = [max - min, axis, (min + max) / 2];
  }
  const below: Item[] = [];
  const above: Item[] = [];
  for (const item of items) (item.x[cell.axis] < cell.cut ? below : above).push(item);
  if (below.length === 0 || above.length === 0) return cell;
  cell.items = [];
  cell.below = build(below);
  cell.above = build(above);
  return cell;
}

import type { Grid } from './grid.js';

/** Walks the edge of the domain (the border, and around holes) from node to node, with the cells on its left. */
export class Rim {
  /** The ends of the current edge. */
  from = 0;
  to = 0;

  constructor(private readonly grid: Grid) {}

  moveTo(from: number, to: number): void {
    this.from = from;
    this.to = to;
  }

  /** Goes on to the next edge. Tells if it passed a node where two cells meet at their corners only. */
  advance(): boolean {
    const { columns } = this.grid;
    const { from, to } = this;
    const j = (to / columns) | 0;
    const i = to - j * columns;
    const di = Math.abs(to - from) === 1 ? to - from : 0;
    const dj = di === 0 ? Math.sign(to - from) : 0;
    const hasLeft = this.hasCell(i + ((di - dj) >> 1), j + ((dj + di) >> 1));
    const hasRight = this.hasCell(i + ((di + dj) >> 1), j + ((dj - di) >> 1));
    const leftward = di * columns - dj;
    this.moveTo(to, to + (!hasLeft ? leftward : hasRight ? -leftward : to - from));
    return hasRight && !hasLeft;
  }

  /** One node of each closed rim, which the rim reaches from the row above. */
  starts(hasHoles: boolean): number[] {
    if (!hasHoles) return [0];
    const { columns, rows, z } = this.grid;
    const passed = new Uint8Array(z.length);
    const starts: number[] = [];
    for (let j = 0; j < rows - 1; j++) {
      for (let i = 0, hadCell = false; i < columns - 1; i++) {
        const node = j * columns + i;
        const hasCell = this.hasCell(i, j);
        if (hasCell && !hadCell && !passed[node]) {
          starts.push(node);
          this.moveTo(node + columns, node);
          do {
            if (this.from - this.to === columns) passed[this.to] = 1;
            this.advance();
          } while (this.to !== node || this.from !== node + columns);
        }
        hadCell = hasCell;
      }
    }
    return starts;
  }

  private hasCell(i: number, j: number): boolean {
    const { columns, rows, z } = this.grid;
    if (i < 0 || j < 0 || i >= columns - 1 || j >= rows - 1) return false;
    const below = j * columns + i;
    const above = below + columns;
    return !(
      Number.isNaN(z[below]) ||
      Number.isNaN(z[below + 1]) ||
      Number.isNaN(z[above]) ||
      Number.isNaN(z[above + 1])
    );
  }
}

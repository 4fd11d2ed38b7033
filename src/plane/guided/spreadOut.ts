import { distance, type Point } from '../../core/point.js';

export interface Wish {
  point: Point;
  urgency: number;
  /** A more urgent point within this distance will probably do for this one too. */
  room: number;
}

/** The most urgent wishes that leave one another room. */
export function spreadOut<T extends Wish>(wishes: T[]): T[] {
  // Rooms differ by orders of magnitude, so there is a grid of buckets for each power of two.
  const cellOf = (room: number): number => 2 ** Math.ceil(Math.log2(room));
  const grids = new Map(wishes.map(({ room }) => [cellOf(room), new Map<string, Point[]>()]));
  const bucket = ({ x, y }: Point, cell: number, di = 0, dj = 0): string =>
    `${Math.floor(x / cell) + di} ${Math.floor(y / cell) + dj}`;

  return wishes
    .toSorted((a, b) => b.urgency - a.urgency)
    .filter(({ point, room }) => {
      const cell = cellOf(room);
      for (let k = 0; k < 9; k++) {
        const taken = grids.get(cell)!.get(bucket(point, cell, (k % 3) - 1, Math.floor(k / 3) - 1));
        if (taken?.some((other) => distance(other, point) <= room)) return false;
      }
      for (const [size, grid] of grids) {
        const key = bucket(point, size);
        if (grid.has(key)) grid.get(key)!.push(point);
        else grid.set(key, [point]);
      }
      return true;
    });
}

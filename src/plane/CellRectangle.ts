import { lerp, type Point } from '../core/point.js';
import type { Rect } from '../core/types.js';
import { cellsAlong } from './cells.js';
import type { Problem } from './problem.js';

/** As in the paper's method, so that a region sure to show in its starting squares is seen here too. */
const STARTING_CELLS = 10;
/** A longer rectangle is more likely a matter of units than of shape, and is squeezed to this. */
const MAX_ASPECT = 4;

/** How many cells a problem asks for along each axis. A cell is a square whose diagonal is `minFeature`. */
export function startingCells({ rect, tol, minFeature }: Problem): number[] {
  const sides = [rect[1] - rect[0], rect[3] - rect[2]];
  const aspect = Math.min(MAX_ASPECT, Math.max(1 / MAX_ASPECT, sides[0] / tol[0] / (sides[1] / tol[1])));
  return [aspect, 1 / aspect].map((stretch, axis) =>
    Math.max(
      cellsAlong(STARTING_CELLS * Math.max(1, stretch), 1),
      minFeature ? cellsAlong(sides[axis], minFeature[axis] / Math.SQRT2) : 1,
    ),
  );
}

/** A rectangle in working coordinates, whose unit is a cell. */
export class CellRectangle {
  constructor(
    private readonly rect: Rect,
    readonly width: number,
    readonly height: number,
  ) {}

  toWorld({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.rect;
    return { x: lerp(xmin, xmax, x / this.width), y: lerp(ymin, ymax, y / this.height) };
  }

  fromWorld({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.rect;
    return { x: ((x - xmin) / (xmax - xmin)) * this.width, y: ((y - ymin) / (ymax - ymin)) * this.height };
  }
}

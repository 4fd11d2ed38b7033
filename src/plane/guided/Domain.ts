import { lerp, type Point } from '../../core/point.js';
import type { Rect, Warning } from '../../core/types.js';
import type { Task } from '../../sample/tasks.js';
import { affordableGrid, cellsAlong } from '../cells.js';
import type { Problem } from '../problem.js';

/** A point of the working plane with the value of f there. */
export interface Sample extends Point {
  value: number;
}

/** As in the paper's method, so that whatever its starting squares show is seen here too. */
const STARTING_CELLS = 10;
/** A longer rectangle is more likely a matter of units than of shape, and is squeezed to this. */
const MAX_ASPECT = 4;
/** Points off the lattice, per cell. They unmask a periodic f that the lattice would see as flat. */
const SCATTERED_SHARE = 0.1;
/** Steps of the most evenly spread sequence in the plane: the inverse powers of the plastic number. */
const SCATTER_STEP = [0.7548776662466927, 0.5698402909980532];
/** Beyond this, differences of values could overflow. */
const HUGE = 1e300;

/** The rectangle in working coordinates, where the starting cells are unit squares. */
export class Domain {
  readonly width: number;
  readonly height: number;
  /** In working units, by the stricter axis. */
  readonly tol: number;
  readonly warnings: Warning[];
  /** Whether the budget has refused a point. */
  isSpent = false;
  private readonly rect: Rect;

  constructor({ rect, tol, minFeature, maxEvaluations }: Problem) {
    const sides = [rect[1] - rect[0], rect[3] - rect[2]];
    const aspect = Math.min(MAX_ASPECT, Math.max(1 / MAX_ASPECT, sides[0] / tol[0] / (sides[1] / tol[1])));
    const [nx, ny] = [aspect, 1 / aspect].map((stretch, axis) =>
      Math.max(
        cellsAlong(STARTING_CELLS * Math.max(1, stretch), 1),
        // A disc holds a node of any lattice whose diagonals are no longer than its diameter.
        minFeature ? cellsAlong(sides[axis], minFeature[axis] / Math.SQRT2) : 1,
      ),
    );
    ({ nx: this.width, ny: this.height, warnings: this.warnings } = affordableGrid(nx, ny, maxEvaluations));
    this.rect = rect;
    this.tol = Math.min((tol[0] / sides[0]) * this.width, (tol[1] / sides[1]) * this.height);
  }

  /** The corners first, since nothing can be drawn without them. */
  startingPoints(): Point[] {
    const { width, height } = this;
    const points = [0, height].flatMap((y) => [0, width].map((x) => ({ x, y })));
    for (let y = 0; y <= height; y++) {
      for (let x = 0; x <= width; x++) if (x % width || y % height) points.push({ x, y });
    }
    for (let k = 1; k <= SCATTERED_SHARE * width * height; k++) {
      // Each lies well inside its cell, where it also tells the model most.
      const [x, y] = [width, height].map((side, axis) => {
        const position = ((0.5 + k * SCATTER_STEP[axis]) % 1) * side;
        return Math.floor(position) + 0.25 + (position % 1) / 2;
      });
      points.push({ x, y });
    }
    return points;
  }

  toWorld({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.rect;
    return { x: lerp(xmin, xmax, x / this.width), y: lerp(ymin, ymax, y / this.height) };
  }

  fromWorld({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.rect;
    return { x: ((x - xmin) / (xmax - xmin)) * this.width, y: ((y - ymin) / (ymax - ymin)) * this.height };
  }

  clamp({ x, y }: Point): Point {
    return { x: Math.min(this.width, Math.max(0, x)), y: Math.min(this.height, Math.max(0, y)) };
  }

  distanceToBorder({ x, y }: Point): number {
    return Math.min(x, y, this.width - x, this.height - y);
  }

  /** The samples at these points, or at the first of them if the budget ends. */
  *evaluate(points: Point[], world = points.map((point) => this.toWorld(point))): Task<Sample[]> {
    const answers = yield world;
    this.isSpent ||= answers.includes(undefined);
    return points.flatMap(({ x, y }, i) => {
      const value = answers[i];
      return value === undefined ? [] : { x, y, value: Math.abs(value) > HUGE ? value * Infinity : value };
    });
  }
}

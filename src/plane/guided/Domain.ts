import type { Point } from '../../core/point.js';
import type { Warning } from '../../core/types.js';
import type { Task } from '../../sample/tasks.js';
import { CellRectangle, startingCells } from '../CellRectangle.js';
import { affordableGrid } from '../cells.js';
import type { Problem, Sample } from '../problem.js';

/** Beyond this, differences of values could overflow. */
const HUGE = 1e300;

/** The rectangle of a guided search, and the way to f. */
export class Domain extends CellRectangle {
  /** In cells, by the stricter axis. */
  readonly tol: number;
  readonly warnings: Warning[];
  /** Whether the budget has refused a point. */
  isSpent = false;
  /** How many points the search has asked for. */
  count = 0;
  /** What the search sees of a value of f. */
  read = ({ value }: Sample): number => value;

  constructor(problem: Problem) {
    const { rect, tol, maxEvaluations, samples } = problem;
    const [columns, rows] = startingCells(problem);
    const { nx, ny, warnings } = affordableGrid(columns, rows, maxEvaluations + samples.length);
    super(rect, nx, ny);
    this.warnings = warnings;
    const sides = [rect[1] - rect[0], rect[3] - rect[2]];
    this.tol = Math.min((tol[0] / sides[0]) * this.width, (tol[1] / sides[1]) * this.height);
  }

  clamp({ x, y }: Point): Point {
    return { x: Math.min(this.width, Math.max(0, x)), y: Math.min(this.height, Math.max(0, y)) };
  }

  distanceToBorder({ x, y }: Point): number {
    return Math.min(x, y, this.width - x, this.height - y);
  }

  sampleAt({ x, y }: Point, given: number): Sample {
    const value = this.read({ x, y, value: given });
    return { x, y, value: Math.abs(value) > HUGE ? value * Infinity : value };
  }

  /** The samples at these points, or at the first of them if the budget ends. */
  *evaluate(points: Point[], world = points.map((point) => this.toWorld(point))): Task<Sample[]> {
    this.count += points.length;
    const answers = yield world;
    const count = answers.indexOf(undefined);
    this.isSpent ||= count >= 0;
    return (count < 0 ? points : points.slice(0, count)).map((point, i) => this.sampleAt(point, answers[i]!));
  }
}

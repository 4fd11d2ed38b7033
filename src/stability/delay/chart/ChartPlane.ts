import type { Point } from '../../../core/point.js';
import type { Rect } from '../../../core/types.js';
import { CellRectangle, startingCells } from '../../../plane/CellRectangle.js';
import type { Problem, Sample } from '../../../plane/problem.js';
import type { Task } from '../../../sample/tasks.js';
import { rootMotion, type RootMotion } from './conditions.js';
import { INSET } from './offEdges.js';
import type { Spectrum } from './spectrumRow.js';

/** In cells. A looser tolerance would save little, and blur the turns of the boundary. */
const LOOSEST_TOL = 0.04;
/** The step of finite differences, in cells: roots are accurate to rounding, and a lobe may be very narrow. */
export const DIFFERENCE = 1e-6;

/** The roots cannot show the way: they are not known, the budget has ended, or the system is not smooth. */
export class Unfollowable extends Error {}

export interface Site extends Point {
  /** Where it was evaluated: for a node of the lattice, on the true edge. */
  world: Point;
  spectrum: Spectrum;
  motion?: RootMotion;
}

/** The rectangle in units of its starting cells, with the spectra known in it. */
export class ChartPlane extends CellRectangle {
  /** By the stricter axis. */
  readonly tol: number;
  /** Where the boundary is followed. It is a little inside, since an edge such as gain = 0 is often a boundary itself. */
  readonly inner: Rect;
  readonly sites: Site[] = [];

  /** A task is answered with places in `spectra`. */
  constructor(
    problem: Problem,
    private readonly spectra: Spectrum[],
  ) {
    const { rect, tol } = problem;
    const cells = startingCells(problem);
    super(rect, cells[0], cells[1]);
    const sides = [rect[1] - rect[0], rect[3] - rect[2]];
    const tols = cells.map((count, axis) => Math.min(1, tol[axis] / sides[axis]) * count);
    // Just beyond the inset that the other methods take, which leaves these samples alone.
    const [x, y] = tols.map((size) => 1.01 * INSET * size);
    this.tol = Math.min(LOOSEST_TOL, ...tols);
    this.inner = [x, this.width - x, y, this.height - y];
  }

  /** If so, a model of a smooth abscissa needs fewer samples than following its roots does. */
  get isLoose(): boolean {
    return this.tol === LOOSEST_TOL;
  }

  clamp({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.inner;
    return { x: Math.min(xmax, Math.max(xmin, x)), y: Math.min(ymax, Math.max(ymin, y)) };
  }

  /** A point on the inner rectangle moves out to the true edge. */
  toEdge({ x, y }: Point): Point {
    const [xmin, xmax, ymin, ymax] = this.inner;
    return { x: x <= xmin ? 0 : x >= xmax ? this.width : x, y: y <= ymin ? 0 : y >= ymax ? this.height : y };
  }

  /** The sites, for a search that knows only the abscissa. */
  samples(): Sample[] {
    return this.sites.map(({ world, spectrum }) => ({ ...world, value: spectrum.abscissa }));
  }

  /** `world` is where they are evaluated. It is given for the lattice and the seeds, which other searches share. */
  *sitesAt(
    points: Point[],
    world: Point[] = points.map((point) => this.toWorld(this.clamp(point))),
  ): Task<Site[]> {
    const answers = yield world;
    const sites = points.flatMap((point, k) =>
      answers[k] === undefined
        ? []
        : { ...this.clamp(point), world: world[k], spectrum: this.spectra[answers[k]] },
    );
    for (const site of sites) this.sites.push(site);
    if (sites.length < points.length || sites.some(({ spectrum }) => spectrum.roots.length === 0))
      throw new Unfollowable();
    return sites;
  }

  /** Costs two more evaluations, once. */
  *motionAt(site: Site): Task<RootMotion> {
    if (site.motion) return site.motion;
    const { x, y } = site;
    const step = {
      x: 2 * x < this.width ? DIFFERENCE : -DIFFERENCE,
      y: 2 * y < this.height ? DIFFERENCE : -DIFFERENCE,
    };
    // The site itself is known already, unless it was evaluated on the edge.
    const answers = yield [site, { x: x + step.x, y }, { x, y: y + step.y }].map((point) =>
      this.toWorld(point),
    );
    if (answers.includes(undefined)) throw new Unfollowable();
    const [here, ...beside] = answers.map((answer) => this.spectra[answer!]);
    return (site.motion = rootMotion(here, beside, step));
  }
}

export function isStable({ spectrum }: Site): boolean {
  return spectrum.abscissa < 0;
}

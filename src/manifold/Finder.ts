import type { Warning } from '../core/types.js';
import type { MapSearch } from '../sample/driveMap.js';
import { type JacobianSearch, withJacobian } from '../sample/withJacobian.js';
import { centroid, type Corners, Cover, planeOf } from './Cover.js';
import type { Plane } from './Domain.js';
import { Equations } from './Equations.js';
import type { Site } from './frame.js';
import type { ManifoldProblem } from './options.js';
import { along, distance, squaredDistance, type Vector } from './points.js';
import { approach, project } from './project.js';
import { type ManifoldMesh, searchManifold } from './searchManifold.js';

/** Enough to converge from afar, and few enough that a hopeless guess is cheap. */
const NEWTON_STEPS = 30;
/** As shares of a triangle's size: how far the surface usually bulges from it, and how far at most. */
export const BULGE = 0.05;
export const MAX_BULGE = 0.25;
/** Sheets that face the same way and are nearer than this share of a triangle are taken for one. */
const SAME_SHEET = 0.005;

/** Gathers the surfaces that guesses lead to, each once. */
export class Finder {
  readonly equations: Equations;
  readonly cover = new Cover();
  readonly vertices: number[] = [];
  readonly triangles: number[] = [];
  readonly warnings: Warning[] = [];
  /** Points of the level set from which no mesh grew. */
  readonly unresolved: Vector[] = [];
  /** Roots at which Newton's method failed. */
  readonly unreached: Vector[] = [];
  /** The triangles of pieces that are in doubt. A later piece may cover some of the same ground. */
  private readonly doubtful = new Cover();

  constructor(private readonly problem: ManifoldProblem) {
    this.equations = new Equations(problem);
  }

  get stopped(): boolean {
    return (
      this.equations.exhausted || this.warnings.some(({ code }) => code === 'budget' || code === 'too-large')
    );
  }

  /** Returns whether the guess led to a new surface. F is known to cross its value beside a root. */
  *follow(guess: Vector, isRoot: boolean = false): MapSearch<boolean> {
    const { jacobian, dimension } = this.problem;
    const start = this.stopped
      ? undefined
      : yield* withJacobian(this.newPoint(guess, isRoot), jacobian, dimension - 2);
    if (!start || this.stopped) return false;
    const piece = yield* searchManifold({ ...this.problem, start });
    this.warnings.push(...piece.warnings.filter(({ code }) => code !== 'no-surface'));
    const isNew = this.add(piece);
    if (!isNew || !this.cover.nearest(start, MAX_BULGE)) this.unresolved.push(start);
    return isNew;
  }

  private *newPoint(guess: Vector, isRoot: boolean): JacobianSearch<Vector | undefined> {
    const { domain, step } = this.problem;
    const planes: Plane[] = [];
    let site = yield* approach(this.equations, guess, step, planes, NEWTON_STEPS);
    if (!site && isRoot) this.unreached.push(guess);
    while (site && !domain.contains(site.x)) {
      const { x } = site;
      if (planes.push(domain.planes.find((plane) => domain.side(plane, x) < 0)!) > 2) return undefined;
      site = yield* approach(this.equations, x, step, planes, NEWTON_STEPS);
    }
    if (!site) return undefined;
    const { x } = site;
    if (this.unresolved.some((other) => distance(x, other) < step)) return undefined;
    return (yield* this.isCovered(site)) ? undefined : domain.clamp(x);
  }

  /** A sheet may be nearer to the mesh than the mesh is to its own surface, so the mesh is projected first. */
  private *isCovered({ x, frame }: Site): JacobianSearch<boolean> {
    const near = this.cover.nearest(x, MAX_BULGE, frame);
    if (!near) return false;
    const y = yield* project(this.equations, { x: near.foot, frame }, near.size);
    if (!y) return true;
    const aside = along(frame.u, x, y) ** 2 + along(frame.v, x, y) ** 2;
    return (
      Math.sqrt(Math.max(0, squaredDistance(x, y) - aside)) <= SAME_SHEET * near.size + aside / near.size
    );
  }

  /** Returns whether any of the piece was new. */
  private add({ vertices, triangles, dimension: n, warnings }: ManifoldMesh): boolean {
    const points = Array.from({ length: vertices.length / n }, (_, k) =>
      Array.from(vertices.subarray(k * n, (k + 1) * n)),
    );
    const all = Array.from({ length: triangles.length / 3 }, (_, k) => {
      const ids = Array.from(triangles.subarray(3 * k, 3 * k + 3));
      return { ids, corners: ids.map((id) => points[id]) as Corners };
    });
    const fresh = all.filter(
      ({ corners }) => !this.doubtful.nearest(centroid(corners), 2 * BULGE, planeOf(corners)),
    );
    // A piece that is whole can't be partly known, and may pass close to one that is in doubt.
    const kept = warnings.length === 0 && 2 * fresh.length > all.length ? all : fresh;
    const renumbered = new Map<number, number>();
    for (const { ids, corners } of kept) {
      for (const id of ids) {
        if (!renumbered.has(id)) renumbered.set(id, this.vertices.push(...points[id]) / n - 1);
        this.triangles.push(renumbered.get(id)!);
      }
      this.cover.add(corners);
      if (warnings.length > 0) this.doubtful.add(corners);
    }
    return kept.length > 0;
  }
}

import type { MapSearch } from '../../sample/driveMap.js';
import { gaussNewton, type Residual } from './gaussNewton.js';
import type { Mesh } from './Mesh.js';
import { localMap } from './localMap.js';
import { scattered } from '../vectors.js';
import { along, distance, norm, type Vector } from './vectors.js';

/** A critical point on the curve, and its branches out to where the triangulation tells them apart. */
export interface Junction {
  centre: Vector;
  radius: number;
  /** Points of each branch, outwards. A branch that meets the bounds or a hole stops short of the radius. */
  spokes: Vector[][];
}

// Lengths here are in steps, and F is in the units of localMap.

/** The spacing of the spheres on which branches are found. */
const RING = 0.5;
/** Directions tried on a sphere. */
const DIRECTIONS = 32;
/** Further directions that are tried on a sphere for each branch found, beyond the plane. */
const DIRECTIONS_A_BRANCH = 6;
const ON_CURVE = 1e-8;
const SAME_BRANCH = 1e-4;
/** Branches this far apart have vertices between them. */
const SEPARATION = 2.5;
const MIN_RADIUS = 2;
/** Branches that meet at 3° are SEPARATION apart here. */
const MAX_RADIUS = 48;

/** Finds the branches on a small sphere round a critical point, and follows them on growing spheres. */
export function* findJunction(mesh: Mesh, centre: Vector): MapSearch<Junction | undefined> {
  const { step } = mesh.problem;
  const f = yield* localMap(mesh, centre);
  if (!f) return undefined;
  const spokes = (yield* rootsOnSphere(f, centre.length, RING)).map((u) => [u]);
  let [radius, growing] = [RING, spokes];
  while (radius < MIN_RADIUS || !areApart(growing)) {
    radius += RING;
    if (radius > MAX_RADIUS) return undefined;
    const reached: Vector[][] = [];
    for (const spoke of growing) {
      const [before, last] = [spoke.at(-2) ?? new Float64Array(centre.length), spoke[spoke.length - 1]];
      const found = yield* rootOnSphere(f, along(last, 1, along(last, -1, before)), radius);
      if (!found || distance(found, last) > 2 * RING) continue;
      spoke.push(found);
      reached.push(spoke);
    }
    growing = reached;
  }
  return {
    centre,
    radius: radius * step,
    spokes: spokes.map((spoke) => spoke.map((u) => along(centre, step, u))),
  };
}

/** The points where the curve crosses the least ball that a junction at `centre` would have. */
export function* findBranchesRound(mesh: Mesh, centre: Vector): MapSearch<Vector[]> {
  const f = yield* localMap(mesh, centre);
  const roots = f ? yield* rootsOnSphere(f, centre.length, MIN_RADIUS) : [];
  return roots.map((u) => along(centre, mesh.problem.step, u));
}

function* rootsOnSphere(f: Residual, n: number, radius: number): MapSearch<Vector[]> {
  const roots: Vector[] = [];
  const more = (): number => (n === 2 ? 0 : DIRECTIONS_A_BRANCH * Math.min(roots.length, DIRECTIONS));
  for (let k = 0; k < DIRECTIONS + more(); k++) {
    const found = yield* rootOnSphere(f, direction(k, n), radius);
    if (found && roots.every((other) => distance(found, other) > SAME_BRANCH)) roots.push(found);
  }
  return roots;
}

function* rootOnSphere(f: Residual, guess: Vector, radius: number): MapSearch<Vector | undefined> {
  const project = (u: Vector): Vector => u.map((x) => (x * radius) / norm(u));
  const { u, size } = yield* gaussNewton((v) => f(project(v)), project(guess), radius / 2);
  return size < ON_CURVE ? project(u) : undefined;
}

function areApart(spokes: Vector[][]): boolean {
  const ends = spokes.map((spoke) => spoke[spoke.length - 1]);
  return ends.every((a, i) => ends.slice(0, i).every((b) => distance(a, b) >= SEPARATION));
}

/** Evenly spaced in the plane, and scattered in more dimensions. */
function direction(k: number, n: number): Vector {
  const angle = (2 * Math.PI * (k + 1 / 3)) / DIRECTIONS;
  if (n === 2) return Float64Array.of(Math.cos(angle), Math.sin(angle));
  return scattered(1 + (k >> 1), n).map((x) => (k % 2 ? x - 0.5 : 0.5 - x));
}

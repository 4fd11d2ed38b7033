import type { Warning } from '../core/types.js';
import { describeVector, type MapSearch } from '../sample/driveMap.js';
import { type JacobianSearch, withJacobian } from '../sample/withJacobian.js';
import { clip } from './clip.js';
import { crossCreases } from './crossCreases.js';
import type { Plane } from './Domain.js';
import { Equations } from './Equations.js';
import type { Site } from './frame.js';
import { Grower } from './Grower.js';
import { improve, sizeRim } from './improve.js';
import { Mesh } from './Mesh.js';
import type { ManifoldProblem } from './options.js';
import { approach } from './project.js';
import { flipAround } from './shape.js';
import { EDGE_SHARE } from './sizes.js';
import { dropOverturned, keepPiecesAt, toArrays, unpinch } from './tidy.js';
import { warningsOf } from './warningsOf.js';

export interface ManifoldMesh {
  /** The n coordinates of each vertex in turn. */
  vertices: Float64Array;
  /** Three vertex numbers, from 0, for each triangle. In R³ they turn anticlockwise seen from the high side. */
  triangles: Uint32Array;
  dimension: number;
  warnings: Warning[];
}

/**
 * Each try at the start, as shares of the step: how far it is moved, in case F has no slope or no value
 * there, and the scale of the differences, in case the surface is far smaller than the step.
 */
const TRIES = [
  [0, 1],
  [0, 1e-4],
  [0.01, 1],
  [0.1, 1],
  [0.1, 1],
  [0.5, 1],
  [1, 1],
  [1e-5, 1e-4],
  [0, 1e-8],
];

/** The search for the piece of the surface at `problem.start`. It calls the Jacobian itself, if there is one. */
export function searchManifold(problem: ManifoldProblem): MapSearch<ManifoldMesh> {
  return withJacobian(search(problem), problem.jacobian, problem.dimension - 2);
}

function* search(problem: ManifoldProblem): JacobianSearch<ManifoldMesh> {
  const { domain, dimension, start, step } = problem;
  const equations = new Equations(problem);
  const mesh = new Mesh();
  const grower = new Grower(equations, mesh, EDGE_SHARE * step);
  const first = yield* begin(problem, equations, grower);
  if (first) {
    yield* grower.grow();
    const seeds = [first, ...(yield* crossCreases(equations, mesh, grower))];
    flipAround(mesh.vertices);
    yield* clip(equations, mesh);
    unpinch(mesh, domain);
    // A mesh that could not be cut may have fallen apart at the planes.
    if (!equations.exhausted) keepPiecesAt(mesh, seeds);
    if (domain.planes.length > 0) for (const vertex of mesh.vertices) sizeRim(domain, vertex);
    if (!grower.full) yield* improve(equations, mesh);
    if (dropOverturned(mesh)) unpinch(mesh, domain);
  }
  const arrays = toArrays(mesh, domain);
  const warnings = warningsOf(problem, equations, mesh, grower);
  if (arrays.triangles.length === 0 && warnings.length === 0) {
    const message = `no smooth surface was found in the domain from ${describeVector(start)}; give a start nearer to it, where the Jacobian has full rank`;
    warnings.push({ code: 'no-surface', message });
  }
  return { ...arrays, dimension, warnings };
}

/** Projects the start onto the surface within the domain, and lays the first triangle there. */
function* begin(
  { start, step, domain }: ManifoldProblem,
  equations: Equations,
  grower: Grower,
): JacobianSearch<Site | undefined> {
  for (const [k, [nudge, scale]] of TRIES.entries()) {
    const guess = domain.clamp(
      start.map((x, axis) => x + nudge * step * Math.sin((k + 1) * (axis + 2) ** 2)),
    );
    let site = yield* approach(equations, guess, scale * step);
    const planes: Plane[] = [];
    while (site && planes.length < 2) {
      const { x } = site;
      const crossed = domain.planes.find((plane) => domain.side(plane, x) < 0);
      if (!crossed) break;
      planes.push(crossed);
      site = yield* approach(equations, x, scale * step, planes);
    }
    if (site && domain.contains(site.x) && (yield* grower.seed(site, EDGE_SHARE * step))) return site;
  }
  return undefined;
}

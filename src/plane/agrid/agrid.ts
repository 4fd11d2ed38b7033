import type { TriangleMesh } from '../../core/types.js';
import type { Search } from '../../sample/search.js';
import { asSearch, type Task, together } from '../../sample/tasks.js';
import { MAX_BISECTIONS } from '../limits.js';
import type { Outcome, Problem } from '../problem.js';
import { contours } from './contours.js';
import type { Vertex } from './Edge.js';
import { isForced } from './isForced.js';
import { needsDividing } from './needsDividing.js';
import { type Settings, settingsFor } from './settings.js';
import { leavesOf, Triangle } from './Triangle.js';

/** Triangles and their segments tested at once: plenty for any driver, and small beside the mesh. */
const TESTS_AT_ONCE = 65_536;

/** AGrid, the adaptive grid of Pisces (The Geometry Center, 1995). All levels share one mesh. */
export function* agrid(problem: Problem): Search<Outcome> {
  const settings = settingsFor(problem);
  const roots = Triangle.covering(problem.rect);
  yield* asSearch(start(roots, settings.minDepth, problem.maxEvaluations));
  yield* refine(leavesOf(roots), settings);
  const triangles = leavesOf(roots);
  const curves = contours(triangles, settings);
  const warnings = settings.doubts.toWarnings();
  return {
    curves,
    warnings,
    converged: warnings.length === 0,
    mesh: problem.agrid.Show_Divisions ? meshOf(triangles) : undefined,
  };
}

function verticesAt(depth: number): number {
  const cells = 2 ** Math.floor(depth / 2);
  return (cells + 1) ** 2 + (depth % 2) * cells ** 2;
}

/** Bisects to Min_Depth, or as far as the budget covers the whole rectangle, and evaluates in one batch. */
function* start(roots: Triangle[], minDepth: number, budget: number): Task<void> {
  let triangles = roots;
  for (let depth = 1; depth <= minDepth && verticesAt(depth) <= budget; depth++) {
    triangles = triangles.flatMap((triangle) => triangle.bisect(NaN));
  }
  const vertices = [...new Set(triangles.flatMap(({ corners }) => corners))];
  const values = yield vertices;
  vertices.forEach((vertex, k) => (vertex.value = values[k] ?? NaN));
}

/** Ends at the first batch that the budget cuts short. A triangle is divided only once its new vertex has a value. */
function* refine(triangles: Triangle[], settings: Settings): Search<void> {
  const search = asSearch(divideAll(triangles, settings));
  for (let step = search.next(); !step.done;) {
    const values = yield step.value;
    if (2 * values.length < step.value.points.length) return;
    step = search.next(values);
  }
}

function* divideAll(triangles: Triangle[], settings: Settings): Task<void> {
  const waiting = [...triangles];
  let bisections = triangles.length;
  while (waiting.length > 0) {
    const taken = settings.depthFirst ? [waiting.pop()!] : waiting.splice(0, roundSize(waiting, settings));
    const round = [...new Set(taken)].filter(({ children }) => !children);
    const verdicts = yield* together(round.map((triangle) => judge(triangle, settings)));
    const divided = round.filter((_, k) => verdicts[k]);
    if (divided.length === 0) continue;
    bisections += divided.length;
    if (bisections > MAX_BISECTIONS) return settings.doubts.add('budget', divided[0].middle);
    const values = yield divided.map(({ middle }) => middle);
    const children = divided.flatMap((triangle, k) => triangle.bisect(values[k]!));
    for (const triangle of divided) {
      for (const other of triangle.neighbours()) if (other.isAccepted) waiting.push(other);
    }
    for (const child of children) waiting.push(child);
  }
}

function roundSize(waiting: Triangle[], { levels }: Settings): number {
  let count = 0;
  for (let tests = 0; count < waiting.length && tests < TESTS_AT_ONCE; count++) {
    tests += 1 + waiting[count].crossedLevels(levels).length;
  }
  return count;
}

function* judge(triangle: Triangle, settings: Settings): Task<boolean> {
  if (isForced(triangle, settings)) return true;
  if (triangle.isAccepted) return false;
  triangle.isAccepted = !(yield* needsDividing(triangle, settings));
  return !triangle.isAccepted;
}

function meshOf(leaves: Triangle[]): TriangleMesh {
  const indices = new Map<Vertex, number>();
  const corners = leaves.flatMap((triangle) => triangle.corners);
  for (const corner of corners) if (!indices.has(corner)) indices.set(corner, indices.size);
  return {
    points: Float64Array.from([...indices.keys()].flatMap(({ x, y }) => [x, y])),
    triangles: Uint32Array.from(corners, (corner) => indices.get(corner)!),
  };
}

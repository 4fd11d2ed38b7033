import { curvesThrough, joinSegments } from '../../core/joinSegments.js';
import type { Curve } from '../../core/types.js';
import type { Search } from '../../sample/search.js';
import { asSearch, type Task, together } from '../../sample/tasks.js';
import { affordableGrid, cellsAlong, SLACK } from '../cells.js';
import type { Outcome, Problem } from '../problem.js';
import { follow } from './follow.js';
import { Lattice } from './Lattice.js';
import { settingsFor } from './settings.js';
import { triangulate } from './triangulate.js';

/** Levels advance together for larger batches, up to this many, and this many nodes in their starting grids. */
const AT_ONCE = { levels: 8, nodes: 100_000 };

/** The adaptive method of Breda, Maset and Vermiglio (2009), section 8. */
export function* breda(problem: Problem): Search<Outcome> {
  const { rect, levels, maxEvaluations } = problem;
  const settings = settingsFor(problem);
  const width = settings.scale.x * (rect[1] - rect[0]);
  const height = settings.scale.y * (rect[3] - rect[2]);

  // The paper enlarges the rectangle to whole squares; we shrink the squares, to keep f inside it.
  const side = Math.min(width, height) / settings.p;
  const { nx, ny, warnings } = affordableGrid(
    cellsAlong(width, side),
    cellsAlong(height, side),
    maxEvaluations,
  );

  // The paper's counts show that a square's four triangles are always bisected once.
  const cathetus = Math.min(settings.tol / settings.St, side);
  const depth = Math.max(2, Math.ceil(2 * Math.log2((side / cathetus) * (1 - SLACK))));

  function* curvesAt(level: number): Task<Curve[]> {
    const lattice = new Lattice(rect, nx, ny, level);
    const cells = yield* triangulate(lattice, depth, settings);
    return curvesThrough(level, joinSegments(yield* follow(cells, lattice, level, settings)));
  }

  const found: Curve[][][] = [];
  const group = Math.min(AT_ONCE.levels, Math.ceil(AT_ONCE.nodes / (nx * ny)));
  for (let first = 0; first < levels.length; first += group) {
    found.push(yield* asSearch(together(levels.slice(first, first + group).map(curvesAt))));
  }
  warnings.push(...settings.doubts.toWarnings());
  return { curves: found.flat(2), warnings, converged: warnings.length === 0 };
}

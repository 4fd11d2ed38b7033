import type { Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import type { Sample } from '../problem.js';
import { type Choice, chooseModel } from './chooseModel.js';
import type { Domain } from './Domain.js';
import { explore } from './explore.js';
import type { SampleTriangulation } from './mesh/SampleTriangulation.js';
import { Kriging } from './model/Kriging.js';
import type { Settings } from './settings.js';

/** After this many the samples resolve most curves well enough to choose a warp by, and little is lost by a change. */
const PATCH_ROUNDS = 2;
/** A batch for kriging aims to leave this share of tol in doubt, since the model changes with what it learns. */
const AIM = 0.5;
/** As a share of the facets on curves. */
const FEW = 0.25;

export interface Stage {
  mesh: SampleTriangulation;
  settings: Settings;
}

/**
 * The first rounds, which only feed the model and choose it anew. They go on for as long as one model serves the whole
 * rectangle and gains by more samples. These are added to `samples`, from which `begin` makes a mesh.
 */
export function* survey(
  samples: Sample[],
  levels: number[],
  domain: Domain,
  begin: (choice: Choice) => Stage,
): Task<Stage> {
  let choice = chooseModel(samples, levels, domain);
  let stage = begin(choice);
  for (let round = 1; !domain.isSpent && (choice.whole || round <= PATCH_ROUNDS); round++) {
    const wanted = nextBatch(stage, choice);
    if (wanted.length === 0) return isAtRounding(stage, choice) ? begin({ warp: choice.warp }) : stage;
    const fresh = yield* domain.evaluate(wanted);
    const last = choice;
    for (const { x, y, value } of fresh) samples.push({ x, y, value: last.warp.from(value) });
    if (last.whole || round === PATCH_ROUNDS) choice = chooseModel(samples, levels, domain, last);
    if (last.whole || choice.whole || choice.warp !== last.warp) stage = begin(choice);
    else stage.mesh.take({ samples: fresh });
  }
  return stage;
}

/** Whether kriging's rounding keeps it from tol along much of the curves. Patches mend a few such places themselves. */
function isAtRounding({ mesh }: Stage, { whole }: Choice): boolean {
  const onCurves = mesh.facets.filter(({ verdict }) => verdict?.doubt);
  return (
    whole instanceof Kriging && onCurves.filter(({ isTrusted }) => !isTrusted).length > FEW * onCurves.length
  );
}

function nextBatch({ mesh, settings }: Stage, { whole }: Choice): Point[] {
  // A polynomial is exact already.
  if (whole && !(whole instanceof Kriging)) return [];
  mesh.update();
  const wanted = explore(mesh, settings);
  if (!whole) return wanted;
  const { domain, tol } = settings;
  const needs = mesh.facets.flatMap(({ isTrusted, verdict }) => {
    if (isTrusted || !verdict?.doubt) return [];
    const { node, shift } = verdict.doubt;
    return { point: domain.clamp(node), excess: Math.max(tol, Math.min(shift, 1)) / (AIM * tol) };
  });
  return whole.bestPoints(needs);
}

import { traceCurve as solve } from '../../api/traceCurve.js';
import { tuples } from '../../formats/findings.js';
import { unchecked } from '../../golden/fields.js';
import { type ProblemKind, SNAPSHOT } from '../../golden/ProblemKind.js';
import type { TraceOptions } from '../../trace/options.js';
import { mapOf, optionsOf, SPACE_FIELDS } from './shared.js';

/** Where the step resolves a curve, another placing of the simplices moves it by less than this share of the step, */
const TOL_IN_STEPS = 1 / 4;
/** and changes the count by less than this share. */
const COUNT_ALLOWANCE = 0.1;

export const traceCurve: ProblemKind<TraceOptions & { f: string | string[] }> = {
  fields: { ...SPACE_FIELDS, family: unchecked, polish: unchecked },
  snapshots: () => ({ evaluations: { ...SNAPSHOT, allowance: COUNT_ALLOWANCE }, path: SNAPSHOT }),
  async solve(problem, folder) {
    const { f, ...options } = optionsOf(problem);
    const { points, closed, dimension, ...run } = solve(await mapOf(f, folder), options);
    return { ...run, path: { closed, points: tuples(points, dimension), tol: TOL_IN_STEPS * options.step } };
  },
};

import { levelCurves } from '../../src/index.js';
import type { MethodName } from '../../src/plane/methods.js';
import { bisectionCurves } from '../reference/bisectionCurves.js';
import { curveError } from '../reference/curveError.js';
import type { PlaneProblem } from './planeProblems.js';

export interface Measurement {
  evaluations: number;
  /** The greatest distance, either way, to curves found by bisection on f. */
  error: number;
}

/** Finds the reference once, to `accuracy`, and returns what measures a method against it. */
export function measurer(
  { f, rect, levels }: PlaneProblem,
  accuracy: number,
): (method: MethodName, tol: number) => Measurement {
  const reference = levels.flatMap((level) => bisectionCurves(f, rect, level, { accuracy }));
  return (method, tol) => {
    const { curves, evaluations } = levelCurves(f, { rect, levels, tol, method });
    return { evaluations, error: curveError(curves, reference) };
  };
}

import type { PlaneFunction } from '../core/types.js';
import { checkValue, failureAt } from './failures.js';
import type { Plan } from './schedule.js';
import type { Progress } from './search.js';

/** Runs a plan to its end, calling f for one point after another. */
export function drivePlan<Result>(
  plan: Plan<Result>,
  f: PlaneFunction,
  onProgress?: (progress: Progress) => void,
): Result {
  let evaluations = 0;
  for (;;) {
    const step = plan.next();
    if (step.done) return step.value;
    const { samples, first, isUncounted } = step.value;
    for (let i = first; i < samples.count; i++) {
      samples.setValue(i, call(f, samples.x(i), samples.y(i)));
      if (!isUncounted) onProgress?.({ evaluations: ++evaluations, pending: samples.count - i - 1 });
    }
  }
}

function call(f: PlaneFunction, x: number, y: number): number {
  let value: unknown;
  try {
    value = f(x, y);
  } catch (cause) {
    throw failureAt(x, y, cause);
  }
  return checkValue(x, y, value);
}

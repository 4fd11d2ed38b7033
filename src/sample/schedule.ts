import { Samples } from './Samples.js';
import type { Search } from './search.js';

/** The samples from `first` on lack their values. */
export interface Work {
  samples: Samples;
  first: number;
  /** If so, they only settle values that are counted already, and progress leaves them out. */
  isUncounted?: boolean;
}

/**
 * A whole computation as a driver sees it. The driver fills in each piece of work and resumes the plan
 * with nothing. Once stopped, it resumes it with a 1 for each value that did arrive and a 0 for the rest.
 */
export type Plan<Result> = Generator<Work, Result, Uint8Array | undefined>;

export interface Run<Result> {
  result: Result;
  samples: Samples;
  /** Whether the search asked for more than the budget, or a stopped driver, allowed. */
  exhausted: boolean;
}

/**
 * What every driver shares: the cache and the budget. It turns the batches of a search into the
 * calls that must really be made, so that results don't depend on how a driver makes them.
 */
export function* schedule<Result>(search: Search<Result>, budget: number): Plan<Run<Result>> {
  const samples = new Samples();
  let exhausted = false;
  let step = search.next();
  while (!step.done) {
    const { points, uncached } = step.value;
    const first = samples.count;
    const indices = new Int32Array(points.length / 2);
    let granted = 0;
    for (; granted < indices.length; granted++) {
      const x = points[2 * granted];
      const y = points[2 * granted + 1];
      const known = uncached?.[granted] ? -1 : samples.find(x, y);
      if (known < 0 && samples.count >= budget) break;
      indices[granted] = known < 0 ? samples.add(x, y) : known;
    }
    const arrived = samples.count > first ? yield { samples, first } : undefined;
    if (arrived) {
      const missing = indices.subarray(0, granted).findIndex((i) => i >= first && !arrived[i - first]);
      if (missing >= 0) granted = missing;
    }
    exhausted ||= granted < indices.length;
    const values = new Float64Array(granted).map((_, i) => samples.value(indices[i]));
    if (arrived) {
      samples.keep(first, arrived);
      budget = 0;
    }
    step = search.next(values);
  }
  return { result: step.value, samples, exhausted };
}

import { Samples } from './Samples.js';
import type { Search } from './search.js';

/** The samples from `first` on lack their values. */
export interface Work {
  samples: Samples;
  first: number;
}

export interface Run<Result> {
  result: Result;
  samples: Samples;
  /** Whether the search asked for more than the budget allowed. */
  exhausted: boolean;
}

/**
 * What every driver shares: the cache and the budget. It turns the batches of a search into the
 * calls that must really be made, so that results don't depend on how a driver makes them.
 */
export function* schedule<Result>(
  search: Search<Result>,
  budget: number,
): Generator<Work, Run<Result>, void> {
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
    exhausted ||= granted < indices.length;
    if (samples.count > first) yield { samples, first };
    step = search.next(new Float64Array(granted).map((_, i) => samples.value(indices[i])));
  }
  return { result: step.value, samples, exhausted };
}

import { describe, IsolevelError, messageOf } from '../core/errors.js';
import type { PlaneFunction } from '../core/types.js';
import { type Run, schedule } from './schedule.js';
import type { Progress, Search } from './search.js';

export interface DriveOptions {
  maxEvaluations: number;
  onProgress?: (progress: Progress) => void;
}

/** Runs a search to its end, calling f for one point after another. */
export function drive<Result>(
  search: Search<Result>,
  f: PlaneFunction,
  { maxEvaluations, onProgress }: DriveOptions,
): Run<Result> {
  const work = schedule(search, maxEvaluations);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    const { samples, first } = step.value;
    for (let i = first; i < samples.count; i++) {
      samples.setValue(i, call(f, samples.x(i), samples.y(i)));
      onProgress?.({ evaluations: i + 1, pending: samples.count - i - 1 });
    }
  }
}

function call(f: PlaneFunction, x: number, y: number): number {
  let value: unknown;
  try {
    value = f(x, y);
  } catch (cause) {
    throw new IsolevelError('function-failed', `f threw at x = ${x}, y = ${y}: ${messageOf(cause)}`, {
      cause,
    });
  }
  if (typeof value === 'number') return value;
  // The error below reports the promise; its rejection must not end the process as well.
  if (value instanceof Promise) value.catch(() => {});
  throw new IsolevelError(
    'function-failed',
    `f must return a number, but returned ${describe(value)} at x = ${x}, y = ${y}`,
  );
}

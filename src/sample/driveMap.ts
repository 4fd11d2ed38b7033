import { describe, IsolevelError, isList, messageOf } from '../core/errors.js';
import type { Progress } from './search.js';

/** A map of R^n. It may keep or change its argument, and may return the same array every time. */
export type MapFunction = (x: number[]) => ArrayLike<number> | number;

/**
 * Yields one point at a time, and is resumed with F's values there in a new array, which it may keep.
 * Once the budget has ended it is resumed with undefined, and must return what it knows.
 */
export type MapSearch<Result> = Generator<ArrayLike<number>, Result, Float64Array | undefined>;

interface MapDriveOptions {
  components: number;
  maxEvaluations: number;
  onProgress?: (progress: Progress) => void;
}

export interface MapRun<Result> {
  result: Result;
  evaluations: number;
  /** Whether the search asked for a point past the budget. */
  exhausted: boolean;
}

/** A point of R^n in a message. */
export function describeVector(x: ArrayLike<number>): string {
  return describe(Array.from(x, (entry) => Number(entry.toPrecision(6))));
}

/** Runs a search to its end. F must return `components` numbers. */
export function driveMap<Result>(
  search: MapSearch<Result>,
  F: MapFunction,
  { components, maxEvaluations, onProgress }: MapDriveOptions,
): MapRun<Result> {
  let evaluations = 0;
  let exhausted = false;
  let step = search.next();
  while (!step.done) {
    let values: Float64Array | undefined;
    if (evaluations < maxEvaluations) {
      values = call(F, step.value, components);
      evaluations++;
      onProgress?.({ evaluations, pending: 0 });
    } else exhausted = true;
    step = search.next(values);
  }
  return { result: step.value, evaluations, exhausted };
}

function call(F: MapFunction, point: ArrayLike<number>, components: number): Float64Array {
  const x: number[] = [];
  for (let i = 0; i < point.length; i++) x.push(point[i]);
  let returned: unknown;
  try {
    returned = F(x);
  } catch (cause) {
    const message = `F threw at ${describeVector(point)}: ${messageOf(cause)}`;
    throw new IsolevelError('function-failed', message, { cause });
  }
  const list = typeof returned === 'number' ? [returned] : returned;
  if (!isList(list) || list.length !== components) throw badReturn(returned, point, components);
  const values = new Float64Array(components);
  for (let i = 0; i < components; i++) {
    const value = list[i];
    if (typeof value !== 'number') throw badReturn(returned, point, components);
    values[i] = value;
  }
  return values;
}

function badReturn(returned: unknown, point: ArrayLike<number>, components: number): IsolevelError {
  // The error reports the promise; its rejection must not end the process as well.
  if (returned instanceof Promise) returned.catch(() => {});
  return new IsolevelError(
    'function-failed',
    `F must return ${components} number${components === 1 ? '' : 's'} for a point of ${point.length} ` +
      `coordinates, but returned ${describe(returned)} at ${describeVector(point)}`,
  );
}

import { describe, IsolevelError, isList, messageOf } from '../core/errors.js';
import { describeVector, type MapSearch } from './driveMap.js';

/** The derivatives of a map, one row for each component. A single row may be given bare. */
export type JacobianFunction = (x: number[]) => ArrayLike<ArrayLike<number>> | ArrayLike<number>;

/** Like a MapSearch, but it may also ask for the Jacobian, and is then resumed with its rows end to end. */
export type JacobianSearch<Result> = Generator<
  ArrayLike<number> | { jacobianAt: ArrayLike<number> },
  Result,
  Float64Array | undefined
>;

/** Answers a search's requests for the Jacobian, and passes on those for F. */
export function* withJacobian<Result>(
  search: JacobianSearch<Result>,
  jacobian: JacobianFunction | undefined,
  components: number,
): MapSearch<Result> {
  let step = search.next();
  while (!step.done) {
    const request = step.value;
    if ('jacobianAt' in request)
      step = search.next(jacobian && call(jacobian, request.jacobianAt, components));
    else step = search.next(yield request);
  }
  return step.value;
}

function call(jacobian: JacobianFunction, point: ArrayLike<number>, m: number): Float64Array {
  const n = point.length;
  let returned: unknown;
  try {
    returned = jacobian(Array.from(point));
  } catch (cause) {
    const message = `jacobian threw at ${describeVector(point)}: ${messageOf(cause)}`;
    throw new IsolevelError('function-failed', message, { cause });
  }
  const rows = m === 1 && isList(returned) && returned.length === n ? [returned] : returned;
  const entries = new Float64Array(m * n);
  let count = 0;
  if (isList(rows) && rows.length === m) {
    for (let i = 0; i < m; i++) {
      const row = rows[i];
      if (!isList(row) || row.length !== n) break;
      for (let k = 0; k < n; k++) if (typeof row[k] === 'number') entries[count++] = row[k] as number;
    }
  }
  if (count === m * n) return entries;
  if (returned instanceof Promise) returned.catch(() => {});
  throw new IsolevelError(
    'function-failed',
    `jacobian must return ${m} row${m === 1 ? '' : 's'} of ${n} numbers, ` +
      `but returned ${describe(returned)} at ${describeVector(point)}`,
  );
}

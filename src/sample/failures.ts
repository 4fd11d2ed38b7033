import { describe, IsolevelError, messageOf } from '../core/errors.js';

export function failureAt(x: number, y: number, cause: unknown): IsolevelError {
  return new IsolevelError('function-failed', `f threw at x = ${x}, y = ${y}: ${messageOf(cause)}`, {
    cause,
  });
}

/** What f returned at a point, if that is a number. */
export function checkValue(x: number, y: number, value: unknown): number {
  if (typeof value === 'number') return value;
  // The error below reports the promise; its rejection must not end the process as well.
  if (value instanceof Promise) value.catch(() => {});
  throw new IsolevelError(
    'function-failed',
    `f must return a number, but returned ${describe(value)} at x = ${x}, y = ${y}`,
  );
}

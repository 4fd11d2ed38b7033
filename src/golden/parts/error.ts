import { checkPositive } from '../../core/check.js';
import type { Expectation, Part } from './Part.js';

/** A snapshot leaves this much room, since the error moves with the spacing of the points. */
const ROOM = 1.5;

export interface ExpectedError extends Expectation {
  /** A bound on the mean of |exact − level| along the curves. */
  atMost?: number;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

export const error: Part<ExpectedError> = {
  fields: (needed) => ({ atMost: needed(checkPositive) }),
  isEmpty: ({ atMost }) => atMost === undefined,
  faults({ atMost = 0, source }, { error = NaN }) {
    if (!Number.isFinite(error))
      return ['there is no mean error: no curve was found, or exact is not finite on one'];
    if (error <= atMost) return [];
    return [
      `the mean error is ${rounded(error)}, but expected at most ${atMost}${source ? ` (${source})` : ''}`,
    ];
  },
  record: ({ error = NaN }) =>
    Number.isFinite(error) ? { atMost: rounded(ROOM * error) || Number.EPSILON } : undefined,
};

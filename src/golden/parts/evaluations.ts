import { checkAllowance, optional, wholeNumber } from '../fields.js';
import { butExpected, type Expectation, isWithin, type Part } from './Part.js';

export interface ExpectedCount extends Expectation {
  count?: number;
  /** The share of `count` by which a run may differ, either way. */
  allowance?: number;
}

export const evaluations: Part<ExpectedCount> = {
  fields: (needed) => ({ count: needed(wholeNumber(0)), allowance: optional(checkAllowance) }),
  isEmpty: ({ count }) => count === undefined,
  faults(expected, { evaluations: actual }) {
    const { count = 0, allowance = 0 } = expected;
    if (actual === undefined) return [`expected ${count} evaluations, but was given curves without a count`];
    return isWithin(actual, count, allowance)
      ? []
      : [`${actual} evaluations, ${butExpected(count, expected)}`];
  },
  record: ({ evaluations: count }) => (count === undefined ? undefined : { count }),
};

import { isFiniteNumber } from '../../core/check.js';
import { badArgument } from '../../core/errors.js';
import { type Check, checkAllowance, optional } from '../fields.js';
import { butExpected, type Expectation, isWithin, type Part } from './Part.js';

/** Two meshes of one surface with the same step differ by less. */
export const AREA_ALLOWANCE = 0.01;
const STORED_DIGITS = 10;
/** Lets an area pass its own rounded snapshot at an allowance of 0. */
const ROUNDING = 10 ** (1 - STORED_DIGITS);

export interface ExpectedArea extends Expectation {
  value?: number;
  /** The share of `value` by which a run may differ, either way. */
  allowance?: number;
}

const size: Check = (name, value) => {
  if (!isFiniteNumber(value) || value < 0) throw badArgument(name, 'a number, at least 0', value);
};

export const area: Part<ExpectedArea> = {
  fields: (needed) => ({ value: needed(size), allowance: optional(checkAllowance) }),
  isEmpty: ({ value }) => value === undefined,
  faults(expected, { surface }) {
    const { value = 0, allowance = AREA_ALLOWANCE } = expected;
    if (!surface) return ['expected an area, but was given no surface'];
    if (isWithin(surface.area, value, allowance + ROUNDING)) return [];
    const share = Number((100 * Math.abs(surface.area / value - 1)).toPrecision(3));
    const change = value > 0 ? `, ${share}% ${surface.area > value ? 'more' : 'less'}` : '';
    const found = Number(surface.area.toPrecision(6));
    return [`the area is ${found}${change}, ${butExpected(value, { ...expected, allowance })}`];
  },
  record: ({ surface }) => surface && { value: Number(surface.area.toPrecision(STORED_DIGITS)) },
};

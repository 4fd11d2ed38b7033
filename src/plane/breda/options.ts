import {
  checkInteger,
  checkNonNegative,
  checkOptions,
  checkPositive,
  isFiniteNumber,
} from '../../core/check.js';
import { badArgument } from '../../core/errors.js';

/** The parameters of Breda et al. (2009), section 8. */
export interface BredaOptions {
  /** The tolerance of the secant method, as a share of the edge's length. Default 0.01. */
  St?: number;
  /** The most secant steps on one edge. Default 10. */
  Si?: number;
  /** The distance from a chord beyond which a curve is subdivided. Default tol / 10. */
  Tc?: number;
  /** The slope below which a square is refined without a sign change. Default 0.2. */
  Ts?: number;
  /** The same for a triangle. Default 0.2. */
  Tt?: number;
  /** The number of starting squares along the shorter side. Default 10. */
  p?: number;
}

export const BREDA_OPTIONS = ['St', 'Si', 'Tc', 'Ts', 'Tt', 'p'] as const;

export function checkBredaOptions(name: string, value: unknown): BredaOptions {
  const given = checkOptions(name, value, BREDA_OPTIONS);
  const options: BredaOptions = {};
  for (const key of BREDA_OPTIONS) {
    if (given[key] !== undefined) options[key] = CHECKS[key](`${name}.${key}`, given[key]);
  }
  return options;
}

const CHECKS: Record<keyof BredaOptions, (name: string, value: unknown) => number> = {
  St: (name, value) => {
    if (!isFiniteNumber(value) || value <= 0 || value > 1)
      throw badArgument(name, 'above 0 and at most 1', value);
    return value;
  },
  Si: (name, value) => checkInteger(name, value, 1),
  Tc: checkPositive,
  Ts: checkNonNegative,
  Tt: checkNonNegative,
  p: (name, value) => checkInteger(name, value, 1),
};

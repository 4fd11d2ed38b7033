import { checkNonNegative, checkOptions, isFiniteNumber } from '../../core/check.js';
import { badArgument } from '../../core/errors.js';

type Switch = boolean | 0 | 1;

/** The parameters of AGrid (The Geometry Center, 1995). The defaults are those of its page. */
export interface AgridOptions {
  /** Every triangle is bisected this often, which gives 2·2^Min_Depth of them. Default 5. */
  Min_Depth?: number;
  /** No triangle is bisected more often. Default 15. */
  Max_Depth?: number;
  /** The most |f − level| at an interpolated zero, as a share of its mean at the corners. Default 0.05. */
  Rel_Interp?: number;
  /** The most |f − level| at an interpolated zero. Default 0.01. */
  Abs_Interp?: number;
  /** Keeps each triangle within twice the area of its neighbours. Default on. */
  Neighbors?: Switch;
  /** Returns the triangles as `mesh`. Default off. */
  Show_Divisions?: Switch;
  /** Finishes each triangle before the next, in batches of a few points. Default off. */
  Depth_First?: Switch;
  /** How far f may be from linear on an edge without a sign change, per unit of length. Default 0.1. */
  Model_Close?: number;
  /** Such an edge is left alone if |f − level| per unit of length exceeds this. Default 2. */
  Max_h2w?: number;
}

/** Half a million triangles: a start that still leaves memory for refining. */
const DEEPEST_START = 18;
/** Two bisections halve a side, so this leaves sides of a few units of rounding. */
export const DEEPEST = 100;

export const AGRID_NUMBERS = [
  'Min_Depth',
  'Max_Depth',
  'Rel_Interp',
  'Abs_Interp',
  'Model_Close',
  'Max_h2w',
] as const;
export const AGRID_OPTIONS = [...AGRID_NUMBERS, 'Neighbors', 'Show_Divisions', 'Depth_First'] as const;

/** `nameOf` gives the caller's name for a parameter. */
export function checkAgridOptions(
  name: string,
  value: unknown,
  nameOf = (key: keyof AgridOptions): string => `${name}.${key}`,
): AgridOptions {
  const given = checkOptions(name, value, AGRID_OPTIONS);
  const keys = AGRID_OPTIONS.filter((key) => given[key] !== undefined);
  const options: AgridOptions = Object.fromEntries(
    keys.map((key) => [key, CHECKS[key](nameOf(key), given[key])]),
  );
  const { Min_Depth = 0, Max_Depth = DEEPEST } = options;
  if (Max_Depth < Min_Depth) {
    throw badArgument(nameOf('Max_Depth'), `at least ${nameOf('Min_Depth')}, ${Min_Depth}`, Max_Depth);
  }
  return options;
}

const CHECKS: Record<keyof AgridOptions, (name: string, value: unknown) => number | boolean> = {
  Min_Depth: (name, value) => checkDepth(name, value, DEEPEST_START),
  Max_Depth: (name, value) => checkDepth(name, value, DEEPEST),
  Rel_Interp: checkNonNegative,
  Abs_Interp: checkNonNegative,
  Model_Close: checkNonNegative,
  Max_h2w: checkNonNegative,
  Neighbors: checkSwitch,
  Show_Divisions: checkSwitch,
  Depth_First: checkSwitch,
};

function checkDepth(name: string, value: unknown, most: number): number {
  if (isFiniteNumber(value) && Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw badArgument(name, `a whole number from 0 to ${most}`, value);
}

function checkSwitch(name: string, value: unknown): boolean {
  if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
  throw badArgument(name, '0, 1, false or true', value);
}

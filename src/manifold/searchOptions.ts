import { checkOptions, isFiniteNumber } from '../core/check.js';
import { badArgument, isList } from '../core/errors.js';
import { checkBounds, checkDimension, checkResolution } from '../sample/mapOptions.js';
import { Domain } from './Domain.js';
import {
  checkHalfSpaces,
  checkManifoldOptions,
  type ManifoldOptions,
  type ManifoldProblem,
} from './options.js';

export type ManifoldAllOptions = Omit<ManifoldOptions, 'start'> & Required<Pick<ManifoldOptions, 'bounds'>>;

const KEYS = ['bounds', 'step', 'jacobian', 'halfSpaces', 'value', 'maxEvaluations', 'onProgress'] as const;

/** The options of one surface, but for a start. The problem's `start` is only a corner of the bounds. */
export function checkManifoldAllOptions(options: unknown): ManifoldProblem {
  const given = checkOptions('options', options, KEYS);
  if (!isList(given.bounds) || given.bounds.length < 3) {
    throw badArgument('bounds', 'a list of [min, max] for three or more axes', given.bounds);
  }
  const n = given.bounds.length;
  checkDimension('bounds', n);
  const [lower, upper] = checkBounds(given.bounds, n);
  const axis = lower.findIndex((min, k) => !isFiniteNumber(upper[k] - min));
  if (axis >= 0) throw badArgument(`bounds[${axis}]`, 'finite for a search', given.bounds[axis]);
  const problem = checkManifoldOptions({ ...given, start: lower, halfSpaces: undefined });
  checkResolution(problem.step, [...upper]);
  return {
    ...problem,
    domain: new Domain(checkHalfSpaces(given.halfSpaces ?? [], n), lower, upper, problem.step),
  };
}

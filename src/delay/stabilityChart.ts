import { checkInteger, checkOptions, checkRect } from '../core/check.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import { regionsBelow } from '../core/regions.js';
import type { LevelResult, Warning } from '../core/types.js';
import { levelCurves } from '../plane/levelCurves.js';
import { checkTolerance, type LevelOptions } from '../plane/options.js';
import { abscissaOf, type SystemAt } from './abscissaOf.js';
import { cutNecks } from './cutNecks.js';
import { offEdges } from './offEdges.js';

const SEARCH_OPTIONS = [
  'rect',
  'tol',
  'method',
  'maxEvaluations',
  'onProgress',
  'seeds',
  'minFeature',
] as const;

export interface ChartOptions extends Pick<LevelOptions, (typeof SEARCH_OPTIONS)[number]> {
  /** Charts the generator on n + 1 Chebyshev nodes in place of the equation itself. */
  n?: number;
}

export interface StabilityChart extends LevelResult {
  /** The asymptotically stable regions, each as [outer, …holes]. */
  stable: Float64Array[][];
}

/** Where in a rectangle of two parameters a delay system is asymptotically stable. */
export function stabilityChart(systemAt: SystemAt, options: ChartOptions): StabilityChart {
  if (typeof systemAt !== 'function') {
    throw badArgument('systemAt', 'a function from two parameters to a delay system', systemAt);
  }
  const { n, ...search } = checkOptions('options', options, [...SEARCH_OPTIONS, 'n']);
  const rect = checkRect('rect', search.rect);
  const tol = checkTolerance('tol', search.tol, rect);
  const abscissa = abscissaOf(systemAt, n === undefined ? undefined : checkInteger('n', n, 1));
  let result: LevelResult;
  try {
    // The abscissa has no poles, so a jump in it (of a system that switches) is a boundary like any other.
    const keepJumps = (search.method ?? 'guided') === 'guided' ? true : undefined;
    result = levelCurves(offEdges(abscissa, rect, tol), {
      ...(search as ChartOptions),
      levels: 0,
      keepJumps,
    });
  } catch (error) {
    throw inTermsOfSystem(error);
  }
  const signs = result.samples.reduce((sum, value, i) => (i % 3 === 2 ? sum + (value < 0 ? -1 : 1) : sum), 0);
  const stable = cutNecks(regionsBelow(result.curves, rect, signs >= 0), tol);
  return { ...result, warnings: result.warnings.map(inTermsOfRoots), stable };
}

/** The search speaks of f, x and y, which the caller never saw, and hides the code of a refused system. */
function inTermsOfSystem(error: unknown): unknown {
  if (!(error instanceof IsolevelError) || error.code !== 'function-failed') return error;
  const { cause } = error;
  const message = error.message.replace(/^f threw at x = (\S+), y = (\S+):/, 'at p1 = $1, p2 = $2:');
  return Object.assign(new IsolevelError('function-failed', message, { cause }), {
    code: cause instanceof IsolevelError ? cause.code : error.code,
  });
}

/** A chart has no other level to try. */
function inTermsOfRoots({ code, message }: Warning): Warning {
  const text = message
    .replace('f touches a level', 'the rightmost root reaches the imaginary axis')
    .replace('try a level a little to one side', 'such points are not asymptotically stable');
  return { code, message: text };
}

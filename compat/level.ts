import { levelCurves } from '../src/api/levelCurves.js';
import { checkChoice, checkLevels, checkOptions, checkRect } from '../src/core/check.js';
import { badArgument, IsolevelError, isList } from '../src/core/errors.js';
import type { LevelResult, PlaneFunction } from '../src/core/types.js';
import { BREDA_OPTIONS, type BredaOptions, checkBredaOptions } from '../src/plane/breda/options.js';
import { METHOD_NAMES } from '../src/plane/methods.js';
import { checkTolerance, type LevelOptions } from '../src/plane/options.js';
import { type ContourMatrix, toContourMatrix } from './contourMatrix.js';

export type LevelOpts = BredaOptions & Pick<LevelOptions, 'method' | 'maxEvaluations' | 'onProgress'>;
export type LevelInfo = LevelResult;

type Numbers = number | ArrayLike<number> | { toArray(): unknown };

/** A mathjs row or column as a plain list; anything else as it is. */
function unwrap(value: unknown): unknown {
  const array = (value as { toArray?: () => unknown } | undefined)?.toArray?.() ?? value;
  return Array.isArray(array) ? array.flat() : array;
}

/**
 * `level` of Breda, Maset and Vermiglio (2009): the curves f(x, y) = z in `rect`, to accuracy TOL.
 * Returns the contour matrix, the number of calls to f, and the whole result. It draws nothing.
 */
export function level(
  f: PlaneFunction | string,
  z: Numbers,
  rect: Exclude<Numbers, number>,
  TOL?: Numbers,
  opts?: LevelOpts | [],
): [C: ContourMatrix, N: number, info: LevelInfo] {
  try {
    // MATLAB's users write [] for "the defaults".
    const given = opts === undefined || (isList(opts) && opts.length === 0) ? {} : opts;
    const names = [...BREDA_OPTIONS, 'method', 'maxEvaluations', 'onProgress'];
    const {
      method = 'breda',
      maxEvaluations,
      onProgress,
      ...breda
    } = checkOptions('opts', given, names) as LevelOpts;
    if (rect === undefined) throw badArgument('rect', 'given, as in level(f, z, rect, TOL)', rect);
    const box = checkRect('rect', unwrap(rect));
    const info = levelCurves(f, {
      rect: box,
      levels: checkLevels('z', unwrap(z)),
      tol: checkTolerance('TOL', unwrap(TOL), box),
      method: checkChoice('opts.method', method, METHOD_NAMES),
      maxEvaluations,
      onProgress,
      breda: checkBredaOptions('opts', breda),
    });
    // Most callers take C alone, and would never see a doubt that only `info` held.
    for (const { code, message } of info.warnings) {
      process.emitWarning(`level: ${message}`, { type: 'IsolevelWarning', code: `isolevel:level:${code}` });
    }
    return [toContourMatrix(info.curves), info.evaluations, info];
  } catch (error) {
    if (error instanceof IsolevelError) error.identifier ??= `isolevel:level:${error.code.replace('-', '_')}`;
    throw error;
  }
}

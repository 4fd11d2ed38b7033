import { checkBandLevels } from '../core/checkBandLevels.js';
import { badArgument } from '../core/errors.js';
import type { PlaneFunction } from '../core/types.js';
import { type BandResult, fillBands } from '../plane/fillBands.js';
import { checkLevelOptions, type LevelOptions } from '../plane/options.js';
import { levelCurves } from './levelCurves.js';

export interface BandOptions extends LevelOptions {
  /** At least two. The outermost may be -Infinity and Infinity. */
  levels: ArrayLike<number>;
}

/** `levelCurves`, and the regions between each two neighbouring levels, at no further calls to f. */
export function levelBands(f: PlaneFunction | string, options: BandOptions): BandResult {
  const { bounds, search } = checkBandOptions(options);
  return fillBands(levelCurves(f, search), bounds, checkLevelOptions(search).problem);
}

/** The bounds of the bands, and the options of a search for the finite ones. */
export function checkBandOptions(options: BandOptions): { bounds: number[]; search: LevelOptions } {
  if (typeof options !== 'object' || options === null) {
    throw badArgument('options', 'an object with rect and levels', options);
  }
  const bounds = checkBandLevels('levels', options.levels);
  const levels = bounds.filter(Number.isFinite);
  if (levels.length === 0) throw badArgument('levels', 'a list with a finite level in it', options.levels);
  return { bounds, search: { ...options, levels } };
}

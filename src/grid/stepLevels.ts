import { checkLevelCount } from '../core/check.js';

/** Enough to turn 3 · 0.1 into 0.3, which the data may hold exactly. */
const LEVEL_DIGITS = 15;

/** The multiples of `step` from min to max. `name` is the step's, for the refusal of too many. */
export function stepLevels(name: string, step: number, [min, max]: readonly number[]): number[] {
  if (!(min < max)) return [];
  checkLevelCount(name, Math.floor((max - min) / step));
  const first = Math.floor(min / step);
  const length = Math.ceil((max - min) / step) + 2;
  const levels = Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(LEVEL_DIGITS)));
  return [...new Set(levels)].filter((level) => level >= min && level <= max);
}

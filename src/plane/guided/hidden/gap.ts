import { firstFailing } from '../../../core/firstFailing.js';
import type { Settings } from '../settings.js';

/** The first level above a value, or at or below it: a sample on a level is high. */
export function levelBeyond(levels: number[], value: number, way: number): number {
  return levels[firstFailing(levels.length, (k) => levels[k] <= value) - (way > 0 ? 0 : 1)];
}

/**
 * How far a warped value is from the next level one way; NaN if there is none. A logarithm makes the tip of a cone seem
 * far off, so the gap in f itself counts if it is less.
 */
export function gapToLevel(value: number, way: number, { levels, warp }: Settings): number {
  const level = levelBeyond(levels, value, way);
  const f = warp.from(value);
  return Math.min(Math.abs(level - value), Math.abs(warp.from(level) - f) * warp.slope(f));
}

import { firstFailing } from './firstFailing.js';

/** Those of the rising `levels` that lie in [low, high]. */
export function levelsWithin(levels: number[], low: number, high: number): number[] {
  const first = firstFailing(levels.length, (k) => levels[k] < low);
  let last = first;
  while (last < levels.length && levels[last] <= high) last++;
  return levels.slice(first, last);
}

/** Those of the rising `levels` that lie in [low, high]. */
export function levelsWithin(levels: number[], low: number, high: number): number[] {
  let first = 0;
  for (let end = levels.length; first < end;) {
    const middle = (first + end) >> 1;
    if (levels[middle] < low) first = middle + 1;
    else end = middle;
  }
  let last = first;
  while (last < levels.length && levels[last] <= high) last++;
  return levels.slice(first, last);
}

export interface Merged {
  points: Float64Array;
  values: Float64Array;
  /** For each point that was dropped, the earlier one at its place and then its own index. */
  repeats: [first: number, again: number][];
}

/** Keeps the first of the points at each place, with the mean of their values. */
export function mergeRepeats(points: Float64Array, values: Float64Array): Merged {
  const order = Uint32Array.from(values.keys()).sort(
    (a, b) => points[2 * a] - points[2 * b] || points[2 * a + 1] - points[2 * b + 1] || a - b,
  );
  const sums = values.slice();
  const counts = new Uint32Array(values.length).fill(1);
  const repeats: Merged['repeats'] = [];
  let first = order[0];
  for (const k of order.subarray(1)) {
    if (points[2 * k] === points[2 * first] && points[2 * k + 1] === points[2 * first + 1]) {
      sums[first] += values[k];
      counts[first]++;
      counts[k] = 0;
      repeats.push([first, k]);
    } else first = k;
  }
  if (repeats.length === 0) return { points, values, repeats };
  return {
    points: points.filter((_, k) => counts[k >> 1] > 0),
    values: sums.map((sum, k) => sum / counts[k]).filter((_, k) => counts[k] > 0),
    repeats,
  };
}

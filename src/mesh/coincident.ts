/** For each of `among`, all the points at its place, in rising order. Each place is listed once. */
export function coincident(points: Float64Array, among: Iterable<number>): number[][] {
  const places = new Map<number, Map<number, number[]>>();
  const groups: number[][] = [];
  for (const point of among) {
    const [x, y] = [points[2 * point], points[2 * point + 1]];
    if (!places.has(x)) places.set(x, new Map());
    const column = places.get(x)!;
    if (!column.has(y)) column.set(y, groups[groups.push([]) - 1]);
  }
  if (groups.length === 0) return groups;
  for (let point = 0; 2 * point < points.length; point++) {
    const column = places.get(points[2 * point]);
    column?.get(points[2 * point + 1])?.push(point);
  }
  return groups;
}

/** 1 for each of `count` points that is a corner of a triangle. */
export function usedPoints(count: number, triangles: Uint32Array): Uint8Array {
  const used = new Uint8Array(count);
  for (let edge = 0; edge < triangles.length; edge++) used[triangles[edge]] = 1;
  return used;
}

/** The points at each place that holds a point of no triangle. */
export function leftOut(points: Float64Array, used: Uint8Array): number[][] {
  const unused: number[] = [];
  for (let point = 0; point < used.length; point++) if (!used[point]) unused.push(point);
  return coincident(points, unused);
}

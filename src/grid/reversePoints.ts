/** Reverses the order of the points whose x and y lie from `start` up to `end`. */
export function reversePoints(points: Float64Array, start: number, end: number): void {
  for (let a = start, b = end - 2; a < b; a += 2, b -= 2) {
    const x = points[a];
    const y = points[a + 1];
    points[a] = points[b];
    points[a + 1] = points[b + 1];
    points[b] = x;
    points[b + 1] = y;
  }
}

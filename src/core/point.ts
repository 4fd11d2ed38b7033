export interface Point {
  x: number;
  y: number;
}

/** The number a fraction t of the way from a to b: exact at both ends, and never beyond them. */
export function lerp(a: number, b: number, t: number): number {
  return t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}

export function between(a: Point, b: Point, t: number): Point {
  return { x: lerp(a.x, b.x, t), y: lerp(a.y, b.y, t) };
}

import type { Curve } from './types.js';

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

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
  return distance(point, between(a, b, along > 0 ? Math.min(along, 1) : 0));
}

export function pointsOf({ points }: Curve): Point[] {
  return Array.from({ length: points.length / 2 }, (_, i) => ({ x: points[2 * i], y: points[2 * i + 1] }));
}

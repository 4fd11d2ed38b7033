import type { Rect } from '../../src/core/types.js';

export type Point = [x: number, y: number];

export interface Field {
  isHigh: (x: number, y: number) => boolean;
  rect: Rect;
  accuracy: number;
  /** How far from a chord its curve is looked for. */
  reach: number;
}

/** Zeros are located to this share of the accuracy, well below the narrowest band that is tested. */
export const ZERO_PRECISION = 1e-5;
/** A chord must also be flat for its length, or the tip of a thin spike would be cut off. */
const FLATNESS = 0.05;
/** Chords this short, as a share of the accuracy, are kept: a corner never becomes flat. */
const SHORTEST_CHORD = 0.01;
/** The middle alone would miss an S-shaped piece. */
const STATIONS = [0.5, 0.25, 0.75];
/** Chords halve as they are split, so one that goes deeper is hopping between two branches. */
const MAX_DEPTH = 100;

/** Where the sign changes between a high point and a low one. */
export function bisect({ isHigh, accuracy }: Field, [hx, hy]: Point, [lx, ly]: Point): Point {
  const steps = Math.log2(Math.hypot(hx - lx, hy - ly) / (ZERO_PRECISION * accuracy));
  for (let step = 0; step < steps; step++) {
    const x = (hx + lx) / 2;
    const y = (hy + ly) / 2;
    if (isHigh(x, y)) [hx, hy] = [x, y];
    else [lx, ly] = [x, y];
  }
  return [(hx + lx) / 2, (hy + ly) / 2];
}

/**
 * Appends to `out` the points after `a`, up to `b`, of a curve that has the high side on its left.
 * Returns false if the curve can't be followed from one to the other.
 */
export function refineChord(field: Field, a: Point, b: Point, out: Point[], depth = 0): boolean {
  const { isHigh, accuracy, reach } = field;
  const [xmin, xmax, ymin, ymax] = field.rect;
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const length = Math.hypot(dx, dy);
  const band = Math.min(accuracy / 2, FLATNESS * length);
  const leftOf = (t: number, offset: number): Point => [
    Math.min(xmax, Math.max(xmin, a[0] + t * dx - (offset * dy) / length)),
    Math.min(ymax, Math.max(ymin, a[1] + t * dy + (offset * dx) / length)),
  ];
  const strays = (t: number): boolean => !isHigh(...leftOf(t, band)) || isHigh(...leftOf(t, -band));

  const t = length > SHORTEST_CHORD * accuracy ? STATIONS.find(strays) : undefined;
  if (t === undefined) {
    if (length > 0) out.push(b);
    return true;
  }
  if (depth === MAX_DEPTH) return false;

  let near = leftOf(t, 0);
  const startsHigh = isHigh(...near);
  // Steps grow, but stay short beside the chord so as not to jump over a thin strip.
  for (let offset = band; offset < reach; offset += Math.min(offset, Math.max(length, offset) / 8)) {
    const far = leftOf(t, startsHigh ? -offset : offset);
    if (isHigh(...far) !== startsHigh) {
      const zero = startsHigh ? bisect(field, near, far) : bisect(field, far, near);
      return refineChord(field, a, zero, out, depth + 1) && refineChord(field, zero, b, out, depth + 1);
    }
    near = far;
  }
  return false;
}

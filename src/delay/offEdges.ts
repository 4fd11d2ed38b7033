import type { PlaneFunction, Rect, Tolerance } from '../core/types.js';

/** In units of tol: far enough for a sign clear of rounding, too near to move a boundary by much. */
const INSET = 1 / 32;

/**
 * f, except that a zero on the rectangle's edge gives way to the value just inside. An edge such as gain = 0 is
 * often a boundary from end to end, and then belongs to whichever regions lie against it.
 */
export function offEdges(f: PlaneFunction, [xmin, xmax, ymin, ymax]: Rect, tol: Tolerance): PlaneFunction {
  const inward = (value: number, min: number, max: number, size: number): number => {
    const inset = INSET * Math.min(size, max - min);
    return Math.min(Math.max(value, min + inset), max - inset);
  };
  return (x, y) => {
    const value = f(x, y);
    if (value !== 0) return value;
    const [innerX, innerY] = [inward(x, xmin, xmax, tol[0]), inward(y, ymin, ymax, tol[1])];
    return innerX === x && innerY === y ? 0 : f(innerX, innerY);
  };
}

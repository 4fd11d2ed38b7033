import type { LineMark } from './Mark.js';

/** Crosses at x0, y0, x1, y1, …: small enough to leave a tight curve around each one visible. */
export function pointsMark(points: ArrayLike<number>, label?: string): LineMark {
  return { kind: 'line', lines: [points], dash: 'none', marker: 'plus', markerSize: 6, width: 1, label };
}

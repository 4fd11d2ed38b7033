import type { Limits } from './model.js';

/** The box in which an axes draws, in pixels, and the part of the plane that it shows. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
  xlim: Limits;
  ylim: Limits;
}

function share(value: number, [min, max]: Limits): number {
  // Halving keeps the widest spans finite.
  return Number.isFinite(max - min)
    ? (value - min) / (max - min)
    : (value / 2 - min / 2) / (max / 2 - min / 2);
}

export function pixelX(frame: Frame, x: number): number {
  return frame.left + share(x, frame.xlim) * frame.width;
}

export function pixelY(frame: Frame, y: number): number {
  return frame.top + (1 - share(y, frame.ylim)) * frame.height;
}

/** Calls `visit` for the first point in each pixel of the frame, so the output is bounded by its area. */
export function eachVisiblePoint(
  frame: Frame,
  lists: ArrayLike<number>[],
  stride: number,
  visit: (x: number, y: number) => void,
): void {
  const columns = Math.ceil(frame.width) + 1;
  const rows = Math.ceil(frame.height) + 1;
  const taken = new Uint8Array(columns * rows);
  for (const points of lists) {
    for (let i = 0; i + 1 < points.length; i += stride) {
      const x = pixelX(frame, points[i]);
      const y = pixelY(frame, points[i + 1]);
      const column = Math.round(x - frame.left);
      const row = Math.round(y - frame.top);
      if (!(column >= 0 && column < columns && row >= 0 && row < rows) || taken[row * columns + column])
        continue;
      taken[row * columns + column] = 1;
      visit(x, y);
    }
  }
}

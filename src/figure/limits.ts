import { nice } from 'd3-array';
import { kindOf } from './marks/kindOf.js';
import type { Axes, Limits, Mark } from './model.js';

/** Automatic limits are rounded outward to the step of about this many ticks. */
const ROUNDING_TICKS = 8;
/** Data that vary by less than this share of their size are constant but for rounding. */
const CONSTANT = 1e-14;

function extent(marks: Mark[], axis: 0 | 1): Limits {
  let [min, max] = [Infinity, -Infinity];
  for (const mark of marks) {
    const { lists, stride } = kindOf(mark).points(mark);
    for (const points of lists) {
      for (let i = 0; i + 1 < points.length; i += stride) {
        if (!Number.isFinite(points[i]) || !Number.isFinite(points[i + 1])) continue;
        min = Math.min(min, points[i + axis]);
        max = Math.max(max, points[i + axis]);
      }
    }
  }
  return [min, max];
}

function automaticLimits(marks: Mark[], axis: 0 | 1): Limits {
  const [min, max] = extent(marks, axis);
  if (min > max) return [0, 1];
  if (max - min <= CONSTANT * Math.abs(min)) {
    const margin = Math.max(1, Math.abs(min) / 10);
    return [Math.max(min - margin, -Number.MAX_VALUE), Math.min(max + margin, Number.MAX_VALUE)];
  }
  if (marks.some((mark) => mark.kind === 'contour' && mark.domain)) return [min, max];
  const [low, high] = nice(min, max, ROUNDING_TICKS);
  return Number.isFinite(high - low) ? [Math.min(low, min), Math.max(high, max)] : [min, max];
}

export function limitsOf({ marks, xlim, ylim }: Axes): { xlim: Limits; ylim: Limits } {
  return { xlim: xlim ?? automaticLimits(marks, 0), ylim: ylim ?? automaticLimits(marks, 1) };
}

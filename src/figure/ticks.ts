import { ticks, tickStep } from 'd3-array';
import type { Limits, Tick } from './model.js';
import { formatNumber, roundTo } from './numbers.js';

/** The distance between ticks to aim for, in pixels. */
const SPACING = 55;
const MOST_TICKS = 12;
/** Ticks closer than this share of their value have no exact short decimals. */
const FINEST_STEP = 1e-15;

function roundTicks([min, max]: Limits, count: number): Tick[] {
  const step = tickStep(min, max, count);
  const magnitude = Math.max(Math.abs(min), Math.abs(max));
  if (!Number.isFinite(step) || step <= magnitude * FINEST_STEP) return [];
  const digits = Math.max(1, Math.ceil(Math.log10(magnitude / step)) + 1);
  return ticks(min, max, count).map((tick) => {
    const value = roundTo(tick, digits);
    return { value, label: formatNumber(value, magnitude) };
  });
}

/** Round values along an axis of `length` pixels, as many as fit when each label needs `room(label)`. */
export function chooseTicks(limits: Limits, length: number, room: (label: string) => number): Tick[] {
  const span = limits[1] - limits[0];
  let chosen: Tick[] = limits.map((value) => ({ value, label: formatNumber(value) }));
  for (let count = Math.min(MOST_TICKS, Math.max(3, Math.round(length / SPACING))); count >= 1; count--) {
    const candidate = roundTicks(limits, count);
    if (candidate.length === 0) break;
    chosen = candidate;
    if (chosen.length === 1) break;
    const gap = ((chosen[1].value - chosen[0].value) / span) * length;
    if (chosen.every(({ label }) => room(label) <= gap)) return chosen;
  }
  return chosen.every(({ label }) => room(label) <= length) ? chosen : chosen.slice(0, 1);
}

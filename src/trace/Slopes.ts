import { distance } from '../core/vectors.js';

/** In steps: the least length of a stretch. */
const STRETCH = 1 / 2;
/** Stretches looked at on each side. Branches that cross at 10° take this long to part by a few steps. */
const WINDOW = 40;
/** Stretches on each side that count as the same place. */
const NEAR = 2;
/** The slope grows with the distance from a crossing, so within the window by far more than this. */
const DEEP = Math.log(2.5);
/** Where the step resolves F, the slope changes by less than this factor at one place, */
const ABRUPT = Math.log(2);
/** and the curve turns by less than this: a circle with a radius under two steps. */
const SHARP = Math.cos(Math.PI / 4);

/** In steps: how far the disorder around a critical point may reach. */
export const CRITICAL_REACH = WINDOW * STRETCH;
/** Bounds the work on an endless curve that is critical all along. */
const MOST_PLACES = 200;

/** A short piece of the curve, with the range of the slope's logarithm on it. */
interface Stretch {
  point: Float64Array;
  least: number;
  most: number;
  judged: boolean;
}

/**
 * Finds the critical points that one end of a curve passes. The slope is the volume spanned by the gradients of
 * the interpolant, which vanishes where branches cross. Only its ratios count, so the units of F do not.
 */
export class Slopes {
  /** The first and the last two windows. What lay between them has been judged. */
  private readonly stretches: Stretch[] = [];
  private readonly found: Stretch[] = [];
  private covered = Infinity;

  constructor(private readonly step: number) {}

  /** A segment of the given length that ends at `point`. */
  add(point: Float64Array, length: number, logSlope: number): void {
    const { stretches } = this;
    if (this.covered >= STRETCH * this.step) {
      const middle = stretches.length - 1 - WINDOW;
      if (middle >= WINDOW) this.judge(stretches, middle);
      if (stretches.length > 4 * WINDOW) stretches.splice(2 * WINDOW, 1);
      stretches.push({ point: point.slice(), least: logSlope, most: logSlope, judged: false });
      this.covered = 0;
    }
    const last = stretches[stretches.length - 1];
    last.least = Math.min(last.least, logSlope);
    last.most = Math.max(last.most, logSlope);
    this.covered += length;
  }

  /** One point for each critical place on the whole curve, of which `back` saw the part behind the start. */
  criticalPoints(back: Slopes, closed: boolean): Float64Array[] {
    const whole = [...back.stretches].reverse().concat(this.stretches);
    const line = closed ? [...whole, ...whole, ...whole] : whole;
    whole.forEach(({ judged }, i) => {
      if (!judged) this.judge(line, closed ? whole.length + i : i);
    });
    const places: Stretch[] = [];
    // The deepest stretch speaks for its surroundings.
    for (const stretch of [...back.found, ...this.found].sort((a, b) => a.least - b.least)) {
      if (!places.some((other) => this.isSamePlace(other, stretch))) places.push(stretch);
    }
    return places.map(({ point }) => point);
  }

  private judge(line: Stretch[], i: number): void {
    const { least } = line[i];
    line[i].judged = true;
    if (!isUnresolved(line, i)) return;
    const sides = [line.slice(Math.max(0, i - WINDOW), i), line.slice(i + 1, i + 1 + WINDOW)];
    // A side that the curve's end cuts short has no room to rise.
    const long = sides.filter((side) => side.length > 3 * NEAR);
    if (long.length === 0 || !long.every((side) => side.some((other) => other.least > least + DEEP))) return;
    const last = this.found.at(-1);
    if (last && this.isSamePlace(last, line[i])) {
      if (least < last.least) this.found[this.found.length - 1] = line[i];
    } else if (this.found.length < MOST_PLACES) this.found.push(line[i]);
  }

  private isSamePlace(a: Stretch, b: Stretch): boolean {
    return distance(a.point, b.point) <= CRITICAL_REACH * this.step;
  }
}

/** Whether the slope or the direction changes abruptly at stretch i. */
function isUnresolved(line: Stretch[], i: number): boolean {
  const [first, last] = [Math.max(0, i - NEAR), Math.min(line.length - 1, i + NEAR)];
  const { point, least } = line[i];
  for (let j = first; j <= last; j++) if (line[j].most > least + ABRUPT) return true;
  let [across, before, after] = [0, 0, 0];
  for (let k = 0; k < point.length; k++) {
    const [a, b] = [point[k] - line[first].point[k], line[last].point[k] - point[k]];
    across += a * b;
    before += a * a;
    after += b * b;
  }
  return across < SHARP * Math.sqrt(before) * Math.sqrt(after);
}

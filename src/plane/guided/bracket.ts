import { between, distance, type Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import type { Sample } from './Domain.js';
import { linearShare } from './Edge.js';
import { type Settings, SMALL_SHARE } from './settings.js';

/** Two samples that hold a sign change so tightly that it counts as located. */
export interface Pair {
  ends: [Sample, Sample];
  kind: 'zero' | 'jump';
}

/** What a line search adds to the mesh. Its other samples would only crowd it. */
export interface Finding {
  samples: Sample[];
  pair?: Pair;
  /** The height of a jump so small and flat that it is rounding of f. */
  stair?: number;
}

/** f is continuous if its rise falls to this share over a bracket this many times narrower; x^(1/4) does. */
const CONTINUITY = { rise: 0.75, narrower: 4 };
/** A rise that persists in a bracket this much narrower than was needed is a jump… */
const JUMP_DEPTH = 1024;

/** …unless each step still brings f this much nearer to the level, as a logarithm does. */
const GAINING = 0.99;

/** What a line search aims at. */
export interface Aim {
  level: number;
  /** The widest pair that will do. */
  width: number;
  /** A rise across the pair that needs no test for a jump, as the slope nearby explains it. */
  plainRise?: number;
}

/** Closes a sign change by the method of Chandrupatla (1997), and tells a zero from a jump. */
export function* tighten(
  a: Sample,
  b: Sample,
  { level, width, plainRise = 0 }: Aim,
  settings: Settings,
): Task<Finding> {
  const history: { width: number; rise: number }[] = [];
  let t = settings.keepJumps ? 0.5 : linearShare(a, b, level);
  let isGaining = false;
  for (;;) {
    const now = { width: distance(a, b), rise: Math.abs(a.value - b.value) };
    const finding = (kind: Pair['kind']): Finding => ({ samples: [], pair: { ends: [a, b], kind } });
    if (now.width <= width) {
      const wider = history.findLast((old) => old.width >= CONTINUITY.narrower * now.width * 0.99);
      const isContinuous = now.rise < Math.max(plainRise, CONTINUITY.rise * (wider?.rise ?? 0));
      if (settings.keepJumps || isContinuous || a.value === level || b.value === level)
        return finding('zero');
      if (wider && now.width <= width / JUMP_DEPTH && !isGaining) {
        const isStair = now.rise === wider.rise && now.rise < SMALL_SHARE * settings.spread;
        return isStair ? { ...finding('zero'), stair: now.rise } : finding('jump');
      }
      t = 0.5;
    } else {
      // Stepping a little past a good estimate closes the bracket from the other side.
      const margin = (0.45 * width) / now.width;
      t = Math.min(1 - margin, Math.max(margin, t));
    }
    history.push(now);

    const point = between(a, b, t);
    if (distance(point, a) === 0 || distance(point, b) === 0) return finding('zero');
    const [sample] = yield* settings.domain.evaluate([point]);
    if (!sample) return { samples: [a, b] };
    if (Number.isNaN(sample.value)) return { samples: [a, b, sample] };
    const keepsB = sample.value >= level === a.value >= level;
    const dropped = keepsB ? a : b;
    [a, b] = [sample, keepsB ? b : a];
    isGaining = Math.abs(a.value - level) < GAINING * Math.abs(dropped.value - level);
    t = nextShare(a, b, dropped, level);
  }
}

/** Inverse quadratic interpolation where the three values allow it, else bisection; as a share from a to b. */
function nextShare(a: Sample, b: Sample, c: Sample, level: number): number {
  const [fa, fb, fc] = [a.value - level, b.value - level, c.value - level];
  const xi = distance(a, b) / distance(c, b);
  const phi = (fa - fb) / (fc - fb);
  if (!(phi * phi < xi && (1 - phi) ** 2 < 1 - xi)) return 0.5;
  return (fa / (fb - fa)) * (fc / (fb - fc)) + (1 - 1 / xi) * (fa / (fc - fa)) * (fb / (fc - fb));
}

/** A search across the curve from `start`. `toHigh` and `toLow` are its first steps, by the sign found there. */
export interface Ray {
  start: Point;
  toHigh: Point;
  toLow: Point;
  /** How far to go. */
  range: number;
}

/** Walks along a ray in growing steps until the sign changes, and tightens that change. */
export function* seek({ start, toHigh, toLow, range }: Ray, aim: Aim, settings: Settings): Task<Finding> {
  const { level, width } = aim;
  const { domain } = settings;
  const samples = yield* domain.evaluate([start]);
  if (samples.length === 0 || Number.isNaN(samples[0].value)) return { samples };
  const isHigh = samples[0].value >= level;
  const step = isHigh ? toLow : toHigh;
  let last = samples[0];
  for (let factor = 1; distance(last, start) < range; factor *= 2) {
    const point = domain.clamp({ x: start.x + factor * step.x, y: start.y + factor * step.y });
    if (distance(point, last) < width / 2) break;
    const [sample] = yield* domain.evaluate([point]);
    if (!sample) break;
    if (Number.isNaN(sample.value)) return { samples: [...samples, last, sample] };
    if (sample.value >= level !== isHigh) {
      const finding = yield* tighten(last, sample, aim, settings);
      // A start well away from the pair keeps the inside of a thin wedge connected in the mesh.
      const isApart = distance(start, finding.pair?.ends[0] ?? sample) > range / 8;
      return { ...finding, samples: [...(isApart ? samples : []), ...finding.samples] };
    }
    last = sample;
  }
  return { samples: [...samples, last] };
}

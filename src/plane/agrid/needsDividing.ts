import type { Task } from '../../sample/tasks.js';
import { rankOf } from './Edge.js';
import { dipProbe, lengthIn, type Probe, segmentProbe, zeroProbe } from './probes.js';
import type { Settings } from './settings.js';
import type { Triangle } from './Triangle.js';

/** In tol. Any segment in a triangle this small is close enough, even across a jump, where no probe passes. */
const SMALL = 0.7;

/** A triangle's own tests, which depend on no other triangle. */
export function* needsDividing(triangle: Triangle, settings: Settings): Task<boolean> {
  const { tol, maxDepth, doubts } = settings;
  const isSmall = tol !== undefined && triangle.sides.every(({ a, b }) => lengthIn(tol, a, b) <= SMALL);
  if (triangle.depth < maxDepth) return !(yield* passes(triangle, isSmall, settings));
  if (tol && !isSmall && !(yield* passes(triangle, false, { ...settings, page: undefined }))) {
    doubts.add('inaccurate', triangle.middle);
  }
  return false;
}

function* passes(triangle: Triangle, isSmall: boolean, given: Settings): Task<boolean> {
  const { corners, sides } = triangle;
  const { levels } = given;
  // A curve may hide anywhere between a hole and the nearest value.
  if (triangle.hasHole) return isSmall || corners.every(({ value }) => Number.isNaN(value));
  const crossed = triangle.crossedLevels(levels);
  const waived = isSmall ? { ...given, tol: undefined } : given;
  const testsZeros = !isSmall || given.page !== undefined;
  // Dips in small triangles are followed only beside a curve, where they may be the tip of a wedge.
  const forDips = crossed.length > 0 ? given : waived;
  const onEdges = sides.flatMap((side) => {
    const [low, high] = [side.a, side.b].map(({ value }) => rankOf(value, levels)).sort((p, q) => p - q);
    // To reach any other level, f must pass the nearest on that side.
    const nearest = [levels[low - 1], levels[high]].filter((level) => level !== undefined);
    return [
      ...(testsZeros ? levels.slice(low, high) : []).map((level) => zeroProbe(side, level, waived)),
      ...nearest.map((level) => dipProbe(side, level, forDips)),
    ];
  });
  const inside = testsZeros ? crossed.map((level) => segmentProbe(triangle, level, waived)) : [];
  return yield* allPass(onEdges, inside);
}

/** Each round is evaluated only if the last has passed; `later` joins the second. */
function* allPass(probes: Probe[], later: Probe[]): Task<boolean> {
  if (probes.length === 0) return true;
  const values = yield probes.map(({ point }) => point);
  const verdicts = probes.map((probe, k) => probe.passes(values[k]!));
  if (verdicts.includes(false)) return false;
  return yield* allPass([...verdicts.filter((verdict) => typeof verdict === 'object'), ...later], []);
}

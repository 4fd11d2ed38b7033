import { joinSegments } from '../../../core/joinSegments.js';
import { between, distance, distanceToSegment, type Point } from '../../../core/point.js';
import { type Task, together } from '../../../sample/tasks.js';
import type { Line } from '../draw.js';
import type { Settings } from '../settings.js';
import { narrowBetween } from './narrow.js';

/** A curve may meet the rim at a tangent, with a sliver between. It is sought down to this share of tol. */
const THINNEST = 1e-5;
/** The longest step: in cells at first, then as a share of the way gone, and in cells at most. A narrower hole is stepped over. */
const LONGEST_STEP = { first: 1 / 40, share: 1 / 2, most: 1 / 3 };
/** The shortest, as a share of tol. */
const SHORTEST_STEP = 1 / 4;
/** A curve may run beside a rim for the whole length of the rectangle, but no farther. */
const MAX_STEPS = 4000;

/**
 * The mesh ends a facet short of a hole. This continues each curve from there to the rim, step by step,
 * and joins it to another curve if it gets to that one's start.
 */
export function* extendToRims(lines: Line[], level: number, settings: Settings): Task<Line[]> {
  const starts = new Map(lines.filter((line) => line.startsAtHole).map((line) => [line.points[0], line]));
  const ends = lines.filter((line) => line.endsAtHole);
  // Where several curves end at one point, as at 0/0, a march must not go on along another of them.
  const tips = lines.flatMap(({ points }) => [points[0], points[points.length - 1]]);
  const others = (points: Point[]): Point[] => tips.filter((tip) => tip !== points[points.length - 1]);
  const met = yield* together(
    ends.map(({ points }) => march(points, level, settings, [...starts.keys(), ...others(points)])),
  );

  const next = new Map<Line, Line>();
  met.forEach((start, i) => {
    if (start && starts.has(start)) next.set(ends[i], starts.get(start)!);
    if (start) starts.delete(start);
  });
  const loose = [...starts.values()];
  for (const { points } of loose) points.reverse();
  yield* together(loose.map(({ points }) => march(points, level, settings, others(points))));
  for (const { points } of loose) points.reverse();

  const joined = joinSegments(next);
  const used = new Set(joined.flat());
  const merged = joined.map((parts) => {
    const isClosed = parts[0] === parts.at(-1);
    const points = (isClosed ? parts.slice(1) : parts).flatMap((part) => part.points);
    return { points: isClosed ? [...points, points[0]] : points, startsAtHole: false, endsAtHole: false };
  });
  return [...lines.filter((line) => !used.has(line)), ...merged];
}

/** Adds points to the end of a polyline until the curve ends. Returns the goal that it reached, if any. */
function* march(points: Point[], level: number, settings: Settings, goals: Point[]): Task<Point | undefined> {
  const { domain, doubts, tol } = settings;
  const start = points[points.length - 1];
  let step = tol;
  for (let count = 0; count < MAX_STEPS && !domain.isSpent; count++) {
    const end = points[points.length - 1];
    const behind = points.findLast((point) => distance(point, end) >= Math.min(step, tol) / 2) ?? points[0];
    if (distance(behind, end) === 0 || domain.distanceToBorder(end) === 0) return undefined;
    const ahead = between(behind, end, 1 + step / distance(behind, end));
    const goal = goals.find(
      (point) => distance(point, ahead) < step && distanceToSegment(point, end, between(end, ahead, 2)) < tol,
    );
    if (goal) return goal;

    // A curve this near to the extended chord strays from the new chord by much less than tol.
    const share = Math.min(1, tol / step);
    const [dx, dy] = [share * (end.y - ahead.y), share * (ahead.x - end.x)];
    const found = yield* across(
      [-1, 1].map((side) => domain.clamp({ x: ahead.x + side * dx, y: ahead.y + side * dy })),
      level,
      settings,
    );
    if (typeof found === 'object') {
      points.push(found);
      const far = Math.min(LONGEST_STEP.share * distance(start, found), LONGEST_STEP.most);
      step = Math.min(1.5 * step, Math.max(tol, LONGEST_STEP.first, far));
    } else if ((step /= 3) < SHORTEST_STEP * tol) {
      if (found === 'hole') return undefined;
      break;
    }
  }
  if (!domain.isSpent) doubts.add('hole', domain.toWorld(points[points.length - 1]));
  return undefined;
}

/** The curve's point between two others, either of which may lie in the hole. */
function* across(ends: Point[], level: number, settings: Settings): Task<Point | 'hole' | 'missed'> {
  const { domain, tol } = settings;
  let [a, b] = yield* domain.evaluate(ends);
  if (!b) return 'missed';
  if (Number.isNaN(a.value)) [a, b] = [b, a];
  while (Number.isNaN(b.value)) {
    if (Number.isNaN(a.value) || distance(a, b) < Math.max(THINNEST * tol, 1e-13)) return 'hole';
    const [middle] = yield* domain.evaluate([between(a, b, 0.5)]);
    if (!middle) return 'missed';
    if (!Number.isNaN(middle.value) && middle.value >= level === a.value >= level) a = middle;
    else b = middle;
  }
  if (a.value >= level === b.value >= level) return 'missed';
  const { pairs } = yield* narrowBetween(a, b, { level, width: tol / 16, plainRise: Infinity }, settings);
  return pairs ? between(...pairs[0].ends, 0.5) : 'hole';
}

import { farthestFrom } from '../../core/distance.js';
import { curvesThrough } from '../../core/joinSegments.js';
import { between, distance, distanceToSegment, type Point } from '../../core/point.js';
import type { Curve } from '../../core/types.js';
import { MAX_DRAWN_POINTS } from '../limits.js';
import { type Span, spansOf } from './bracket/Span.js';
import { newtonStep } from './mesh/doubts.js';
import { blend } from './mesh/blend.js';
import type { Chain, Crossing } from './mesh/chains.js';
import type { Site } from './mesh/Site.js';
import { CRUMB_SHARE, type Settings } from './settings.js';

/** The share of the tolerance that chords of the model's curve may use up. */
const CHORD_SHARE = 0.15;
/** Chords also stay this flat, so that a small loop keeps its shape and its length. */
const FLATNESS = 0.01;
/** Halving a chord this often meets the finest tolerance. */
const MAX_DEPTH = 20;
/** In starting cells: a millionth of the side. Curves in doubt gain nothing from finer chords. */
const DRAFT_TOL = 1e-5;

/** A curve in working coordinates. An end at a hole still lacks the last stretch to its rim. */
export interface Line {
  points: Point[];
  startsAtHole: boolean;
  endsAtHole: boolean;
}

/** The polylines of the chains, by level. `isDraft` draws the crossings that nothing has located too. */
export function draw(chains: Chain[], settings: Settings, isDraft: boolean): Map<number, Line[]> {
  const { domain, doubts, tol } = settings;
  const drawTo = (chordTol: number): Map<number, Line[]> => linesOf(chains, settings, isDraft, chordTol);
  const coarse = drawTo(Math.max(tol, DRAFT_TOL));
  if (isDraft || tol >= DRAFT_TOL) return coarse;
  // A chord strays from its arc by the square of its length.
  const lines = [...coarse.values()].flat();
  const count = lines.reduce((sum, { points }) => sum + points.length, 0);
  const finest = DRAFT_TOL * (count / MAX_DRAWN_POINTS) ** 2;
  if (finest <= tol) return drawTo(tol);
  doubts.add('budget', domain.toWorld(lines[0].points[0]));
  return coarse;
}

function linesOf(
  chains: Chain[],
  settings: Settings,
  isDraft: boolean,
  chordTol: number,
): Map<number, Line[]> {
  const { domain, tol } = settings;
  const forChords = { ...settings, tol: chordTol };
  const byLevel = new Map(settings.levels.map((level): [number, Line[]] => [level, []]));
  for (const chain of chains) {
    const { level, crossings } = chain;
    // Where f equals the level along the border, the model's rounding alone makes slivers there.
    const hugsBorder = crossings.every((crossing) => domain.distanceToBorder(crossing) < tol);
    if (hugsBorder && !crossings.some(({ isConfirmed }) => isConfirmed)) continue;
    const isHoleEnd = (end: Point): boolean =>
      crossings[0] !== crossings.at(-1) &&
      (end === crossings[0] || end === crossings.at(-1)) &&
      domain.distanceToBorder(end) > 0;
    const spans = new Map(isDraft ? [] : spansOf(chain, tol).map((span) => [span.from, span]));
    for (const run of runsWithoutJumps(crossings)) {
      const kept = isDraft ? run : located(run);
      const points: Point[] = [kept[0]];
      kept.slice(1).forEach((to, i) => {
        const { isModelled, facet } = kept[i];
        const span = spans.get(kept[i]);
        if (isModelled) followModel(points, to, facet!.corners, level, forChords, 0);
        else if (span?.to === to) followArc(points, span, forChords);
        points.push(to);
      });
      byLevel
        .get(level)!
        .push({ points, startsAtHole: isHoleEnd(run[0]), endsAtHole: isHoleEnd(run[run.length - 1]) });
    }
  }
  return byLevel;
}

/** The curves in the user's coordinates. */
export function toCurves(lines: Line[], level: number, { domain, tol }: Settings): Curve[] {
  const kept = withoutCrumbs(
    lines.map(({ points }) => points),
    tol,
  );
  return curvesThrough(
    level,
    kept.map((points) => points.map((point) => domain.toWorld(point))),
  );
}

/** Drops the crossings that nothing has located, but for the ends of an open curve. */
function located(run: Crossing[]): Crossing[] {
  const isClosed = run[0] === run.at(-1);
  const kept = run.filter(
    ({ kind }, i) => kind !== 'loose' || (!isClosed && (i === 0 || i === run.length - 1)),
  );
  if (kept.length === 0) return run;
  return isClosed && run[0].kind === 'loose' ? [...kept, kept[0]] : kept;
}

/** Cuts out each jump, with the unlocated crossings that lead to it. */
function runsWithoutJumps(crossings: Crossing[]): Crossing[][] {
  const cut = crossings.findIndex(({ kind }) => kind === 'jump');
  if (cut < 0) return [crossings];
  const isClosed = crossings[0] === crossings.at(-1);
  const runs: Crossing[][] = [[]];
  for (const crossing of isClosed ? [...crossings.slice(cut), ...crossings.slice(1, cut)] : crossings) {
    if (crossing.kind === 'jump') runs.push([]);
    else if (crossing.kind !== 'loose') runs[runs.length - 1].push(crossing);
  }
  return runs.filter((run) => run.length > 1);
}

/** Adds the points of a span's arc, between its ends. */
function followArc(line: Point[], span: Span, { domain, tol }: Settings): void {
  const turn = Math.abs(span.curvature * span.length);
  const parts = Math.ceil(
    Math.max(Math.sqrt((turn * span.length) / (8 * CHORD_SHARE * tol)), turn / (8 * FLATNESS)),
  );
  for (let k = 1; k < parts; k++) line.push(domain.clamp(span.at(k / parts).point));
}

/** Adds the points of the model's curve between the end of `line` and `to`. */
function followModel(
  line: Point[],
  to: Point,
  sites: Site[],
  level: number,
  settings: Settings,
  depth: number,
): void {
  const from = line[line.length - 1];
  const length = distance(from, to);
  if (depth === MAX_DEPTH || length < CHORD_SHARE * settings.tol) return;
  const start = blend(sites, between(from, to, 0.5));
  const moved = newtonStep(start, level);
  if (!(distance(moved, start) < length / 2)) return;
  const allowed = Math.min(CHORD_SHARE * settings.tol, FLATNESS * length);
  const isFlat = distance(moved, start) <= allowed;
  const middle = settings.domain.clamp(isFlat ? moved : newtonStep(blend(sites, moved), level));
  if (!(distance(middle, start) < length / 2)) return;
  // An S-shaped piece passes through its chord's middle, but its tangent there is askew.
  const skew =
    Math.abs(start.gx * (to.x - from.x) + start.gy * (to.y - from.y)) / Math.hypot(start.gx, start.gy);
  if (
    distanceToSegment(middle, from, to) <= allowed &&
    skew / 5 <= Math.max(allowed, CHORD_SHARE * settings.tol)
  )
    return;
  followModel(line, middle, sites, level, settings, depth + 1);
  line.push(middle);
  followModel(line, to, sites, level, settings, depth + 1);
}

/** Drops the bits, smaller than tol, that a thin tip leaves within tol of a larger curve or of another bit. */
function withoutCrumbs(lines: Point[][], tol: number): Point[][] {
  const isSmall = (line: Point[]): boolean => line.every((point) => distance(point, line[0]) < tol);
  if (!lines.some(isSmall)) return lines;
  const farthest = farthestFrom(
    curvesThrough(
      0,
      lines.filter((line) => !isSmall(line)),
    ),
    [1, 1],
  );
  const kept: Point[] = [];
  return lines.filter((line) => {
    if (!isSmall(line)) return true;
    const near = CRUMB_SHARE * tol;
    if (farthest(curvesThrough(0, [line])).distance <= near) return false;
    if (kept.some((other) => line.every((point) => distance(point, other) <= near))) return false;
    kept.push(line[0]);
    return true;
  });
}

import type { Cell } from './Cell.js';
import { addMiddle } from './intercept.js';
import { type Sketch, T, X, Y } from './Sketch.js';

/** One arc in the sketch: its knots run from `first`, and its ends are the nodes `from` and `to`. */
export interface Arc {
  cell: Cell;
  level: number;
  height: number;
  first: number;
  from: number;
  to: number;
}

interface Chord {
  arc: Arc;
  a: number;
  b: number;
  /** Its extent in s. */
  low: number;
  high: number;
}

/** Each round at least halves the chords that cross, or gives them ends side by side. */
const MAX_ROUNDS = 64;
/** Offsets below this share of the triangle are rounding. */
const HAIR = 16 * Number.EPSILON;
/** A new knot keeps this share of the chord away from its ends. */
const CLEAR = 1e-6;

/** 1 if the knot lies left of the chord, -1 if right, and 0 if on its line. */
function sideOf(k: Float64Array, { a, b }: Chord, knot: number): number {
  const ds = k[b] - k[a];
  const dt = k[b + T] - k[a + T];
  const area = ds * (k[knot + T] - k[a + T]) - dt * (k[knot] - k[a]);
  return Math.abs(area) > HAIR * (Math.abs(ds) + Math.abs(dt)) ? Math.sign(area) : 0;
}

function wrongSideOf(chord: Chord, other: Chord): number {
  return other.arc.level > chord.arc.level ? -1 : 1;
}

/** Whether two chords cross, or one leaves the other for its wrong side. */
function cross(k: Float64Array, p: Chord, q: Chord): boolean {
  const [qa, qb] = [sideOf(k, p, q.a), sideOf(k, p, q.b)];
  if (qa === qb) return false;
  const [pa, pb] = [sideOf(k, q, p.a), sideOf(k, q, p.b)];
  if (pa * pb < 0) return qa * qb < 0 || qa + qb === wrongSideOf(p, q);
  return qa * qb < 0 && pa + pb === wrongSideOf(q, p);
}

function crossingPairs({ knots: k, next }: Sketch, arcs: Arc[]): [Chord, Chord][] {
  const chords: Chord[] = [];
  for (const arc of arcs) {
    for (let a = arc.first, b = next[a]; b >= 0; a = b, b = next[a]) {
      chords.push({ arc, a, b, low: Math.min(k[a], k[b]), high: Math.max(k[a], k[b]) });
    }
  }
  chords.sort((p, q) => p.low - q.low);
  const pairs: [Chord, Chord][] = [];
  chords.forEach((p, i) => {
    for (let j = i + 1; j < chords.length && chords[j].low <= p.high; j++) {
      const q = chords[j];
      if (p.arc.level !== q.arc.level && cross(k, p, q)) pairs.push([p, q]);
    }
  });
  return pairs;
}

/** Gives `chord` a knot beside the end of `other` that lies on its wrong side. Says whether it could. */
function bendRound(sketch: Sketch, chord: Chord, other: Chord): boolean {
  const { a, b, arc } = chord;
  const k = sketch.knots;
  const stray = sideOf(k, chord, other.a) === wrongSideOf(chord, other) ? other.a : other.b;
  const dx = k[b + X] - k[a + X];
  const dy = k[b + Y] - k[a + Y];
  const share = ((k[stray + X] - k[a + X]) * dx + (k[stray + Y] - k[a + Y]) * dy) / (dx * dx + dy * dy);
  sketch.cell = arc.cell;
  sketch.height = arc.height;
  return share > CLEAR && share < 1 - CLEAR && sketch.intercept(a, b, share, -dy, dx) >= 0;
}

function halve(sketch: Sketch, { arc, a, b }: Chord): boolean {
  sketch.cell = arc.cell;
  sketch.height = arc.height;
  return addMiddle(sketch, a, b) >= 0;
}

/** Parts the arcs of two levels, and says whether that took new knots. */
function part(sketch: Sketch, arcs: Arc[]): boolean {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let changed = false;
    for (const [p, q] of crossingPairs(sketch, arcs)) {
      if (sketch.next[p.a] !== p.b || sketch.next[q.a] !== q.b) continue;
      if (bendRound(sketch, p, q) || bendRound(sketch, q, p)) changed = true;
      else if ([halve(sketch, p), halve(sketch, q)].includes(true)) changed = true;
    }
    if (!changed) return round > 0;
  }
  return true;
}

/**
 * Level curves do not cross, but the chords of two that are nearer than tol can. This adds points of the curves
 * until none do: a few for each crossing, however near the levels are. `arcs` come by rising level.
 */
export function uncross(sketch: Sketch, arcs: Arc[]): void {
  const levels: Arc[][] = [];
  arcs.forEach((arc, i) =>
    arc.level === arcs[i - 1]?.level ? levels.at(-1)!.push(arc) : levels.push([arc]),
  );
  // It is enough to part neighbours. A new knot can upset the next pair on either side, so sweeps go up and down.
  const count = levels.length - 1;
  const isDue = levels.slice(1).map(() => true);
  for (let sweep = 0; sweep < MAX_ROUNDS && isDue.includes(true); sweep++) {
    for (let step = 0; step < count; step++) {
      const k = sweep % 2 === 0 ? step : count - 1 - step;
      if (!isDue[k]) continue;
      isDue[k] = false;
      if (!part(sketch, [...levels[k], ...levels[k + 1]])) continue;
      if (k > 0) isDue[k - 1] = true;
      if (k + 1 < count) isDue[k + 1] = true;
    }
  }
}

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
const HAIR = 4 * Number.EPSILON;
/** A new knot keeps this share of the chord away from its ends. */
const CLEAR = 1e-6;

/** 1 if the knot lies left of the chord, -1 if right, and 0 if on its line. */
function sideOf(k: Float64Array, { a, b }: Chord, knot: number): number {
  const ds = k[b] - k[a];
  const dt = k[b + T] - k[a + T];
  const area = ds * (k[knot + T] - k[a + T]) - dt * (k[knot] - k[a]);
  return Math.abs(area) > HAIR * (Math.abs(ds) + Math.abs(dt)) ? Math.sign(area) : 0;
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
      if (p.arc.level === q.arc.level || sideOf(k, p, q.a) * sideOf(k, p, q.b) >= 0) continue;
      if (sideOf(k, q, p.a) * sideOf(k, q, p.b) < 0) pairs.push([p, q]);
    }
  });
  return pairs;
}

/** Gives `chord` a knot beside the end of `other` that lies on its wrong side. Says whether it could. */
function bendRound(sketch: Sketch, chord: Chord, other: Chord): boolean {
  const { a, b, arc } = chord;
  const k = sketch.knots;
  const wrongSide = other.arc.level > arc.level ? -1 : 1;
  const stray = sideOf(k, chord, other.a) === wrongSide ? other.a : other.b;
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

/**
 * Level curves do not cross, but the chords of two that are nearer than tol can. This adds points of the curves
 * until none do: a few for each crossing, however near the levels are.
 */
export function uncross(sketch: Sketch, arcs: Arc[]): void {
  for (let round = 0, changed = true; changed && round < MAX_ROUNDS + arcs.length; round++) {
    changed = false;
    for (const [p, q] of crossingPairs(sketch, arcs)) {
      if (sketch.next[p.a] !== p.b || sketch.next[q.a] !== q.b) continue;
      if (bendRound(sketch, p, q) || bendRound(sketch, q, p)) changed = true;
      else if ([halve(sketch, p), halve(sketch, q)].includes(true)) changed = true;
    }
  }
}

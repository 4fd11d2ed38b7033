import { between, distance, distanceToSegment, type Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import { lengthOf } from './assess.js';
import { type Finding, type Ray, seek, tighten } from './bracket.js';
import type { Chain, Crossing } from './chains.js';
import type { Settings } from './settings.js';

/** The share of the tolerance by which a curve may stray from a chord between located crossings. */
const CHORD_SHARE = 0.5;
/** The tip of a wedge is followed until the wedge is this share of the tolerance wide. */
const NARROWEST = 1 / 256;
/** A pair is at most this share of the tolerance wide, and this share of its chord, so that angles mean something. */
const PAIR_WIDTH = { tol: 0.3, chord: 1 / 32 };
/** Tries at one chord, after which it is reported. */
const MAX_TRIES = 4;

/** Tries within tol of one place, so that a chord can't creep on for ever by tiny moves. */
const MAX_TRIES_NEARBY = 64;

/** The part of a chain between two located crossings. */
interface Span {
  from: Crossing;
  to: Crossing;
  loose: Crossing[];
  /** Located crossings before and after, which show how the curve turns. */
  before?: Point;
  after?: Point;
}

/**
 * Bracketing, for where the model is of no use. It needs only signs: it pins the curve between pairs of
 * samples, and adds pairs until the turns of the polyline through them leave no room for more than tol.
 */
export class Spans {
  /** Where the last call gave up. */
  unsettled: Point[] = [];
  private readonly tries = new Map<string, number>();

  constructor(private readonly settings: Settings) {}

  /** The line searches that these chains need next. */
  tasksFor(chains: Chain[]): Task<Finding>[] {
    this.unsettled = [];
    return chains.flatMap(({ level, crossings }) => {
      const isClosed = crossings[0] === crossings.at(-1);
      const ring = isClosed ? crossings.slice(1) : crossings;
      const located = ring.flatMap(({ kind }, i) => (kind === 'loose' ? [] : i));
      const needed = isClosed
        ? located.length < 3
          ? [0, 1, 2].map((k) => ring[Math.floor((k * ring.length) / 3)])
          : []
        : [ring[0], ring[ring.length - 1]];
      const first = needed.filter(({ kind }) => kind === 'loose');
      if (first.length > 0)
        return first.flatMap((crossing) =>
          this.attempt(level, crossing, crossing) < MAX_TRIES ? [this.pin(crossing, level)] : [],
        );
      return spansOf(ring, located, isClosed).flatMap((span) => this.refine(span, level));
    });
  }

  private refine(span: Span, level: number): Task<Finding>[] {
    const { from, to, loose } = span;
    const { tol, roughSize } = this.settings;
    const length = distance(from, to);
    const jumps = [from, to].filter(({ kind }) => kind === 'jump').length;
    // A jump is not drawn, so it is followed only closely enough to notice where it becomes a curve.
    const allowed = jumps === 2 ? Math.max(tol, roughSize / 2) : CHORD_SHARE * tol;

    const strays = loose.map(({ edge }) => gapBetween(edge.a, edge.b, from, to));
    const stray = strays.reduce((a, b) => Math.max(a, b), 0);
    const { bound, apex } = room(span);
    const longest = jumps === 1 ? allowed : jumps === 2 ? 4 * allowed : Math.max(tol, 2 * roughSize);
    if (stray <= allowed / 2 && (length <= NARROWEST * allowed || (bound <= allowed && length <= longest)))
      return [];

    const tries = this.attempt(level, from, to);
    if (tries >= MAX_TRIES) return [];
    if (stray > allowed / 2) return [this.pin(loose[strays.indexOf(stray)], level)];
    if (loose.length > 0 && tries > 0) {
      const offCentre = (crossing: Crossing): number =>
        Math.abs(distance(crossing, from) - distance(crossing, to));
      return [
        this.pin(
          loose.reduce((p, q) => (offCentre(q) < offCentre(p) ? q : p)),
          level,
        ),
      ];
    }
    const width = Math.min(PAIR_WIDTH.tol * tol, PAIR_WIDTH.chord * length);
    const slope = ({ edge }: Crossing): number => Math.abs(edge.a.value - edge.b.value) / lengthOf(edge);
    const plainRise = jumps === 0 ? tol * Math.min(slope(from), slope(to)) : 0;
    return [seek(rayAcross(span, apex, width, tries), { level, width, plainRise }, this.settings)];
  }

  private pin({ edge }: Crossing, level: number): Task<Finding> {
    const width = Math.min(PAIR_WIDTH.tol * this.settings.tol, PAIR_WIDTH.chord * lengthOf(edge));
    return tighten(edge.a, edge.b, { level, width }, this.settings);
  }

  /** Counts a try at a chord, and returns how many came before. */
  private attempt(level: number, from: Point, to: Point): number {
    const { tol } = this.settings;
    const nearby = this.count(`${level} near ${Math.round(from.x / tol)} ${Math.round(from.y / tol)}`);
    const tries =
      nearby < MAX_TRIES_NEARBY ? this.count(`${level} ${from.x} ${from.y} ${to.x} ${to.y}`) : MAX_TRIES;
    if (tries >= MAX_TRIES) this.unsettled.push(from);
    return tries;
  }

  private count(key: string): number {
    const before = this.tries.get(key) ?? 0;
    this.tries.set(key, before + 1);
    return before;
  }
}

function spansOf(ring: Crossing[], located: number[], isClosed: boolean): Span[] {
  const count = located.length;
  const at = (k: number): Crossing | undefined => ring[located[isClosed ? (k + count) % count : k]];
  // A neighbour much nearer than the chord is long would give a direction that is mostly noise.
  const neighbour = (k: number, step: number, least: number): Point | undefined => {
    let last: Point | undefined;
    for (let n = 1; n < count - 1 && at(k + n * step); n++) {
      if (distance((last = at(k + n * step)!), at(k)!) >= least) return last;
    }
    return undefined;
  };
  return located.slice(0, isClosed ? count : -1).flatMap((start, k) => {
    const [from, to] = [at(k)!, at(k + 1)!];
    if (from.modelled) return [];
    const end = located[(k + 1) % count];
    const loose =
      end > start ? ring.slice(start + 1, end) : [...ring.slice(start + 1), ...ring.slice(0, end)];
    const least = distance(from, to) / 4;
    return { from, to, loose, before: neighbour(k, -1, least), after: neighbour(k + 1, 1, least) };
  });
}

/** The angle by which a path turns left at b. */
function turn(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}

/**
 * How far the curve can be from a chord. If it turns one way, it lies in the triangle that the neighbouring
 * chords make when they are extended; a corner of the curve is at that triangle's apex.
 */
function room({ from, to, before, after }: Span): { bound: number; apex?: Point } {
  const length = distance(from, to);
  if (!before || !after) {
    const known = before ? turn(before, from, to) : after ? turn(from, to, after) : Math.PI;
    return { bound: length * Math.min(Math.abs(known), 4) };
  }
  const [alpha, beta] = [turn(before, from, to), turn(from, to, after)];
  const bend = (length * Math.max(Math.abs(alpha), Math.abs(beta))) / 4;
  if (Math.abs(alpha) + Math.abs(beta) >= Math.PI) return { bound: Infinity };
  if (alpha * beta <= 0) return { bound: bend };
  const leg = (length * Math.sin(beta)) / Math.sin(alpha + beta);
  const apex = between(before, from, 1 + leg / distance(before, from));
  return { bound: Math.max(bend, distanceToSegment(apex, from, to)), apex };
}

/** From the chord's middle: towards the apex on its side, if there is one, and straight across otherwise. */
function rayAcross({ from, to }: Span, apex: Point | undefined, width: number, tries: number): Ray {
  const start = between(from, to, [0.5, 0.3, 0.7, 0.4][tries]);
  const length = distance(from, to);
  const left = { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
  const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
  const ray = {
    start,
    toHigh: scaled(left, 0.99 * width),
    toLow: scaled(left, -0.99 * width),
    range: 2 * length,
  };
  if (!apex || tries > 0) return ray;
  const toApex = { x: apex.x - start.x, y: apex.y - start.y };
  const height = toApex.x * left.x + toApex.y * left.y;
  if (Math.abs(height) < 4 * width) return ray;
  // A smooth arc rises a quarter as high as the apex.
  const reach = Math.min(1, (8 * length) / distance(apex, start));
  ray[height > 0 ? 'toHigh' : 'toLow'] = scaled(toApex, 0.3 * reach);
  ray.range = Math.max(ray.range, reach * distance(apex, start));
  return ray;
}

/** The distance between the segments a–b and p–q. */
function gapBetween(a: Point, b: Point, p: Point, q: Point): number {
  const side = (u: Point, v: Point, w: Point): number =>
    Math.sign((v.x - u.x) * (w.y - u.y) - (v.y - u.y) * (w.x - u.x));
  if (side(a, b, p) !== side(a, b, q) && side(p, q, a) !== side(p, q, b)) return 0;
  return Math.min(
    distanceToSegment(a, p, q),
    distanceToSegment(b, p, q),
    distanceToSegment(p, a, b),
    distanceToSegment(q, a, b),
  );
}

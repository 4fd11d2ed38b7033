import { between, distance, type Point } from '../../../core/point.js';
import type { Task } from '../../../sample/tasks.js';
import type { Job } from '../Jobs.js';
import type { Chain, Crossing } from '../mesh/chains.js';
import { lengthOf } from '../mesh/Edge.js';
import type { Finding } from '../mesh/SampleTriangulation.js';
import { CRUMB_SHARE, type Settings } from '../settings.js';
import { alongArc, atCorner, type SpanGuess, Wedge } from './guesses.js';
import { type Aim, narrowBetween } from './narrow.js';
import { crossWedge, seek } from './seek.js';
import { headingOf } from './Side.js';
import { type Span, spansOf } from './Span.js';

/** The share of the tolerance by which a curve may stray from the arc between located crossings. */
const ARC_SHARE = 0.5;
/** In cells: the longest span, as a notch in a longer one could go unseen. A jump is not drawn, and needs less care. */
const LONGEST = { curve: 0.5, jump: 1.5 };
/** Shares of tol. A span this short is settled, but the tip of a wedge is followed until it is far narrower. */
const SHORTEST = { span: 1 / 4, wedge: 1 / 512 };
/** A pair is at most this share of the tolerance wide, and this share of its span, so that angles mean something. */
const PAIR_WIDTH = { tol: 0.45, span: 1 / 16 };
/** The arc is a poor guess once the curve may be this share of the span's length away from it. */
const VAGUE = 0.1;
/** Tries at one span, after which it is reported. */
const MAX_TRIES = 4;
/** Tries within tol of one place, so that a span can't creep on for ever by tiny moves. */
const MAX_TRIES_NEARBY = 64;

/** For where the model is of no use. It pins the curve between pairs of samples, until each span is within tol. */
export class Bracketing {
  /** Where the last call gave up. */
  unsettled: Point[] = [];
  private readonly tries = new Map<string, number>();
  private readonly deadEnds = new Map<number, Point[]>();

  constructor(private readonly settings: Settings) {}

  /** The line searches that these chains need next. */
  jobsFor(chains: Chain[]): Job[] {
    this.unsettled = [];
    const jobs: Job[] = [];
    const plan = (crossings: Crossing[], tasks: () => Task<Finding>[]): void => {
      const sites = crossings.flatMap(({ edge }) => edge.sites);
      // The model goes first, since whatever it settles needs no brackets.
      if (crossings.some(({ facet }) => facet?.isWanting) || sites.some(({ searches }) => searches > 0))
        return;
      for (const task of tasks()) jobs.push({ task, sites });
    };
    for (const chain of worthBracketing(chains, this.settings.tol)) {
      const { level, crossings } = chain;
      const runs = unboundedRuns(crossings);
      for (const run of runs) plan(run, () => this.pinRun(run, crossings, level));
      if (runs.length > 0 && crossings[0] === crossings.at(-1)) continue;
      for (const span of spansOf(chain, this.settings.tol))
        plan([span.from, ...span.loose, span.to], () => this.refine(span, chain, chains));
    }
    return jobs;
  }

  /** The first pairs on a loop, or on the end of an open curve. */
  private pinRun(run: Crossing[], crossings: Crossing[], level: number): Task<Finding>[] {
    if (this.attempt(level, run[0], run[run.length - 1]) >= MAX_TRIES) {
      if (run.some((crossing) => distance(crossing, run[0]) > this.settings.tol)) this.unsettled.push(run[0]);
      return [];
    }
    const isClosed = crossings[0] === crossings.at(-1);
    const ends = isClosed
      ? []
      : [crossings[0], crossings[crossings.length - 1]].filter((end) => run.includes(end));
    const chosen = new Set([...ends, ...spacedAlong(run, isClosed ? 4 : 0)]);
    return [...chosen].filter(({ kind }) => kind === 'loose').map((crossing) => this.pin(crossing, level));
  }

  private refine(span: Span, chain: Chain, chains: Chain[]): Task<Finding>[] {
    const { level } = chain;
    const { from, to, loose, length } = span;
    const { tol } = this.settings;
    const allowed = ARC_SHARE * tol;
    const jumps = [from, to].filter(({ kind }) => kind === 'jump').length;
    const strays = loose.map(({ edge }) => span.gapTo(edge));
    const stray = strays.reduce((a, b) => Math.max(a, b), 0);
    const wedge = jumps === 2 ? undefined : Wedge.of(span, this.deadEnds.get(level) ?? []);
    const bound = Math.min(span.bound, (wedge?.deadEnd ?? Infinity) / 2 + (length > tol ? Infinity : 0));
    // Where a curve runs into a jump, its end must be found.
    const longest = jumps === 1 ? allowed : Math.max(tol, jumps === 2 ? LONGEST.jump : LONGEST.curve);
    const isSettled =
      jumps === 2
        ? loose.length === 0 || (length <= longest && stray <= LONGEST.curve / 4)
        : stray <= allowed &&
          (length <= (wedge ? SHORTEST.wedge : SHORTEST.span) * tol ||
            (bound <= allowed && length <= longest));
    if (isSettled) return [];
    // So thin a wedge is not joined to what lies just ahead, since each try can break it anew.
    const isHairline = wedge && length < SHORTEST.span * tol && stray <= allowed;
    if (isHairline && this.goesOn(wedge, chain, chains)) return [];

    const tries = this.attempt(level, from, to);
    if (tries >= MAX_TRIES) {
      // A tangle smaller than tol does no harm, unless it is a tip with room to go on.
      const hasRoom = wedge && Math.min(wedge.deadEnd, this.settings.domain.distanceToBorder(from)) > 2 * tol;
      if (length > tol || stray > tol || (hasRoom && !this.goesOn(wedge, chain, chains)))
        this.unsettled.push(from);
      return [];
    }
    const pins = (crossings: Crossing[]): Task<Finding>[] =>
      crossings.map((crossing) => this.pin(crossing, level, jumps === 2));
    const clearanceOf = (crossing: Crossing): number =>
      Math.min(distance(crossing, from), distance(crossing, to));
    const isVague = !wedge && bound > VAGUE * length && span.sides.every(({ steps }) => steps.length < 2);
    if (jumps === 2 || isVague || stray > LONGEST.curve / 2) {
      const spaced = spacedAlong([from, ...loose, to], 0).filter(
        (crossing) => clearanceOf(crossing) > LONGEST.curve / 2,
      );
      if (spaced.length > 0) return pins(spaced.filter(({ kind }) => kind === 'loose'));
    }
    if (stray > Math.max(allowed, Math.min(bound, length))) return pins([loose[strays.indexOf(stray)]]);
    if (loose.length > 0 && (jumps === 2 || tries > (wedge ? 1 : 0))) {
      const central = loose.reduce((p, q) => (clearanceOf(q) > clearanceOf(p) ? q : p));
      if (clearanceOf(central) > length / 8) return pins([central]);
    }
    if (wedge && (bound > allowed || jumps === 1)) return [this.followWedge(wedge, span, level, tries)];

    const corner = tries === 0 && (bound > allowed || jumps === 1) ? atCorner(span, tol) : [];
    const parts = Math.max(
      Math.ceil(length / LONGEST.curve),
      span.isSmooth ? Math.min(4, Math.ceil(Math.cbrt(bound / allowed))) : 2,
      2,
    );
    const shares = Array.from({ length: parts - 1 }, (_, k) => (k + 1 + [0, -0.4, 0.4, -0.2][tries]) / parts);
    return (corner.length > 0 ? corner : alongArc(span, shares)).map((guess) =>
      this.seek(guess, span, level),
    );
  }

  /** Whether the border or another piece of the curve lies just ahead of a wedge. */
  private goesOn(wedge: Wedge, own: Chain, chains: Chain[]): boolean {
    const { domain, tol } = this.settings;
    const ahead = wedge.middleAt(tol / 2);
    const isThere = ({ level, crossings }: Chain): boolean =>
      level === own.level && crossings.some((point) => distance(point, ahead) < tol / 2);
    return domain.distanceToBorder(ahead) < 0 || chains.some((other) => other !== own && isThere(other));
  }

  private *pin({ edge }: Crossing, level: number, isAmidJumps = false): Task<Finding> {
    const width = Math.min(PAIR_WIDTH.tol * this.settings.tol, PAIR_WIDTH.span * lengthOf(edge));
    const finding = yield* narrowBetween(edge.a, edge.b, { level, width, isAmidJumps }, this.settings);
    // A jump right at a value that was only inferred shows that the value was wrong.
    const [pair] = finding.pairs ?? [];
    const wrong = edge.sites.find(
      (site) =>
        site.isInferred && pair?.kind === 'jump' && pair.ends.some((end) => distance(end, site) === 0),
    );
    return wrong ? { samples: yield* this.settings.domain.evaluate([wrong]) } : finding;
  }

  private seek(guess: SpanGuess, span: Span, level: number): Task<Finding> {
    const slopes = [span.from, span.to].map((end, k) => linearSlopeAt(end, span.sides[k].heading));
    const slope = guess.side === undefined ? Math.sqrt(slopes[0] * slopes[1]) : slopes[guess.side];
    const isSquare =
      guess.side === undefined ? span.bound < VAGUE * span.length : span.sides[guess.side].steps.length > 1;
    const leastSlope = isSquare && !guess.isApex ? Math.min(...slopes) : 0;
    return seek({ ...guess, slope, leastSlope }, this.aimIn(span, level, span.length), this.settings);
  }

  private *followWedge(wedge: Wedge, span: Span, level: number, tries: number): Task<Finding> {
    const guess = wedge.guess(this.settings.tol, tries);
    const finding = yield* crossWedge(
      guess,
      wedge.isHigh,
      this.aimIn(span, level, 6 * guess.error),
      this.settings,
    );
    if (!finding.pairs) this.deadEnds.set(level, [...(this.deadEnds.get(level) ?? []), ...finding.samples]);
    return finding;
  }

  private aimIn({ from, to }: Span, level: number, size: number): Aim {
    const { tol } = this.settings;
    const slope = ({ edge, kind }: Crossing): number =>
      kind === 'jump' ? 0 : Math.abs(edge.a.value - edge.b.value) / lengthOf(edge);
    const width = Math.min(PAIR_WIDTH.tol * tol, PAIR_WIDTH.span * size);
    return { level, width, plainRise: 2 * tol * Math.min(slope(from), slope(to)) };
  }

  /** Counts a try at a span, and returns how many came before. */
  private attempt(level: number, from: Point, to: Point): number {
    const { tol } = this.settings;
    const nearby = this.count(`${level} near ${Math.round(from.x / tol)} ${Math.round(from.y / tol)}`);
    const tries =
      nearby < MAX_TRIES_NEARBY ? this.count(`${level} ${from.x} ${from.y} ${to.x} ${to.y}`) : MAX_TRIES;
    return tries;
  }

  private count(key: string): number {
    const before = this.tries.get(key) ?? 0;
    this.tries.set(key, before + 1);
    return before;
  }
}

/** Leaves out the loops that lie wholly within tol of a crossing of a longer chain, which will be followed past them. */
function worthBracketing(chains: Chain[], tol: number): Chain[] {
  const kept: Chain[] = [];
  for (const chain of chains.toSorted((p, q) => q.crossings.length - p.crossings.length)) {
    const { level, crossings } = chain;
    const covers = (point: Point): boolean =>
      crossings.every((crossing) => distance(crossing, point) < CRUMB_SHARE * tol);
    const isCrumb =
      covers(between(crossings[0], crossings[crossings.length >> 1], 0.5)) &&
      kept.some((other) => other.level === level && other.crossings.some(covers));
    if (!isCrumb) kept.push(chain);
  }
  return kept;
}

/** The parts of a chain that are no span: a loop with under three located crossings, or the loose ends of an open one. */
function unboundedRuns(crossings: Crossing[]): Crossing[][] {
  const isLocated = ({ kind }: Crossing): boolean => kind !== 'loose';
  if (crossings[0] === crossings.at(-1))
    return crossings.slice(1).filter(isLocated).length < 3 ? [crossings] : [];
  const [first, last] = [crossings.findIndex(isLocated), crossings.findLastIndex(isLocated)];
  if (first < 0) return [crossings];
  return [crossings.slice(0, first + 1), crossings.slice(last)].filter((run) => run.length > 1);
}

/** Crossings that cut a run into even parts, twice the longest span, and at least `parts` of them. */
function spacedAlong(run: Crossing[], parts: number): Crossing[] {
  let total = 0;
  const places = run.map((crossing, i) => (total += i > 0 ? distance(crossing, run[i - 1]) : 0));
  const count = Math.max(parts, Math.round(total / (2 * LONGEST.curve)));
  if (total < Number.EPSILON) return parts > 0 ? run.slice(0, parts) : [];
  const chosen = new Set<Crossing>();
  for (let k = parts > 0 ? 0 : 1, i = 0; k < count; k++) {
    const place = (k * total) / count;
    while (i + 1 < run.length && (places[i] + places[i + 1]) / 2 < place) i++;
    chosen.add(run[i]);
  }
  return [...chosen];
}

/** The slope of f across a curve with this heading, at a crossing where f is known to be close to linear; else 0. */
function linearSlopeAt(crossing: Crossing, heading: number): number {
  const { edge, kind } = crossing;
  if (kind === 'model') {
    const { gx, gy } = edge.at(crossing);
    return Math.hypot(gx, gy);
  }
  if (!edge.pair?.isLinear) return 0;
  const across = Math.abs(Math.sin(headingOf(edge.a, edge.b) - heading)) || 1;
  return Math.abs(edge.a.value - edge.b.value) / lengthOf(edge) / Math.max(across, 1 / 2);
}

// Where to look for the curve in a span that is not settled.
import { between, distance, type Point } from '../../../core/point.js';
import type { Guess } from './seek.js';
import { headingOf, type Side, wrapped } from './Side.js';
import type { Span } from './Span.js';

/** Sides that turn by more than this, in radians, make a wedge: a search across one would meet the other. */
const WEDGE_TURN = 2.3;
/** A side is known well enough to place a corner once its error there is this share of tol. */
const SIDE_SHARE = 0.2;
/** A side is sought this many times the doubt about the corner short of it, so that the right side is found. */
const SETBACK = 3;
/** The nearest that a side is sought to a corner, as a share of tol. */
const LEAST_SETBACK = 0.35;
/** In cells: the farthest that a wedge is followed in one step. */
const LONGEST_ADVANCE = 1;

const leftOf = (heading: number): Point => ({ x: -Math.sin(heading), y: Math.cos(heading) });

/** A guess, and the side on which it lies, if on one. */
export type SpanGuess = Guess & { side?: number; isApex?: boolean };

export function alongArc(span: Span, shares: number[]): SpanGuess[] {
  return shares.map((share) => {
    const { point, heading } = span.at(share);
    return {
      point,
      normal: leftOf(heading),
      error: Math.min(span.bound, span.length / 4) / 2,
      range: 2 * span.length,
    };
  });
}

/** The angle by which the curve turns from one side to the other. */
function turnOf({ sides }: Span, legs = [0, 0]): number {
  return Math.abs(wrapped(sides[1].headingAt(legs[1]) + Math.PI - sides[0].headingAt(legs[0])));
}

/**
 * If the two sides meet in a corner: a point on each side that is not yet known well enough, just short of the
 * corner, or else the corner itself.
 */
export function atCorner(span: Span, tol: number): SpanGuess[] {
  const { sides, length, misses } = span;
  const errors = sides.map((side) => side.errorAt(length));
  const excess = Math.abs(misses[0] + misses[1]);
  const isEvident = excess * length > errors[0] + errors[1] && sides.some(({ steps }) => steps.length > 1);
  const legs = isEvident ? sides[0].meet(sides[1]) : undefined;
  if (!legs?.every((leg) => leg > -length / 4 && leg < 2 * length)) return [];

  const turn = turnOf(span, legs);
  const doubts = sides.map((side, k) => side.errorAt(Math.max(0, legs[k])));
  const setback = Math.max(
    LEAST_SETBACK * tol,
    length / 16,
    (SETBACK * (doubts[0] + doubts[1])) / Math.sin(turn),
  );
  // A corner at one end has been found from that side alone.
  const isFound = Math.min(...legs) < Math.max(LEAST_SETBACK * tol, length / 64);
  const guesses = sides.flatMap((side, k) => {
    const isKnown = doubts[k] < SIDE_SHARE * tol && !isFound;
    if (isKnown || legs[k] < Math.max(2 * LEAST_SETBACK * tol, length / 8)) return [];
    const leg = Math.min(legs[k], isFound ? length : Infinity);
    const along = leg - Math.min(setback, leg / 2);
    const normal = leftOf(side.headingAt(along) + k * Math.PI);
    return { point: side.at(along), normal, error: side.errorAt(along), range: length, side: k };
  });
  if (guesses.length > 0 || isFound) return guesses;
  const heading = sides[0].headingAt(legs[0]);
  const bisector = heading + wrapped(sides[1].headingAt(legs[1]) + Math.PI - heading) / 2;
  return [{ point: sides[0].at(legs[0]), normal: leftOf(bisector), error: 0, range: length, isApex: true }];
}

/** The end of a thin region, whose sides run nearly side by side. */
export class Wedge {
  /** Whether f is high inside. */
  readonly isHigh: boolean;
  /** How far ahead of the span the tip can be. */
  readonly reach: number;
  /** How far each side must be continued to draw level with the other. */
  private readonly lags: number[];
  private readonly axis: number;

  /** `deadEnds` are places where a search across a wedge found nothing. */
  private constructor(
    private readonly span: Span,
    deadEnds: Point[],
  ) {
    const { sides, from, to, length } = span;
    this.axis = sides[0].heading + wrapped(sides[1].heading - sides[0].heading) / 2;
    const lead = length * Math.cos(headingOf(from, to) - this.axis);
    this.lags = [Math.max(0, lead), Math.max(0, -lead)];
    const [p, q] = this.pointsAt(0);
    this.isHigh = Math.sin(headingOf(p, q) - this.axis) > 0;

    const legs = sides[0].meet(sides[1]);
    const tip = legs ? Math.min(legs[0] - this.lags[0], legs[1] - this.lags[1]) : -1;
    this.reach = tip > 0 ? tip : Infinity;
    const front = between(p, q, 0.5);
    for (const end of deadEnds) {
      const [gap, angle] = [distance(front, end), headingOf(front, end) - this.axis];
      const isAhead = gap * Math.abs(Math.sin(angle)) < distance(p, q) + (gap * Math.cos(angle)) / 4;
      if (isAhead && Math.cos(angle) > 0) this.reach = Math.min(this.reach, gap);
      if (isAhead && Math.cos(angle) > 0) this.deadEnd = Math.min(this.deadEnd, gap);
    }
  }

  /** How far ahead the wedge is known to have ended. */
  readonly deadEnd: number = Infinity;

  static of(span: Span, deadEnds: Point[]): Wedge | undefined {
    // A round loop of a few points turns as much, but its sides are neither long nor straight.
    const isLong = ({ steps, curvature }: Side): boolean =>
      steps[0] > 2 * span.length || (steps.length > 1 && Math.abs(curvature) * span.length < 1 / 2);
    return turnOf(span) > WEDGE_TURN && span.sides.some(isLong) ? new Wedge(span, deadEnds) : undefined;
  }

  /** A line across it: as near to the tip as the sides can be foreseen, or behind if one side lags. */
  guess(tol: number, tries: number): Guess {
    const { sides, length } = this.span;
    const lag = Math.max(...this.lags);
    const longest = Math.min(LONGEST_ADVANCE, 2 * Math.max(length, ...sides.map(({ steps }) => steps[0])));
    const reach = Math.min(this.reach, 2 * longest);
    const errorAt = (advance: number): number =>
      sides[0].errorAt(this.lags[0] + advance) + sides[1].errorAt(this.lags[1] + advance);
    const width = distance(...this.pointsAt(0));
    const doubt = reach < this.reach || reach === this.deadEnd ? 1 : (SETBACK * errorAt(reach)) / width;
    const setback = Math.min(reach / 2, Math.max(LEAST_SETBACK * tol, doubt * reach));
    const isLopsided = lag > Math.max(tol, reach === this.reach ? reach : 2 * width);
    const advance = isLopsided ? (-lag * (tries + 1)) / 8 : (reach - setback) / 2 ** tries;
    const [p, q] = this.pointsAt(advance);
    const heading = sides[0].headingAt(this.lags[0] + advance);
    return {
      point: between(p, q, 0.5),
      normal: leftOf(heading + wrapped(sides[1].headingAt(this.lags[1] + advance) - heading) / 2),
      error: Math.max(distance(p, q), (width * setback) / reach / 2) / 2,
      range: Math.max(2 * width, Math.abs(advance)),
    };
  }

  middleAt(advance: number): Point {
    return between(...this.pointsAt(advance), 0.5);
  }

  private pointsAt(advance: number): [Point, Point] {
    const { sides } = this.span;
    return [sides[0].at(this.lags[0] + advance), sides[1].at(this.lags[1] + advance)];
  }
}

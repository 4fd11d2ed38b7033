import { Cell, type Place, between } from './Cell.js';
import type { Cubic } from './Cubic.js';
import type { Extremum } from './findExtrema.js';
import { LineCubic } from './LineCubic.js';

export interface Corner extends Place {
  high: boolean;
}

export interface Crossing extends Place {
  node: number;
}

/** A side of a cell, with its crossings in order. Cells inherit these, so neighbours always agree on them. */
export interface Side {
  from: Corner;
  to: Corner;
  crossings: Crossing[];
}

/** What the splitter needs of the triangle and the level in hand. */
export interface Canvas {
  cubic: Cubic;
  /** The level, measured as the cubic's values are. */
  height: number;
  addNode(s: number, t: number): number;
  drawArc(cell: Cell, from: Crossing, to: Crossing): void;
}

/** The paper's limit. Past it, a lone arc is traced as it is, and every other split is into four, which must shrink. */
const PAPER_DEPTH = 6;
/** By now a cell about a saddle is so small that its values differ by rounding alone. */
const MAX_DEPTH = 56;
/** A bound on the work for one level in one triangle. A saddle on the level takes a few hundred cells. */
const MAX_CELLS = 20_000;
/** An extremum nearer than this share of a cell to a side lies on it, and its loop crosses that side. */
const ON_SIDE = 1e-10;

function reversed({ from, to, crossings }: Side): Side {
  return { from: to, to: from, crossings: crossings.toReversed() };
}

/** The two parts of a side. The crossings before the cut say whether it is high, whatever rounding does. */
function cut({ from, to, crossings }: Side, { s, t }: Place, before: number): [Side, Side] {
  const corner = { s, t, high: from.high === (before % 2 === 0) };
  return [
    { from, to: corner, crossings: crossings.slice(0, before) },
    { from: corner, to, crossings: crossings.slice(before) },
  ];
}

function cutAt(side: Side, share: number): [Side, Side] {
  const { from, to, crossings } = side;
  const at = between(from, to, share);
  const before = crossings.filter(
    ({ s, t }) => (s - at.s) * (to.s - from.s) + (t - at.t) * (to.t - from.t) < 0,
  );
  return cut(side, at, before.length);
}

/** Cuts a side midway between its first two crossings. */
function cutBetween(side: Side): [Side, Side] {
  return cut(side, between(side.crossings[0], side.crossings[1]), 1);
}

function startingAt(sides: Side[], first: number): Side[] {
  return [sides[first], sides[(first + 1) % 3], sides[(first + 2) % 3]];
}

/**
 * Stage two (§4.2): splits a triangle until each cell holds one arc or none.
 *
 * A tangent to a side counts as no crossing, so the paper's cases of one and three intersections arrive as those of
 * none and two: an outer tangent is ignored, and an inner one belongs to a loop or an arc of this cell. A cubic
 * crosses a side at most three times, so its case 4-0-0 cannot arise.
 */
export class Splitter {
  private readonly line = new LineCubic();
  private extrema: Extremum[] = [];
  private cells = 0;

  constructor(private readonly canvas: Canvas) {}

  run(sides: Side[], extrema: Extremum[]): void {
    const { height, cubic } = this.canvas;
    this.extrema = extrema.filter(
      ({ value, isMaximum }) => (isMaximum ? value - height : height - value) > cubic.noise,
    );
    this.cells = 0;
    this.split(sides, 0);
  }

  private split(sides: Side[], depth: number): void {
    const counts = sides.map(({ crossings }) => crossings.length);
    const total = counts[0] + counts[1] + counts[2];
    if (total === 0 && this.extrema.length === 0) return;
    const cell = new Cell(sides.map(({ from }) => from));
    if (depth >= MAX_DEPTH || ++this.cells > MAX_CELLS) return this.connect(cell, sides);
    if (total <= 2) {
      if (total === 2 && cell.survey(this.canvas.cubic).isMonotone) return this.connect(cell, sides);
      if (this.splitLoop(cell, sides, total, depth) || total === 0) return;
      return depth >= PAPER_DEPTH ? this.connect(cell, sides) : this.quadrisect(sides, depth);
    }
    if (total > 4 || (depth >= PAPER_DEPTH && depth % 2 === 0)) return this.quadrisect(sides, depth);
    if (counts.includes(0) && counts.includes(2))
      return this.trisect(startingAt(sides, counts.indexOf(0)), depth);
    // Cases 2-1-1 and 3-1-0.
    const turned = startingAt(sides, counts.indexOf(Math.max(...counts)));
    this.bisect(turned, cutBetween(turned[0]), depth);
  }

  /** No intersection: a loop surrounds an extremum, so a line from a corner through that extremum cuts it. */
  private splitLoop(cell: Cell, sides: Side[], total: number, depth: number): boolean {
    for (const { s, t, isMaximum } of this.extrema) {
      if (total === 0 && isMaximum === sides[0].from.high) continue;
      const insets = [0, 1, 2].map((side) => cell.inset(side, s, t));
      const least = Math.min(...insets);
      if (!(least > ON_SIDE * (insets[0] + insets[1] + insets[2]))) continue;
      // Cutting the nearest side leaves the fattest halves.
      const first = insets.indexOf(least);
      const [after, before] = [insets[(first + 1) % 3], insets[(first + 2) % 3]];
      this.bisect(startingAt(sides, first), cutAt(sides[first], before / (before + after)), depth);
      return true;
    }
    return false;
  }

  /** Joins the cut in the first side to the opposite corner. */
  private bisect([, b, c]: Side[], [a1, a2]: Side[], depth: number): void {
    const inner = this.join(a1.to, c.from);
    this.split([a1, inner, c], depth + 1);
    this.split([a2, b, reversed(inner)], depth + 1);
  }

  /** Case 2-2-0, where the first side has no crossing. */
  private trisect([a, b, c]: Side[], depth: number): void {
    const [b1, b2] = cutBetween(b);
    const [c1, c2] = cutBetween(c);
    const across = this.join(c1.to, b1.to);
    const diagonal = this.join(b1.to, a.from);
    this.split([across, b2, c1], depth + 1);
    this.split([a, b1, diagonal], depth + 1);
    this.split([reversed(diagonal), reversed(across), c2], depth + 1);
  }

  /** More than four intersections, or two with a point of zero gradient nearby. */
  private quadrisect(sides: Side[], depth: number): void {
    const halves = sides.map((side) => cutAt(side, 0.5));
    const inner = halves.map(([half], i) => this.join(half.to, halves[(i + 1) % 3][0].to));
    inner.forEach((side, i) => this.split([halves[i][1], halves[(i + 1) % 3][0], reversed(side)], depth + 1));
    this.split(inner, depth + 1);
  }

  private join(from: Corner, to: Corner): Side {
    const { cubic, height } = this.canvas;
    const [ds, dt] = [to.s - from.s, to.t - from.t];
    cubic.evaluate(from.s, from.t);
    const [start, slope] = [cubic.value, cubic.ds * ds + cubic.dt * dt];
    cubic.evaluate(to.s, to.t);
    this.line.set(cubic.value - start, slope, cubic.ds * ds + cubic.dt * dt);
    const crossings: Crossing[] = [];
    const count = this.line.cross(height - start, from.high, to.high, cubic.noise);
    for (let k = 0; k < count; k++) {
      const { s, t } = this.line.roots[k] === 1 ? to : between(from, to, this.line.roots[k]);
      crossings.push({ s, t, node: this.canvas.addNode(s, t) });
    }
    return { from, to, crossings };
  }

  /**
   * An arc starts where the sides, followed counterclockwise, pass from high to low. Where the recursion ends with
   * several, the paper leaves a gap; here each runs to the next crossing, which keeps the high parts together.
   */
  private connect(cell: Cell, sides: Side[]): void {
    const crossings = [...sides[0].crossings, ...sides[1].crossings, ...sides[2].crossings];
    for (let k = sides[0].from.high ? 0 : 1; k < crossings.length; k += 2) {
      this.canvas.drawArc(cell, crossings[k], crossings[(k + 1) % crossings.length]);
    }
  }
}

import { levelsWithin } from '../../../core/levelsWithin.js';
import { between, distance, type Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { blend, type Node } from './blend.js';
import type { Site } from './Site.js';

/** A triangle, counterclockwise. Edge k runs between corners k and k + 1. */
export interface Cell {
  corners: Node[];
  edges: Edge[];
}

/** A point where the model's side of a level is in doubt. */
export interface Doubt {
  node: Node;
  /** How far the curve there may be from the model's; infinite where the model shows no clear slope. */
  shift: number;
  /** If so, the size of the place where it shows none. */
  blur?: number;
}

/** What the model says of one facet. */
export interface Verdict {
  /** The parts of the facet. Unless the doubt is infinite, each that a level comes near slopes evenly or is a blur. */
  cells: Cell[];
  /** The worst doubt, if any curve can be here. */
  doubt?: Doubt;
}

/** Two samples that hold a sign change so tightly that it counts as located. */
export interface Pair {
  ends: [Sample, Sample];
  kind: 'zero' | 'jump';
  /** Whether f was seen to be close to linear through it, so that its slope holds on both sides. */
  isLinear?: boolean;
  /** The height of a jump so small and flat that it is rounding of f. */
  stair?: number;
}

/** A side of a cell, or a piece of it where the neighbouring cell is finer. */
export interface Piece {
  edge: Edge;
  from: Node;
  isModel: boolean;
}

/** A curve's way through a cell. */
export interface Segment {
  level: number;
  ends: [Piece, Piece];
}

/** On an even slope, a third of the change around a facet is across it. */
const ABRUPT = 0.7;

/** A triangle of samples. */
export class Facet implements Cell {
  verdict: Verdict | undefined = undefined;
  /** Whether the model alone settles where the curves in it are. */
  isTrusted = false;
  /** Whether it has just asked for a sample. */
  isWanting = false;
  /** Whether its model is in doubt, and no sample promises to change that. */
  isStalled = false;
  /** Whether the three above are up to date, and whether its edges have been searched for valleys since. */
  isJudged = false;
  isSearched = false;
  /** Its share of the curves, until it or a neighbour is judged anew. */
  segments: Segment[] | undefined = undefined;
  /** Whether a later sample has taken it out of the mesh. */
  isGone = false;
  readonly longest: Edge;
  /** The least disc that holds it. Each of its points has a corner within that radius. */
  readonly disc: { centre: Point; radius: number };

  constructor(
    readonly corners: Site[],
    readonly edges: Edge[],
  ) {
    const { a, b } = (this.longest = longestEdge(this));
    const c = corners[(edges.indexOf(this.longest) + 2) % 3];
    const [ux, uy, vx, vy] = [a.x - c.x, a.y - c.y, b.x - c.x, b.y - c.y];
    const [u2, v2, area] = [ux * ux + uy * uy, vx * vx + vy * vy, 2 * (ux * vy - uy * vx)];
    const isAcute = ux * vx + uy * vy > 0 && area !== 0;
    const centre = isAcute
      ? { x: c.x + (vy * u2 - uy * v2) / area, y: c.y + (ux * v2 - vx * u2) / area }
      : between(a, b, 0.5);
    this.disc = { centre, radius: distance(centre, a) };
  }

  /** Whether the model can speak for it. */
  get isModelled(): boolean {
    return this.corners.every((site) => site.model && !site.isDistrusted) && !this.isBracketed;
  }

  /** Whether it lies across a pair, where it is too thin to blend patches, or between two. */
  get isBracketed(): boolean {
    const [a, b, c] = this.corners;
    return a.isPaired ? b.isPaired || c.isPaired : b.isPaired && c.isPaired;
  }

  /** Whether a level parts the samples around it. */
  isBesideCurve(levels: number[]): boolean {
    const [low, high] = this.valuesAround();
    return levelsWithin(levels, low, high).some((level) => level > low);
  }

  /** Whether f changes nearly as much across it as over all the samples around it, as at a jump. */
  get isAbrupt(): boolean {
    const [low, high] = this.valuesAround();
    return this.edges.some(({ a, b }) => Math.abs(a.value - b.value) > ABRUPT * (high - low));
  }

  private valuesAround(): [number, number] {
    let [low, high] = [Infinity, -Infinity];
    for (const { neighbours } of this.corners) {
      for (const { value } of neighbours) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return [low, high];
  }

  /** Whether the model has given up on it. */
  get isRough(): boolean {
    return !this.isTrusted && !this.isWanting;
  }
}

export const lengthOf = ({ a, b }: Edge): number => distance(a, b);

export const longestEdge = ({ edges }: Cell): Edge =>
  edges.reduce((p, q) => (lengthOf(q) > lengthOf(p) ? q : p));

export const middleOf = ({ a, b }: Edge): Point => between(a, b, 0.5);

/** Newton's method reaches rounding in a few steps; bisection guards it. */
const MAX_STEPS = 12;

/** Where a level lies between two values, by linear interpolation; halfway if one is infinite. */
export function linearShare(a: { value: number }, b: { value: number }, level: number): number {
  return Number.isFinite(b.value - a.value) ? (level - a.value) / (b.value - a.value) : 0.5;
}

/** An edge of the mesh, or a piece of a triangle's subdivision. Cells on both sides share its halves. */
export class Edge {
  halves: [Edge, Edge] | undefined = undefined;
  /** For an edge of the mesh, its one or two facets. */
  facets: Facet[] | undefined = undefined;
  pair: Pair | undefined = undefined;
  private zeros: Map<number, number> | undefined = undefined;

  /** `sites` are those whose patches make the model along it. */
  constructor(
    readonly a: Node,
    readonly b: Node,
    readonly sites: Site[],
  ) {}

  beyond(facet: Facet): Facet | undefined {
    return this.facets![this.facets![0] === facet ? 1 : 0];
  }

  /** For when one of its sites has a new model. */
  forgetModel(): void {
    this.halves = this.zeros = undefined;
    for (const facet of this.facets!) {
      facet.verdict = undefined;
      facet.isJudged = false;
    }
  }

  middle(): Node {
    if (!this.halves) {
      const middle = this.at(between(this.a, this.b, 0.5));
      this.halves = [new Edge(this.a, middle, this.sites), new Edge(middle, this.b, this.sites)];
    }
    return this.halves[0].b;
  }

  at(point: Point): Node {
    return blend(this.sites, point);
  }

  /** Where the model crosses a level that lies between the ends' values, as a share of the way from a to b. */
  zero(level: number): number {
    const known = (this.zeros ??= new Map<number, number>()).get(level);
    if (known !== undefined) return known;
    const { a, b } = this;
    const bracket = [0, 1];
    let t = linearShare(a, b, level);
    for (let step = 0; step < MAX_STEPS; step++) {
      const { value, gx, gy } = this.at(between(a, b, t));
      bracket[value >= level === a.value >= level ? 0 : 1] = t;
      const newton = t + (level - value) / (gx * (b.x - a.x) + gy * (b.y - a.y));
      const last = t;
      t = newton >= bracket[0] && newton <= bracket[1] ? newton : (bracket[0] + bracket[1]) / 2;
      if (Math.abs(t - last) < 1e-6) break;
    }
    this.zeros.set(level, t);
    return t;
  }

  halfAt(end: Node): Edge {
    return this.halves![end === this.a ? 0 : 1];
  }
}

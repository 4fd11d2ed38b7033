import { least } from 'd3-array';
import { levelsWithin } from '../../../core/levelsWithin.js';
import { distance, type Point } from '../../../core/point.js';
import { Crease } from '../model/Crease.js';
import type { Settings } from '../settings.js';
import { hasCurveWithin, type Node, probe } from './blend.js';
import { doubtIn, isOnBorder, slopeAlong } from './doubts.js';
import {
  type Cell,
  type Doubt,
  Edge,
  type Facet,
  lengthOf,
  longestEdge,
  middleOf,
  type Verdict,
} from './Edge.js';
import type { Site } from './Site.js';

/** A cell slopes evenly if no gradient differs from their mean by more than this share of it. */
const EVEN_SLOPE = 0.5;
/** A facet that needs more cells has a feature that samples should resolve. */
const MAX_CELLS = 200;
/** Fewer where samples are this close already, or brackets have begun: such facets are many, and soon replaced. */
const CROWDED = { size: 0.2, cells: 100 };
/** A crease's corner is no blur, and takes some cells at every scale down to tol. */
const CORNER_CELLS = 400;
/** An exact model learns nothing from samples, so it may take this many more, while the search has them to spare. */
const MORE_CELLS = 3000;
/** A curve in a cell this share of tol wide is located, even at a saddle. */
const FINEST = 1 / 8;
/** A blur is harmless if it is within tol, and within this share of its facet. */
const BLUR_SHARE = 0.1;
/** At a saddle the curves pass through the middle of the blur, so it may be this many tol wide. */
const WIDEST_BLUR = 1.6;

/** Subdivides a facet until the model's curves in it are plain, and finds where they are least sure. */
export function assess(facet: Facet, settings: Settings): Verdict {
  const { levels, domain } = settings;
  const sites = facet.corners;
  const isWhole = sites.every(({ model }) => model === sites[0].model);
  // At a coarse tol, a whole facet across a jump would pass for a blur.
  const tol = isWhole ? settings.tol : Math.min(settings.tol, BLUR_SHARE * lengthOf(facet.longest));
  const mostCells = mostCellsIn(facet, isWhole, settings);
  const isBesideCurve = curveFinder(facet, settings);
  const cells: Cell[] = [];
  let doubt: Doubt | undefined;
  // The cells in which the error hides the slope, as at a saddle: the first of them, and how far they extend.
  let firstBlurred: Node | undefined;
  let blur = 0;

  // A cell goes by its parent's error until a decision hangs on its own, which is costly to find.
  const stack = [{ cell: facet as Cell, error: probe(sites, facet.disc.centre).error }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { cell } = top;
    let { error } = top;
    const [low, high] = valueRange(cell.corners);
    // A plateau on a level is high throughout.
    const near =
      doubt?.shift === Infinity || high - low + error === 0
        ? []
        : levelsWithin(levels, low - error, high + error);
    const isEven = near.length > 0 && slopesEvenly(cell, error);
    const grazed = isEven
      ? cell.edges.find((edge) => isOnBorder(edge, domain) && mayGraze(edge, near, error))
      : undefined;
    if (isEven && !grazed) {
      doubt = doubtIn(cell, sites, near, error, settings, doubt);
    } else if (near.length > 0) {
      const isFull = cells.length + stack.length > mostCells;
      const [bottom, summit] = grazed ? valueRange([grazed.a, grazed.b]) : [low, high];
      let worst;
      const isTiny =
        lengthOf(longestEdge(cell)) < FINEST * tol &&
        (isCrossed(cell, near) || isBesideCurve(cell.corners[0]));
      if (isFull || isTiny || summit - bottom <= error) {
        worst = probe(sites, middleOf(grazed ?? longestEdge(cell)));
        error = worst.error;
      }
      if (!isFull && !isTiny && summit - bottom > error) {
        for (const quarter of quarters(cell, sites)) stack.push({ cell: quarter, error });
        continue;
      }
      if (levelsWithin(near, low - error, high + error).length > 0) {
        const { node } = worst!;
        blur = Math.max(blur, distance((firstBlurred ??= node), node) + lengthOf(longestEdge(cell)));
        if (isFull || blur > WIDEST_BLUR * tol) doubt = { node, shift: Infinity, blur };
      }
    }
    cells.push(cell);
  }
  // So small a blur on a curve can't move it. Anywhere else, it may be a curve of its own.
  if (firstBlurred && doubt?.shift !== Infinity) {
    const values = cells
      .flatMap(({ corners }) => corners)
      .filter((corner) => distance(corner, firstBlurred) < WIDEST_BLUR * tol)
      .map(({ value }) => value);
    const { error } = probe(sites, firstBlurred);
    const isOnCurve =
      levelsWithin(levels, Math.min(...values) + error, Math.max(...values) - error).length > 0;
    if (!isOnCurve && !isBesideCurve(firstBlurred)) doubt = { node: firstBlurred, shift: Infinity, blur };
  }
  settings.spareCells = Math.max(0, settings.spareCells - Math.max(0, cells.length - MAX_CELLS));
  return { cells, doubt };
}

function mostCellsIn({ corners, longest }: Facet, isWhole: boolean, { spareCells }: Settings): number {
  if (corners.every(({ model }) => model instanceof Crease)) return CORNER_CELLS;
  const isCrowded =
    (!isWhole && lengthOf(longest) < CROWDED.size) || corners.some(({ isPaired }) => isPaired);
  return isCrowded ? CROWDED.cells : MAX_CELLS + Math.min(MORE_CELLS, spareCells);
}

/** Tells whether a curve is sure to pass within half of tol of a point, though it may be in another facet. */
function curveFinder(
  { corners: sites, longest }: Facet,
  { levels, tol, domain }: Settings,
): (point: Node) => boolean {
  const looks: { point: Point; isFound: boolean }[] = [];
  return (point) => {
    const known = looks.find((look) => distance(look.point, point) < tol / 4);
    if (known) return known.isFound;
    const level = least(levels, (near) => Math.abs(near - point.value))!;
    const { model } = least(sites, (site) => distance(site, point))!;
    const isFound = hasCurveWithin(model!, point, Math.min(tol / 2, lengthOf(longest)), level, domain);
    looks.push({ point, isFound });
    return isFound;
  };
}

function isCrossed({ corners: [a, b, c] }: Cell, levels: number[]): boolean {
  return (
    levelsWithin(levels, Math.min(a.value, b.value, c.value), Math.max(a.value, b.value, c.value)).length > 0
  );
}

/** Bounds the model by the control points of the cubic through the values and gradients at these corners. */
function valueRange(corners: Node[]): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  let bend = 0;
  for (const p of corners) {
    for (const q of corners) {
      const step = (p.gx * (q.x - p.x) + p.gy * (q.y - p.y)) / 3;
      low = Math.min(low, p.value + step);
      high = Math.max(high, p.value + step);
      bend = Math.max(bend, Math.abs(step - (q.value - p.value) / 3));
    }
  }
  return [low - bend, high + bend];
}

function slopesEvenly({ corners }: Cell, error: number): boolean {
  const gx = (corners[0].gx + corners[1].gx + corners[2].gx) / 3;
  const gy = (corners[0].gy + corners[1].gy + corners[2].gy) / 3;
  const allowed = EVEN_SLOPE * Math.sqrt(gx * gx + gy * gy);
  return corners.every((p, k) => {
    const q = corners[(k + 1) % 3];
    const unexplained = Math.abs(q.value - p.value - gx * (q.x - p.x) - gy * (q.y - p.y));
    return (
      Math.sqrt((p.gx - gx) ** 2 + (p.gy - gy) ** 2) < allowed &&
      unexplained < (allowed * distance(p, q)) / 2 + error
    );
  });
}

/** Whether a curve may run along an edge. On the border, a tiny shift then adds or removes a long piece. */
function mayGraze(edge: Edge, levels: number[], error: number): boolean {
  const [low, high] = valueRange([edge.a, edge.b]);
  const [p, q] = [slopeAlong(edge, edge.a), slopeAlong(edge, edge.b)];
  const isEven =
    Math.abs(p - q) < EVEN_SLOPE * Math.abs(p + q) && Math.abs(edge.a.value - edge.b.value) > error;
  return !isEven && levelsWithin(levels, low - error, high + error).length > 0;
}

function quarters({ corners, edges }: Cell, sites: Site[]): Cell[] {
  const middles = edges.map((edge) => edge.middle());
  const inner = middles.map((middle, k) => new Edge(middle, middles[(k + 1) % 3], sites));
  const outer = corners.map((corner, k) => {
    const before = (k + 2) % 3;
    return {
      corners: [corner, middles[k], middles[before]],
      edges: [edges[k].halfAt(corner), inner[before], edges[before].halfAt(corner)],
    };
  });
  return [...outer, { corners: middles, edges: inner }];
}

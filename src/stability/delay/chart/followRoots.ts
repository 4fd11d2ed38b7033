import Delaunator from 'delaunator';
import { curvesThrough } from '../../../core/joinSegments.js';
import { between, distance, type Point, pointsOf } from '../../../core/point.js';
import type { Curve } from '../../../core/types.js';
import { type Task, together } from '../../../sample/tasks.js';
import { Boundary } from './Boundary.js';
import { type BoundaryPoint, crossingBetween } from './BoundaryPoint.js';
import { type ChartPlane, isStable, type Site, Unfollowable } from './ChartPlane.js';
import { followBoundary } from './followBoundary.js';
import { searchHiddenRegions } from './hiddenRegions.js';

/** In cells. Starts this far apart are followed at the same time, which keeps several workers busy. */
const START_SPACING = 3.5;
/** A sample on the boundary is often at a corner of it, and gives way to one this far off, in cells. */
const ASIDE = { x: 0.0137, y: 0.0091 };
/** In tol. A site nearer than this to the boundary may be on either side. */
const CLEAR = 1;
/** An edge that known curves and an unknown one cross is cut here, so many times at most. */
const [CUT, MAX_CUTS] = [0.437, 12];

/** A second root with this share of the first one's growth is likely to make a corner with it. */
const RIVAL = 0.5;

type Edge = [Site, Site];

/**
 * The boundary of the stable region, by following the roots that make it. The lattice finds a point of each curve,
 * and the search ends when the curves explain the sign of every sample. `known` are curves that are not followed.
 */
export function* followRoots(plane: ChartPlane, rows: Site[][], known: Curve[]): Task<Curve[]> {
  const starts: BoundaryPoint[] = [];
  const given = known.map((curve) => pointsOf(curve).map((point) => plane.fromWorld(point)));
  const first = yield* explain(plane, new Boundary(given), starts);
  yield* searchHiddenRegions(plane, rows, first, known.length > 0);
  const { curves } = yield* explain(plane, first, starts);
  const followed = curves.slice(known.length).map((points) => points.map((point) => plane.toWorld(point)));
  return [...known, ...curvesThrough(0, followed)];
}

/** Whether the lattice shows only oscillations that lose stability one at a time, so no corner of the boundary. */
export function looksSmooth(rows: Site[][]): boolean {
  return rows.every((row, j) =>
    row.every((site, i) => {
      const { roots, isPeriodic } = site.spectrum;
      const around = [row[i - 1], row[i + 1], rows[j - 1]?.[i], rows[j + 1]?.[i]];
      if (isStable(site) || !around.some((other) => other && isStable(other))) return !isPeriodic;
      return roots[0].im !== 0 && !(roots[1]?.re > RIVAL * roots[0].re);
    }),
  );
}

/** The starting lattice, row by row. */
export function* survey(plane: ChartPlane, seeds: Point[]): Task<Site[][]> {
  const [columns, count] = [plane.width + 1, plane.height + 1];
  const nodes = Array.from({ length: columns * count }, (_, k) => ({
    x: k % columns,
    y: Math.floor(k / columns),
  }));
  // The corners first, since nothing can be drawn without them if the budget ends.
  const isCorner = ({ x, y }: Point): number => Number(x % plane.width === 0 && y % plane.height === 0);
  const order = [...nodes.keys()].sort((j, k) => isCorner(nodes[k]) - isCorner(nodes[j]));
  const lattice = order.map((k) => nodes[k]);
  const found = yield* plane.sitesAt(
    [...lattice, ...seeds.map((seed) => plane.fromWorld(seed))],
    [...lattice.map((node) => plane.toWorld(node)), ...seeds],
  );
  const sites: Site[] = [];
  order.forEach((k, place) => (sites[k] = found[place]));

  const zeros = [...sites.keys()].filter((k) => sites[k].spectrum.abscissa === 0);
  const inward = (at: number, by: number): number => (at > 1 ? at - by : at + by);
  const moved = yield* plane.sitesAt(
    zeros.map((k) => ({ x: inward(sites[k].x, ASIDE.x), y: inward(sites[k].y, ASIDE.y) })),
  );
  if (moved.some(({ spectrum }) => spectrum.abscissa === 0)) throw new Unfollowable();
  zeros.forEach((k, place) => (sites[k] = moved[place]));
  return Array.from({ length: count }, (_, j) => sites.slice(j * columns, (j + 1) * columns));
}

/** Adds curves until each edge between sites of unlike sign is crossed an odd number of times. */
function* explain(plane: ChartPlane, boundary: Boundary, starts: BoundaryPoint[]): Task<Boundary> {
  for (let cuts = 0; ;) {
    const known = boundary;
    const isClear = (site: Site): boolean =>
      site.spectrum.abscissa !== 0 && known.distanceTo(site) > CLEAR * plane.tol;
    const unexplained = edgesOf(plane.sites.filter(isClear)).filter(
      ([a, b]) => known.crossings(a, b) % 2 !== Number(isStable(a) !== isStable(b)),
    );
    if (unexplained.length === 0) return known;
    const uncrossed = spreadOut(unexplained.filter(([a, b]) => known.crossings(a, b) === 0));
    if (uncrossed.length === 0) {
      if (++cuts > MAX_CUTS) throw new Unfollowable();
      yield* plane.sitesAt(spreadOut(unexplained).map(([a, b]) => between(a, b, (cuts * CUT) % 1)));
      continue;
    }
    const fresh = yield* together(
      uncrossed.map(([a, b]) => (isStable(a) ? crossingBetween(plane, a, b) : crossingBetween(plane, b, a))),
    );
    boundary = new Boundary([...known.curves, ...(yield* followBoundary(plane, fresh, starts))]);
    starts.push(...fresh);
  }
}

function edgesOf(sites: Site[]): Edge[] {
  const { triangles, halfedges } = new Delaunator(Float64Array.from(sites.flatMap(({ x, y }) => [x, y])));
  const edges: Edge[] = [];
  for (let edge = 0; edge < triangles.length; edge++) {
    const next = edge % 3 === 2 ? edge - 2 : edge + 1;
    if (halfedges[edge] < edge) edges.push([sites[triangles[edge]], sites[triangles[next]]]);
  }
  return edges;
}

/** The shortest first. */
function spreadOut(edges: Edge[]): Edge[] {
  const kept: Edge[] = [];
  for (const edge of edges.sort((p, q) => distance(...p) - distance(...q)))
    if (kept.every((other) => distance(other[0], edge[0]) >= START_SPACING)) kept.push(edge);
  return kept;
}

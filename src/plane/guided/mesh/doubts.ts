// How far the model's curves may be off, where it slopes evenly.
import { least } from 'd3-array';
import { between, distance, type Point } from '../../../core/point.js';
import type { Domain } from '../Domain.js';
import { Kriging } from '../model/Kriging.js';
import { SMOOTH } from '../model/Model.js';
import type { Settings } from '../settings.js';
import { allowForKinks, blend, type Node, probe } from './blend.js';
import { type Cell, type Doubt, type Edge, lengthOf, linearShare, middleOf } from './Edge.js';
import type { Site } from './Site.js';

/** A curve this near to an edge's middle, as a share of its length, may run along it and cross it anywhere. */
const ALONG = 0.3;
/** With more levels than this in a cell, curves pass everywhere in it. */
const FEW_LEVELS = 2;

/** In units of tol. Probes are costly, and are spared once a doubt this large is known, or where the bound is this small. */
const PLAINLY = { wrong: 6, right: 0.3 };

/**
 * Between samples a kink can be off by this many times their surprise, which falls by this power towards each.
 * Kriging averages its error over the rectangle, so it is more easily deceived than a patch.
 */
const WEAK_KINK = { kriged: 2, patched: 1, power: 3 };

const centroid = ([a, b, c]: Point[]): Point => ({
  x: (a.x + b.x + c.x) / 3,
  y: (a.y + b.y + c.y) / 3,
});

export function isOnBorder(edge: Edge, domain: Domain): boolean {
  return domain.distanceToBorder(middleOf(edge)) === 0;
}

export function slopeAlong({ a, b }: Edge, { gx, gy }: Node): number {
  return (gx * (b.x - a.x) + gy * (b.y - a.y)) / distance(a, b);
}

/** The worst of `known` and a cell's doubts: along its curves, and on the edges that they may be about to cross. */
export function doubtIn(
  cell: Cell,
  sites: Site[],
  levels: number[],
  bound: number,
  { domain, tol, isSmooth }: Settings,
  known?: Doubt,
): Doubt | undefined {
  let worst = known;
  const look = (point: Point, edge?: Edge, level?: number): void => {
    const isOnEdge = edge !== undefined && isOnBorder(edge, domain);
    // The end of a curve can only move along the border.
    const slopeAt = (node: Node): number =>
      isOnEdge ? Math.abs(slopeAlong(edge, node)) : Math.sqrt(node.gx ** 2 + node.gy ** 2);
    if (edge && worst && worst.shift > PLAINLY.wrong * tol) return;
    if (worst && cell.corners.every((corner) => bound < PLAINLY.right * tol * slopeAt(corner))) return;
    const { node, error } = probe(sites, point);
    if (level !== undefined && Math.abs(node.value - level) > error) return;
    const shift = isSmooth
      ? error / slopeAt(node)
      : allowForKinks(Math.max(error, weakKinkAt(node, sites, domain)) / slopeAt(node), node, sites);
    if (shift > (worst?.shift ?? -1)) worst = { node, shift };
  };
  if (levels.length > FEW_LEVELS) {
    look(centroid(cell.corners));
    for (const edge of cell.edges) look(middleOf(edge), edge);
    return worst;
  }
  for (const level of levels) {
    // What lies outside the facet is for its neighbour to judge.
    const lookAtCurveNear = (node: Node): void => {
      const moved = newtonStep(node, level);
      if (isInside(moved, sites)) look(moved);
    };
    const crossings: { point: Point; edge: Edge }[] = [];
    for (const edge of cell.edges) {
      const { a, b } = edge;
      // Halving the edge shows both cells a curve that bulges across it, and where it really crosses.
      const middle = edge.middle();
      if (a.value >= level === middle.value >= level && b.value >= level === middle.value >= level) {
        if (Math.abs(middle.value - level) < 2 * bound) look(middle, edge, level);
        continue;
      }
      if (distance(middle, newtonStep(middle, level)) < ALONG * lengthOf(edge)) lookAtCurveNear(middle);
      for (const half of edge.halves!) {
        if (half.a.value >= level !== half.b.value >= level)
          crossings.push({ point: between(half.a, half.b, linearShare(half.a, half.b, level)), edge });
      }
    }
    crossings.forEach(({ point }, k) => {
      if (k > 0 || crossings.length > 2)
        lookAtCurveNear(blend(sites, between(point, crossings.at(k - 1)!.point, 0.5)));
    });
    for (const { point, edge } of crossings) look(point, edge);
  }
  return worst;
}

/** How far f may be from the model if the surprises around a point come from a kink that is too weak to spoil the fit. */
function weakKinkAt(point: Point, sites: Site[], domain: Domain): number {
  const nearest = least(sites, (site) => distance(site, point))!;
  let most = 0;
  for (const site of sites) {
    const times =
      site.model instanceof Kriging
        ? WEAK_KINK.kriged
        : site.model!.roughness > SMOOTH
          ? WEAK_KINK.patched
          : 0;
    // On the border a surprise is one of extrapolation.
    if (times === 0 || domain.distanceToBorder(site) === 0) continue;
    const spacing = Math.min(...site.neighbours.map((other) => distance(site, other)));
    const near = Math.min(1, (2 * distance(nearest, point)) / Math.max(spacing, distance(site, point)));
    most = Math.max(most, times * Math.abs(site.surprise) * near ** WEAK_KINK.power);
  }
  return most;
}

/** One step along the gradient towards a level. */
export function newtonStep({ x, y, value, gx, gy }: Node, level: number): Point {
  const slope = Math.sqrt(gx * gx + gy * gy);
  const step = (level - value) / slope;
  return { x: x + (gx / slope) * step, y: y + (gy / slope) * step };
}

export function isInside({ x, y }: Point, corners: Point[]): boolean {
  return corners.every((p, k) => {
    const q = corners[(k + 1) % 3];
    return (q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x) > 0;
  });
}

import { joinSegments } from '../../core/joinSegments.js';
import { levelsWithin } from '../../core/levelsWithin.js';
import { between, type Point } from '../../core/point.js';
import type { Cell } from './assess.js';
import type { Node } from './blend.js';
import type { Pair } from './bracket.js';
import type { Edge } from './Edge.js';
import type { Facet, Mesh } from './Mesh.js';

/** Where a level's curve crosses an edge. */
export interface Crossing extends Point {
  edge: Edge;
  /** What locates it: the model, a pair of samples, or nothing better than the ends of its edge. */
  kind: 'model' | Pair['kind'] | 'loose';
  /** The facet from here to the next crossing, if the curve follows the model there. */
  modelled?: Facet;
  /** Whether samples on either side confirm it. */
  isConfirmed: boolean;
}

/** A whole curve, as the edges that it crosses. A closed one repeats its first. */
export interface Chain {
  level: number;
  crossings: Crossing[];
}

/** A side of a cell, or a piece of it where the neighbouring cell is finer. */
interface Piece {
  edge: Edge;
  from: Node;
}

/** Contours the model in the facets where it is used, and the signs of the samples in the others. */
export function chainsOf(mesh: Mesh, levels: number[], usesModel: (facet: Facet) => boolean): Chain[] {
  const found = new Map(
    levels.map((level) => [level, { at: new Map<Edge, Crossing>(), next: new Map<Crossing, Crossing>() }]),
  );

  function contour({ corners, edges }: Cell, facet: Facet, isModelled: boolean): void {
    const pieces: (Piece & { isModel: boolean })[] = [];
    edges.forEach((edge, k) => {
      const isModel = isModelled || mesh.facetsAt(edge).some(usesModel);
      for (const piece of isModel ? piecesOf(edge, corners[k]) : [{ edge, from: corners[k] }])
        pieces.push({ ...piece, isModel });
    });
    const values = pieces.map(({ from }) => from.value);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    for (const level of levelsWithin(levels, low, high)) {
      const { at, next } = found.get(level)!;
      const crossed = pieces.filter(({ edge }) => edge.a.value >= level !== edge.b.value >= level);
      const crossings = crossed.map(({ edge, isModel }) => {
        if (!at.has(edge))
          at.set(edge, crossingOn(edge, level, isModel ? 'model' : (mesh.pairKind(edge) ?? 'loose')));
        return at.get(edge)!;
      });
      // A curve enters where the boundary falls, and cuts off the side that the cell's middle is not on.
      const turn = low / 2 + high / 2 >= level ? 1 : crossed.length - 1;
      crossed.forEach(({ from }, k) => {
        if (from.value < level) return;
        next.set(crossings[k], crossings[(k + turn) % crossed.length]);
        crossings[k].modelled = isModelled ? facet : undefined;
      });
    }
  }

  for (const facet of mesh.facets) {
    if (facet.corners.some(({ value }) => Number.isNaN(value))) continue;
    const isModelled = usesModel(facet);
    for (const cell of isModelled ? facet.verdict!.cells : [facet]) contour(cell, facet, isModelled);
  }
  return [...found].flatMap(([level, { next }]) =>
    joinSegments(next).map((crossings) => ({ level, crossings })),
  );
}

function piecesOf(edge: Edge, from: Node): Piece[] {
  if (!edge.halves) return [{ edge, from }];
  const first = edge.halfAt(from);
  const second = edge.halves[first === edge.halves[0] ? 1 : 0];
  return [...piecesOf(first, from), ...piecesOf(second, edge.middle())];
}

/** Newton's method reaches rounding in a few steps; bisection guards it. */
const MAX_STEPS = 12;

function crossingOn(edge: Edge, level: number, kind: Crossing['kind']): Crossing {
  const { a, b, sites } = edge;
  let t =
    kind !== 'jump' && Number.isFinite(b.value - a.value) ? (level - a.value) / (b.value - a.value) : 0.5;
  for (let step = 0, bracket = [0, 1]; kind === 'model' && step < MAX_STEPS; step++) {
    const { value, gx, gy } = edge.at(between(a, b, t));
    bracket[value >= level === a.value >= level ? 0 : 1] = t;
    const newton = t + (level - value) / (gx * (b.x - a.x) + gy * (b.y - a.y));
    const last = t;
    t = newton >= bracket[0] && newton <= bracket[1] ? newton : (bracket[0] + bracket[1]) / 2;
    if (Math.abs(t - last) < 1e-6) break;
  }
  const isConfirmed = sites.length === 2 && sites[0].value >= level !== sites[1].value >= level;
  return { ...between(a, b, t), edge, kind, isConfirmed, modelled: undefined };
}

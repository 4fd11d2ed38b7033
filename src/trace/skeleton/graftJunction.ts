import { distance } from '../../core/vectors.js';
import type { Junction } from './Junction.js';
import type { Graph } from './Skeleton.js';

/** In steps: a link that leaves the ball farther than this from every spoke belongs to another curve. */
const MAX_GAP = 1.5;

/** The outer node of each edge that leaves a junction's ball. */
export function exitsOf({ points, edges }: Graph, { centre, radius }: Junction): number[] {
  const inside = points.map((point) => distance(point, centre) < radius);
  return edges.filter(([a, b]) => inside[a] !== inside[b]).map(([a, b]) => (inside[a] ? b : a));
}

/** The exit at the end of each whole spoke. Undefined unless each has one, and there are no others. */
export function pairExits(
  { points }: Graph,
  { ends }: Junction,
  exits: number[],
  step: number,
): number[] | undefined {
  if (exits.length !== ends.length) return undefined;
  const joined = ends.map((end) => {
    const gap = (exit: number): number => distance(end, points[exit]);
    return exits.filter((exit) => gap(exit) < MAX_GAP * step).sort((a, b) => gap(a) - gap(b))[0];
  });
  return exits.every((exit) => joined.includes(exit)) ? joined : undefined;
}

/** Replaces the edges inside a junction's ball by its spokes, if they fit. Returns whether they do. */
export function graftJunction(graph: Graph, junction: Junction, step: number): boolean {
  const { points } = graph;
  const { centre, radius, spokes, whole } = junction;
  const joined = pairExits(graph, junction, exitsOf(graph, junction), step);
  if (!joined) return false;
  const inside = points.map((point) => distance(point, centre) < radius);
  graph.edges = graph.edges.filter(([a, b]) => !inside[a] && !inside[b]);
  const hub = points.push(centre) - 1;
  for (const spoke of spokes) {
    let last = hub;
    for (const point of spoke) graph.edges.push([last, (last = points.push(point) - 1)]);
    if (whole.includes(spoke)) graph.edges.push([last, joined[whole.indexOf(spoke)]]);
  }
  return true;
}

import type { Junction } from './findJunction.js';
import type { Graph } from './Skeleton.js';
import { distance, type Vector } from './vectors.js';

/** In steps: a link that leaves the ball farther than this from every spoke belongs to another curve. */
const MAX_GAP = 1.5;

/**
 * Replaces the edges inside a junction's ball by its spokes. Returns whether they fit: one edge leaves
 * the ball at the end of each spoke that reaches its surface, and none elsewhere.
 */
export function graftJunction(graph: Graph, junction: Junction, step: number): boolean {
  const { points } = graph;
  const { centre, radius, spokes } = junction;
  const inside = points.map((point) => distance(point, centre) < radius);
  const exits = graph.edges.filter(([a, b]) => inside[a] !== inside[b]).map(([a, b]) => (inside[a] ? b : a));
  const whole = spokes.filter((spoke) => distance(spoke[spoke.length - 1], centre) > radius - step / 4);
  const gap = (spoke: Vector[], exit: number): number => distance(spoke[spoke.length - 1], points[exit]);
  const matches = whole.map((spoke) => exits.filter((exit) => gap(spoke, exit) < MAX_GAP * step));
  const joined = matches.map((near, i) => near.sort((a, b) => gap(whole[i], a) - gap(whole[i], b))[0]);
  if (exits.length !== whole.length || !exits.every((exit) => joined.includes(exit))) return false;

  graph.edges = graph.edges.filter(([a, b]) => !inside[a] && !inside[b]);
  const hub = points.push(centre) - 1;
  for (const spoke of spokes) {
    let last = hub;
    for (const point of spoke) graph.edges.push([last, (last = points.push(point) - 1)]);
    if (whole.includes(spoke)) graph.edges.push([last, joined[whole.indexOf(spoke)]]);
  }
  return true;
}

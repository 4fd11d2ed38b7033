import type { Point } from './point.js';
import type { Curve } from './types.js';

/**
 * Joins directed segments, given as the node that follows each node, into whole chains: open ones
 * first. A closed chain repeats its first node. Nodes match by identity, never by their coordinates.
 */
export function joinSegments<Node>(next: Map<Node, Node>): Node[][] {
  const followers = new Set(next.values());
  const unused = new Map(next);
  const chains: Node[][] = [];
  const follow = (start: Node): void => {
    const chain = [start];
    for (let node = start; unused.has(node);) {
      const follower = unused.get(node)!;
      unused.delete(node);
      chain.push((node = follower));
    }
    chains.push(chain);
  };
  for (const node of next.keys()) if (!followers.has(node)) follow(node);
  for (const node of unused.keys()) follow(node);
  return chains;
}

/** The curves through chains of points, less repeated points and chains that are a single point. */
export function curvesThrough(level: number, chains: Point[][]): Curve[] {
  const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
  return chains
    .map((chain) => chain.filter((point, i) => i === 0 || !same(point, chain[i - 1])))
    .filter((chain) => chain.length > 1)
    .map((chain) => ({
      level,
      points: Float64Array.from(chain.flatMap(({ x, y }) => [x, y])),
      closed: same(chain[0], chain[chain.length - 1]),
    }));
}

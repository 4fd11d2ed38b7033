import type { Graph } from './Skeleton.js';

/** Cuts a graph at its ends and junctions into paths. A closed path repeats its first node. */
export function branchesOf({ points, edges }: Graph): { paths: number[][]; junctions: number[] } {
  const incident = points.map((): number[] => []);
  edges.forEach((edge, e) => edge.forEach((node) => incident[node].push(e)));
  const used = new Uint8Array(edges.length);
  const paths: number[][] = [];
  const follow = (from: number): void => {
    for (const first of incident[from]) {
      const path = [from];
      for (let [node, e] = [from, first]; !used[e];) {
        used[e] = 1;
        node = edges[e][0] + edges[e][1] - node;
        path.push(node);
        if (incident[node].length === 2) e = incident[node][0] + incident[node][1] - e;
      }
      if (path.length > 1) paths.push(path);
    }
  };
  const nodes = [...points.keys()];
  nodes.filter((node) => incident[node].length !== 2).forEach(follow);
  nodes.forEach(follow);
  return { paths, junctions: nodes.filter((node) => incident[node].length > 2) };
}

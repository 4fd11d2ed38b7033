import { checkInteger } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import { checkTuples, type Tuples } from '../core/spaceMesh.js';

/** What `traceCurve`, `traceCurves` or `traceSkeleton` returns. */
export type Traced = { dimension: number } & (
  { points: Tuples; edges?: Tuples } | { curves: readonly { points: Tuples }[] }
);

/** Covers a graph with paths, which draw in far fewer bytes than its edges one by one. */
export function pathsOf(edges: ArrayLike<number>, count: number): number[][] {
  const ends = Array.from({ length: count }, (): number[] => []);
  for (let end = 0; end < edges.length; end++) {
    if (!ends[edges[end]])
      throw badArgument(`result.edges[${end}]`, `the index of one of the ${count} points`, edges[end]);
    ends[edges[end]].push(end);
  }
  const isDrawn = new Uint8Array(edges.length / 2);
  const walk = (from: number): number[] => {
    const path = [from];
    for (let end = ends[from].pop(); end !== undefined; end = ends[path[path.length - 1]].pop()) {
      if (!isDrawn[end >> 1]) path.push(edges[end ^ 1]);
      isDrawn[end >> 1] = 1;
    }
    return path;
  };
  const paths: number[][] = [];
  const all = [...ends.keys()];
  for (const from of [...all.filter((k) => ends[k].length % 2 === 1), ...all]) {
    while (ends[from].length > 0) paths.push(walk(from));
  }
  return paths.filter((path) => path.length > 1);
}

/** Checks a traced result, and returns it as flat polylines. */
export function tracedLines(result: Traced): { dimension: number; lines: ArrayLike<number>[] } {
  const { dimension: given, curves, points, edges } = Object(result);
  if (!Array.isArray(curves) && points === undefined) {
    throw badArgument('result', 'what traceCurve, traceCurves or traceSkeleton returns', result);
  }
  const dimension = checkInteger('result.dimension', given, 2);
  if (Array.isArray(curves)) {
    const lines = Array.from(curves, (curve, k) =>
      checkTuples(`result.curves[${k}].points`, curve?.points, dimension),
    );
    return { dimension, lines };
  }
  const flat = checkTuples('result.points', points, dimension);
  if (edges === undefined) return { dimension, lines: [flat] };
  const pointAt = (index: number): number[] =>
    Array.from({ length: dimension }, (_, k) => flat[index * dimension + k]);
  const paths = pathsOf(checkTuples('result.edges', edges, 2), flat.length / dimension);
  return { dimension, lines: paths.map((path) => path.flatMap(pointAt)) };
}

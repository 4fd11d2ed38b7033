import type { Warning } from '../core/types.js';
import { jsonLine, jsonList, jsonTuples } from './jsonText.js';

const VERSION = 1;

type Lines = { points: Float64Array; closed: boolean }[];

/** Curves of R^n, or a graph whose edges are pairs of indices into its points. */
export type TraceFindings = {
  dimension: number;
  evaluations: number;
  converged: boolean;
  warnings: Warning[];
} & (
  | { curves: Lines; folds?: Float64Array[]; branchPoints?: Float64Array[] }
  | { points: Float64Array; edges: Uint32Array; junctions: Uint32Array; branches: Lines }
);

/** One line of JSON. */
export function traceToJson(findings: TraceFindings): Iterable<string> {
  const { dimension, evaluations, converged, warnings } = findings;
  const listed = (lines: Lines): object =>
    jsonList(lines, ({ closed, points }) => ({ closed, points: jsonTuples(points, dimension) }));
  const shape =
    'curves' in findings
      ? {
          curves: listed(findings.curves),
          folds: findings.folds?.map((x) => [...x]),
          branchPoints: findings.branchPoints?.map((x) => [...x]),
        }
      : {
          points: jsonTuples(findings.points, dimension),
          edges: jsonTuples(findings.edges),
          junctions: [...findings.junctions],
          branches: listed(findings.branches),
        };
  return jsonLine({ version: VERSION, dimension, ...shape, evaluations, converged, warnings });
}

/** One row for each point of a curve, for each fold and branch point, and for each end of an edge. */
export function* traceToCsv(findings: TraceFindings): Iterable<string> {
  const { dimension } = findings;
  const row = (kind: string, id: number, points: Float64Array, index: number): string => {
    const point = points.subarray(index * dimension, (index + 1) * dimension);
    return `${kind},${id},${index},${point.join()},${VERSION}\n`;
  };
  yield `kind,id,point,${Array.from({ length: dimension }, (_, k) => `x${k + 1}`).join()},version\n`;
  if (!('curves' in findings)) {
    for (const [end, index] of findings.edges.entries())
      yield row('edge', Math.floor(end / 2), findings.points, index);
    return;
  }
  const { curves, folds = [], branchPoints = [] } = findings;
  for (const [id, { points }] of curves.entries()) {
    for (let index = 0; index < points.length / dimension; index++) yield row('curve', id, points, index);
  }
  for (const [id, x] of folds.entries()) yield row('fold', id, x, 0);
  for (const [id, x] of branchPoints.entries()) yield row('branch-point', id, x, 0);
}

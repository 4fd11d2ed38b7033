// Curves and surfaces of R^n as v7 MAT files. Points are rows, and indices count from 1.
import { scalar, structs, table, truth, warningsOf } from './mat/toMat.js';
import type { Writable } from './mat/Writable.js';
import { streamMat } from './mat/writeMat.js';
import type { SurfaceFindings } from './surfaceFormats.js';
import type { TraceFindings } from './traceFormats.js';

const VERSION = 1;

const indices = (list: Uint32Array, columns: number): Writable =>
  table(
    list.map((k) => k + 1),
    columns,
  );

function withOutcome(
  { evaluations, converged, warnings }: TraceFindings | SurfaceFindings,
  variables: Record<string, Writable>,
): Iterable<Uint8Array> {
  return streamMat(
    Object.entries({
      ...variables,
      evaluations: scalar(evaluations),
      converged: truth(converged),
      warnings: warningsOf(warnings),
      isolevel_version: scalar(VERSION),
    }),
  );
}

/** The struct array `curves`, with any `folds` and `branchPoints`; or a graph's `points`, `edges`, `junctions` and `branches`. */
export function traceToMat(findings: TraceFindings): Iterable<Uint8Array> {
  const n = findings.dimension;
  const lines = (list: { points: Float64Array; closed: boolean }[]): Writable =>
    structs(['closed', 'points'], list, ({ closed, points }) => [truth(closed), table(points, n)]);
  const rows = (list: Float64Array[]): Writable =>
    table(
      list.flatMap((x) => [...x]),
      n,
    );
  if ('curves' in findings) {
    const { curves, folds, branchPoints } = findings;
    return withOutcome(findings, {
      curves: lines(curves),
      ...(folds && { folds: rows(folds) }),
      ...(branchPoints && { branchPoints: rows(branchPoints) }),
    });
  }
  return withOutcome(findings, {
    points: table(findings.points, n),
    edges: indices(findings.edges, 2),
    junctions: indices(findings.junctions, 1),
    branches: lines(findings.branches),
  });
}

/** `vertices` and `faces`, as `patch` and `triangulation` take them. */
export function surfaceToMat(findings: SurfaceFindings): Iterable<Uint8Array> {
  const { vertices, triangles, dimension } = findings;
  return withOutcome(findings, { vertices: table(vertices, dimension), faces: indices(triangles, 3) });
}

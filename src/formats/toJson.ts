import { type Findings, spelled, tuples } from './findings.js';

const nested = (polygons: Float64Array[][]): number[][][][] =>
  polygons.map((rings) => rings.map((ring) => tuples(ring)));

/** One line of JSON. */
export function toJson(findings: Findings): string {
  const { curves, bands, stable, eigenvalues, evaluations, converged, warnings, samples, mesh } = findings;
  const document = {
    version: 1,
    curves: curves.map(({ level, closed, points }) => ({ level, closed, points: tuples(points) })),
    bands: bands?.map(({ lower, upper, polygons }) => ({
      lower: spelled(lower),
      upper: spelled(upper),
      polygons: nested(polygons),
    })),
    stable: stable && nested(stable),
    eigenvalues,
    evaluations,
    converged,
    warnings,
    samples: samples && tuples(samples, 3).map((triple) => triple.map(spelled)),
    mesh: mesh && { points: tuples(mesh.points), triangles: tuples(mesh.triangles, 3) },
  };
  return `${JSON.stringify(document)}\n`;
}

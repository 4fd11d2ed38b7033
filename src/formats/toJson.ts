import type { LevelResult } from '../core/types.js';

/** A chart adds its stable regions, and a pseudospectrum its eigenvalues. */
type Result = LevelResult & { stable?: Float64Array[][]; eigenvalues?: { re: number; im: number }[] };

function tuples(flat: Float64Array, size: number): number[][] {
  return Array.from({ length: flat.length / size }, (_, k) => [...flat.subarray(k * size, (k + 1) * size)]);
}

/** A result as one line of JSON. Its samples are listed only on request. */
export function toJson(result: Result, withSamples = false): string {
  const { evaluations, converged, warnings, eigenvalues } = result;
  const stable = result.stable?.map((rings) => rings.map((ring) => tuples(ring, 2)));
  const curves = result.curves.map(({ level, closed, points }) => ({
    level,
    closed,
    points: tuples(points, 2),
  }));
  const samples = withSamples ? tuples(result.samples, 3) : undefined;
  // JSON has no NaN or Infinity, and null would not tell them apart.
  const spelled = samples?.map((triple) => triple.map((v) => (Number.isFinite(v) ? v : String(v))));
  return `${JSON.stringify({ version: 1, curves, stable, eigenvalues, evaluations, converged, warnings, samples: spelled })}\n`;
}

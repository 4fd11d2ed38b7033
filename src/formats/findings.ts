import type { Band, Curve, LevelResult } from '../core/types.js';

/** What a data file holds: curves, and whatever else was found with them. */
export interface Findings extends Partial<LevelResult> {
  curves: Curve[];
  bands?: Band[];
  /** The stable regions of a chart. */
  stable?: Float64Array[][];
  eigenvalues?: { re: number; im: number }[];
}

export function tuples(flat: Float64Array | Uint32Array, size = 2): number[][] {
  return Array.from({ length: flat.length / size }, (_, k) => [...flat.subarray(k * size, (k + 1) * size)]);
}

/** JSON has no NaN or Infinity, and null would not tell them apart. */
export function spelled(value: number): number | string {
  return Number.isFinite(value) ? value : String(value);
}

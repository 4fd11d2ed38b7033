import type { Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';

/** A model's value and gradient at a point. */
export interface Jet {
  value: number;
  gx: number;
  gy: number;
}

export const SMOOTH = 0;
export const ROUGH = 2;

/** What is believed of f around a sample. */
export interface Model {
  /** How much its samples hint at a kink that it lacks, from `SMOOTH` to `ROUGH`. */
  readonly roughness: number;
  /** By how much the sample exceeds what the others predict for it. */
  surpriseAt(sample: Sample): number;
  /** Adds `weight` times the gradient at a point to `sum`, and returns the value there. */
  addGradient(sum: Jet, weight: number, x: number, y: number): number;
  /** The standard deviation of f about the model at a point. */
  deviation(x: number, y: number): number;
}

/** One model for the whole rectangle. It stands in for the patches for as long as it predicts every sample. */
export interface WholeModel extends Model {
  predicts(sample: Sample): boolean;
}

const unused: Jet = { value: 0, gx: 0, gy: 0 };

export function valueAt(model: Model, { x, y }: Point): number {
  return model.addGradient(unused, 0, x, y);
}

export function jetAt(model: Model, { x, y }: Point): Jet {
  const jet = { value: 0, gx: 0, gy: 0 };
  jet.value = model.addGradient(jet, 1, x, y);
  return jet;
}

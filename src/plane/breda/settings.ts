import { Doubts } from '../../core/Doubts.js';
import type { Point } from '../../core/point.js';
import type { Problem } from '../problem.js';
import type { BredaOptions } from './options.js';

/** A point with f − level. */
export interface Vertex extends Point {
  value: number;
}

export const isHigh = ({ value }: Vertex): boolean => value >= 0;

const DOUBTS = {
  inaccurate: (where: string) =>
    `the secant method did not settle on a curve ${where}: unless f has a pole or a jump there, lower tol or raise Si`,
  hole: (where: string) =>
    `a curve meets a region where f is NaN ${where}, and may stop up to tol / St short of it; raise St`,
};

/** The paper's parameters with their defaults, and what all parts of one search share. */
export interface Settings extends Required<BredaOptions> {
  /** The paper's TOL, in the units of `distance`. */
  tol: number;
  /** What x and y are multiplied by, so that a tolerance for each axis becomes one distance. */
  scale: Point;
  distance: (a: Point, b: Point) => number;
  doubts: Doubts<keyof typeof DOUBTS>;
}

export function settingsFor({ tol: [tolX, tolY], breda }: Problem): Settings {
  const tol = Math.min(tolX, tolY);
  const scale = { x: tol / tolX, y: tol / tolY };
  const { St = 0.01, Si = 10, Tc = tol / 10, Ts = 0.2, Tt = 0.2, p = 10 } = breda;
  const distance = (a: Point, b: Point): number => Math.hypot(scale.x * (a.x - b.x), scale.y * (a.y - b.y));
  return { St, Si, Tc, Ts, Tt, p, tol, scale, distance, doubts: new Doubts(DOUBTS) };
}

import type { Doubts } from '../../core/Doubts.js';
import type { Domain } from './Domain.js';
import type { Warp } from './model/warps.js';

export const DOUBTS = {
  discontinuity: (where: string) =>
    `f changes sign through a pole or a jump ${where}; no curve is drawn there unless keepJumps is set`,
  touch: (where: string) =>
    `f touches a level without crossing it ${where}, so no curve is drawn there; try a level a little to one side`,
  inaccurate: (where: string) => `a curve could not be located to within tol ${where}; raise tol`,
  hole: (where: string) => `a curve stops short of a region where f is NaN ${where}; add seeds there`,
  budget: (where: string) =>
    `the curves reached their limit of points ${where}, so they may be off by more than tol; raise tol`,
  noise: (where: string) =>
    `f is too noisy or too coarsely rounded for tol ${where}; raise tol, or compute f more accurately`,
  islands: (where: string) =>
    `each closer look found more small closed curves, last ${where}, so some may be missing; lower minFeature`,
};

/** A difference in f is small if it is under this share of f's spread. */
export const SMALL_SHARE = 0.02;

/** A tiny curve adds nothing if it is within this share of the tolerance of another. The rest is for that one's error. */
export const CRUMB_SHARE = 0.9;

/** What all parts of one search share. Lengths are in cells, and values and levels are warped. */
export interface Settings {
  domain: Domain;
  doubts: Doubts<keyof typeof DOUBTS>;
  warp: Warp;
  levels: number[];
  /** The tolerance worked to: the user's, or what the noise in f allows. */
  tol: number;
  /** Every point is to have a sample within this distance. */
  cover: number;
  /** How many more cells may go to facets that need unusually many. */
  spareCells: number;
  /** Whether a jump of f counts as a curve. */
  keepJumps: boolean;
  /** Whether f is known to have no kinks, cones, poles or spikes. */
  isSmooth?: boolean;
  /** How much f varies over the rectangle. */
  spread: number;
}

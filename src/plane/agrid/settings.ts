import { Doubts } from '../../core/Doubts.js';
import type { Rect, Tolerance } from '../../core/types.js';
import type { Problem } from '../problem.js';
import { AGRID_NUMBERS, DEEPEST } from './options.js';

const PAGE = {
  Min_Depth: 5,
  Max_Depth: 15,
  Rel_Interp: 0.05,
  Abs_Interp: 0.01,
  Model_Close: 0.1,
  Max_h2w: 2,
};
/** 17 × 17 points. The page's 41 leave whole hills of an ordinary f unseen. */
const MIN_DEPTH_FOR_TOL = 8;
/** In tol. A wedge is lost where it is thinner than the triangles, so its tip needs far finer ones than tol. */
const FINEST_SIDE = 1 / 64;

const DOUBTS = {
  inaccurate: (where: string) => `Max_Depth is too low to meet tol ${where}; raise Max_Depth or tol`,
  pole: (where: string) =>
    `f seems to change sign through a pole ${where}, which is drawn as a curve; method 'guided' leaves poles out`,
  budget: (where: string) =>
    `the mesh reached its limit of triangles ${where}, so any curve may be rough or incomplete; raise tol`,
};

export interface Settings {
  rect: Rect;
  levels: number[];
  minDepth: number;
  maxDepth: number;
  neighbors: boolean;
  depthFirst: boolean;
  /** The thresholds of the page's tests, if those apply. */
  page?: typeof PAGE;
  /** If the curves must meet it. */
  tol?: Tolerance;
  doubts: Doubts<keyof typeof DOUBTS>;
}

/** The page's tests apply if one of its numbers is given. They then stand in for the default tol, but not a given one. */
export function settingsFor({ rect, levels, tol, isTolGiven, agrid }: Problem): Settings {
  const usesPage = AGRID_NUMBERS.some((name) => agrid[name] !== undefined);
  const usesTol = isTolGiven || !usesPage;
  const diagonal = Math.hypot((rect[1] - rect[0]) / tol[0], (rect[3] - rect[2]) / tol[1]);
  const depthForTol = Math.min(DEEPEST, Math.ceil(2 * Math.log2(diagonal / FINEST_SIDE)));
  const minDepth =
    agrid.Min_Depth ?? Math.min(usesTol ? MIN_DEPTH_FOR_TOL : PAGE.Min_Depth, agrid.Max_Depth ?? DEEPEST);
  return {
    rect,
    levels,
    minDepth,
    maxDepth: agrid.Max_Depth ?? Math.max(minDepth, usesTol ? depthForTol : PAGE.Max_Depth),
    neighbors: Boolean(agrid.Neighbors ?? true),
    depthFirst: Boolean(agrid.Depth_First),
    page: usesPage ? { ...PAGE, ...agrid } : undefined,
    tol: usesTol ? tol : undefined,
    doubts: new Doubts(DOUBTS),
  };
}

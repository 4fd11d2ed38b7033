import { levelsWithin } from '../../core/levelsWithin.js';
import { distance, type Point } from '../../core/point.js';
import { SLACK } from '../cells.js';
import { wishIfUnresolved } from './hidden/unresolved.js';
import { assess } from './mesh/assess.js';
import { probe } from './mesh/blend.js';
import { isInside } from './mesh/doubts.js';
import { type Facet, lengthOf, middleOf } from './mesh/Edge.js';
import { type Stall, stallsOf } from './mesh/stalls.js';
import type { SampleTriangulation } from './mesh/SampleTriangulation.js';
import { Crease } from './model/Crease.js';
import { ROUGH } from './model/Model.js';
import type { Settings } from './settings.js';
import { spreadOut, type Wish } from './spreadOut.js';

/** The share of the tolerance that the model may use up. The rest is for chords, and for being wrong. */
export const MODEL_SHARE = 0.8;
/** Doubt above this share of a facet's size is what a jump looks like, however small the facet. */
const USEFUL = 0.2;
/**
 * In cells. Where the model is of no use, facets are split to this size and then left to line searches. A spot on a curve
 * is split down to tol, but one that may be a piece of a valley that only touches a level is not.
 */
const ROUGH_SIZE = { cliff: 0.7, band: 0.25, loneSpot: 0.1, atHole: 0.2, noisy: 0.45 };
/** A model whose doubt is under this share of the spacing is converging, and beats bracketing at any size… */
const CONVERGING = 0.12;
/** …down to this spacing in cells, where a smooth f has long been resolved to rounding. */
const FINEST = 1 / 640;
/** Both shares are this small where f is abrupt, since a patch can make a jump look that sure. */
const AT_JUMP = 0.03;
/** A blur is converging if under this share of the facet, and down to this spacing. */
const SHARPENING = { blur: 0.45, finest: 0.01 };
/** A sample this near to a corner, as a share of the longest edge, would add little. */
const TOO_NEAR = 0.15;
/** Samples of one batch keep this many times their distance from the old ones between them. One that splits does less for the others. */
const ELBOW_ROOM = { converging: 2.4, splitting: 1.5 };

/** Where samples are only just too sparse, one in every other facet will do. In units of the cover. */
const SPARSE_ROOM = 1.25;

function isUseful(facet: Facet, share: number, most: number): boolean {
  return (
    share < AT_JUMP ||
    (share < most && !(facet.corners.some(({ model }) => model!.roughness === ROUGH) && facet.isAbrupt))
  );
}

function isTrusted(facet: Facet, { tol, domain }: Settings): boolean {
  if (!facet.verdict?.doubt) return facet.verdict !== undefined;
  const { shift } = facet.verdict.doubt;
  // Noise inflates a model's doubt, which then no longer shows whether the samples resolve f itself.
  if (tol > domain.tol && shift > domain.tol && lengthOf(facet.longest) > ROUGH_SIZE.noisy) return false;
  return shift <= MODEL_SHARE * tol && isUseful(facet, shift / lengthOf(facet.longest), USEFUL);
}

/** The next batch for the model: where its curves may be off, where it comes near a level, and where samples are sparse. */
export function explore(mesh: SampleTriangulation, settings: Settings): Point[] {
  const wishes: Wish[] = [];
  const grant = (facet: Facet, wish: Wish | undefined): void => {
    facet.isWanting = wish !== undefined && gapAt(facet, wish.point) > 0;
    if (!wish || !facet.isWanting) return;
    wishes.push(wish);
    for (const site of facet.corners) site.isWanting = true;
  };
  const stalled: Facet[] = [];
  for (const facet of mesh.facets) {
    const { centre, radius } = facet.disc;
    const isSparse = radius > (1 + SLACK) * settings.cover;
    if (facet.isJudged && !facet.isWanting && !isSparse) continue;
    judge(facet, settings);
    const wish = isSparse
      ? { point: centre, urgency: radius, room: Math.max(radius / 2, SPARSE_ROOM * settings.cover) }
      : wishOf(facet, settings);
    facet.isStalled = !wish && !facet.isTrusted && (facet.isBracketed || facet.verdict?.doubt !== undefined);
    if (facet.isStalled && !facet.isBracketed) stalled.push(facet);
    grant(facet, wish);
  }
  const stalls = stallsOf(stalled, mesh);
  for (const facet of stalled) {
    if (lengthOf(facet.longest) > roughSizeOf(facet, stalls.get(facet)!, settings))
      grant(facet, wishToSplit(facet, settings));
  }
  return spreadOut(wishes).map(({ point }) => settings.domain.clamp(point));
}

function judge(facet: Facet, settings: Settings): void {
  facet.isJudged = true;
  facet.isSearched = false;
  for (const site of facet.corners) site.isQuiet = false;
  for (const edge of facet.edges) for (const near of edge.facets!) near.segments = undefined;
  if (!facet.isModelled || hasLevelBorder(facet, settings)) facet.verdict = undefined;
  else facet.verdict ??= assess(facet, settings);
  facet.isTrusted = isTrusted(facet, settings);
}

function gapAt({ corners: [a, b, c] }: Facet, point: Point): number {
  return Math.min(distance(a, point), distance(b, point), distance(c, point));
}

/** The sample that a facet's model has a use for. */
function wishOf(facet: Facet, settings: Settings): Wish | undefined {
  const atCorner = wishAtCorner(facet, settings);
  if (atCorner) return atCorner;
  if (facet.isTrusted) return wishIfUnresolved(facet, settings);
  if (facet.isBracketed) return undefined;
  const { corners, longest } = facet;
  const size = lengthOf(longest);
  const wish = (point: Point, urgency: number): Wish => ({
    point,
    urgency,
    room: ELBOW_ROOM.converging * gapAt(facet, point),
  });
  const doubt = facet.verdict?.doubt;
  if (!doubt) {
    const isCoarse = size > roughSizeOf(facet, 'cliff', settings);
    return isCoarse && mayHoldCurve(facet, settings) ? wish(middleOf(longest), size) : undefined;
  }
  const gap = gapAt(facet, doubt.node);
  const isLocated = doubt.shift <= MODEL_SHARE * settings.tol;
  if (!isLocated && isUseful(facet, doubt.shift / gap, CONVERGING) && gap > FINEST)
    return wish(doubt.node, doubt.shift);
  // At a saddle or a tip, a smooth model is soon sharp. Along a valley that only touches a level it never is.
  const isSharpening =
    doubt.blur! < SHARPENING.blur * size &&
    gap > SHARPENING.finest &&
    corners.every(({ model, isPaired }) => model!.roughness < ROUGH && !isPaired);
  return isSharpening && facet.isBesideCurve(settings.levels) ? wish(doubt.node, doubt.blur!) : undefined;
}

function wishToSplit(facet: Facet, { isSmooth }: Settings): Wish {
  const { node, shift } = facet.verdict!.doubt!;
  const size = lengthOf(facet.longest);
  const point = gapAt(facet, node) > TOO_NEAR * size ? node : middleOf(facet.longest);
  return {
    point,
    urgency: Math.min(shift, size),
    room: ELBOW_ROOM[isSmooth ? 'converging' : 'splitting'] * gapAt(facet, point),
  };
}

/** Where the sides of a crease meet. Only a sample there shows that no third side cuts the corner off. */
function wishAtCorner(facet: Facet, { levels, tol }: Settings): Wish | undefined {
  const { corners, verdict, disc } = facet;
  const node = verdict?.doubt?.node;
  if (!node || !corners.some(({ model }) => model instanceof Crease)) return undefined;
  const crease = corners
    .toSorted((p, q) => distance(p, node) - distance(q, node))
    .map(({ model }) => model)
    .find((model) => model instanceof Crease)!;
  const values = verdict.cells.flatMap((cell) => cell.corners.map(({ value }) => value));
  for (const level of levelsWithin(levels, Math.min(...values), Math.max(...values))) {
    const point = crease.cornerNear(node, level);
    const gap = point && isInside(point, corners) ? gapAt(facet, point) : 0;
    if (point && gap > tol) return { point, urgency: 2 * disc.radius, room: gap / 2 };
  }
  return undefined;
}

/** Along such an edge, the least error of a model would decide whether there is a curve. */
function hasLevelBorder({ edges }: Facet, { levels }: Settings): boolean {
  return edges.some(
    ({ a, b, facets }) => facets!.length === 1 && a.value === b.value && levels.includes(a.value),
  );
}

/** The size below which a facet that its model cannot settle is not split. */
function roughSizeOf(facet: Facet, stall: Stall, { tol, domain, levels }: Settings): number {
  const atLeast = (size: number): number => Math.max(2 * domain.tol, size);
  if (facet.corners.some(({ value }) => Number.isNaN(value))) return atLeast(ROUGH_SIZE.atHole);
  if (tol > domain.tol) return atLeast(ROUGH_SIZE.noisy);
  if (stall === 'spot' && !facet.isBesideCurve(levels)) return atLeast(ROUGH_SIZE.loneSpot);
  if (stall === 'cliff' || !facet.isBesideCurve(levels)) return atLeast(ROUGH_SIZE.cliff);
  return stall === 'spot' ? tol : atLeast(ROUGH_SIZE.band);
}

/** For a facet without a model of its own, such as one on the rim of a hole: what its corners' models say. */
function mayHoldCurve({ corners }: Facet, { levels }: Settings): boolean {
  const values = corners.map(({ value }) => value).filter((value) => !Number.isNaN(value));
  for (const site of corners) {
    if (!Number.isFinite(site.value)) continue;
    if (!site.model && site.isPaired) continue;
    if (!site.model) return true;
    for (const other of corners) {
      const { node, error } = probe([site], other);
      values.push(node.value - error, node.value + error);
    }
  }
  return levelsWithin(levels, Math.min(...values), Math.max(...values)).length > 0;
}

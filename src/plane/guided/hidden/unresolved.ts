// A weak pole or cone need make no peak among the samples. It shows as a sample that the others fail to foresee.
import { distance } from '../../../core/point.js';
import { blend } from '../mesh/blend.js';
import { type Facet, longestEdge, middleOf } from '../mesh/Edge.js';
import type { Site } from '../mesh/Site.js';
import { SMOOTH } from '../model/Model.js';
import { type Settings, SMALL_SHARE } from '../settings.js';
import type { Wish } from '../spreadOut.js';
import { gapToLevel } from './gap.js';

/** Between samples, f may go this many times farther than it surprised at one. It hides best on the crest between two curves. */
const HIDDEN = { onSlope: 32, onCrest: 100 };
/** In cells. In a facet of smaller radius there is less room to hide, in proportion to its area. */
const ROOMY = 0.35;
/** On an even slope, a surprise counts for a share only, if one beside it is this many times larger: it may be that one's ripple. */
const STANDS_OUT = 1.2;
const OVERSHADOWED = 0.5;
/** It is surely a ripple beside a large one of the other sign that is this many times its size, as along a pole. */
const DWARFED = 2;

/** In a hollow, this share of the model's deviation counts as a surprise. */
const DOUBT_SHARE = 0.7;
/** A sample this near to a corner, as a share of the facet's radius, would show nothing new. */
const TOO_NEAR = 0.3;

function weightOf({ surprise, neighbours }: Site, isTurning: boolean, { spread }: Settings): number {
  const dwarfs = (other: Site): boolean =>
    other.surprise / surprise < -DWARFED && Math.abs(other.surprise) > SMALL_SHARE * spread;
  if (neighbours.some(dwarfs)) return 0;
  const standsOut = neighbours.every((other) => Math.abs(other.surprise) < STANDS_OUT * Math.abs(surprise));
  return isTurning || standsOut ? 1 : OVERSHADOWED;
}

/** A sample in a facet whose model is trusted, but is too irregular to rule out a small curve. */
export function wishIfUnresolved(facet: Facet, settings: Settings): Wish | undefined {
  const { levels, tol, domain, isSmooth } = settings;
  const { corners, edges, disc } = facet;
  if (isSmooth || tol > domain.tol || disc.radius < 2 * tol) return undefined;
  const turning = edges.filter(({ a, b }) => a.gx * b.gx + a.gy * b.gy < 0);
  const isCrest = turning.length > 0 && facet.isBesideCurve(levels);
  const scale = HIDDEN[isCrest ? 'onCrest' : 'onSlope'] * Math.min(1, disc.radius / ROOMY) ** 2;
  const weights = corners.map((site) => weightOf(site, turning.length > 0, settings));
  const point = isCrest ? middleOf(longestEdge({ corners, edges: turning })) : disc.centre;
  const node = blend(corners, point);
  // Samples in a ring round a cone foresee one another, and only the model's own doubt tells of it.
  const isHollow =
    turning.length > 0 && !isCrest && !weights.includes(0) && corners[0].model!.roughness > SMOOTH;
  const doubt = isHollow ? DOUBT_SHARE * corners[0].model!.deviation(point.x, point.y) : 0;
  const surprises = corners.map(({ surprise }, k) => weights[k] * surprise);
  const [fall, rise] = [scale * Math.min(-doubt, ...surprises), scale * Math.max(doubt, ...surprises)];
  if (corners.some((site) => distance(site, node) < TOO_NEAR * disc.radius)) return undefined;
  // Beside a curve a level is always in reach, so there the surprise must also outdo the slope.
  if (!isCrest && rise - fall < Math.hypot(node.gx, node.gy) * disc.radius) return undefined;
  const isInReach =
    gapToLevel(node.value, -1, settings) < -fall || gapToLevel(node.value, 1, settings) < rise;
  return isInReach ? { point: node, urgency: 0, room: disc.radius } : undefined;
}

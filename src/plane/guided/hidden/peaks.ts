// A small closed curve may hide at a sample that stands out from those around it, whatever the model says.
import { between, distance, type Point } from '../../../core/point.js';
import { FINEST_DIP } from '../bracket/descend.js';
import { hasCurveWithin } from '../mesh/blend.js';
import type { Chain } from '../mesh/chains.js';
import type { SampleTriangulation } from '../mesh/SampleTriangulation.js';
import type { Site } from '../mesh/Site.js';
import { type Settings, SMALL_SHARE } from '../settings.js';
import { evenlyFrom } from '../spreadOut.js';
import { gapToLevel, levelBeyond } from './gap.js';
import type { Valleys } from './Valleys.js';

/** Between samples, a cone or a pole can rise this many times more than the model failed to foresee at one. */
const HIDDEN_RISE = 20;
/** A cone can rise this many times more than f varies around the sample nearest to it. */
const CONE_RISE = 3;
/** In cells. A sample on a slope is weaker evidence, and is followed only to this radius. */
const OUTLIER_RADIUS = 0.3;
/** A bump that surprises by this share of its height may be the foot of any spike. That height is above rounding, and it is followed to this radius in cells. */
const BUMP = { surprise: 0.2, height: 1e-9, radius: 0.4 };
/** In cells: well above the rounding of the coordinates. */
const LEAST_RADIUS = 1e-11;
/** A valley rises both ways. Close up, a dip this much steeper one way than the other is the foot of a jump. */
const LOPSIDED = { ratio: 16, radius: 0.1 };
/** The cosine below which two directions count as opposite. */
const OPPOSITE = -0.8;
/** The next samples lie this share of the way to the neighbours. */
const STEP = 0.4;
/** A site may have any number of neighbours, and this many surround it. */
const MOST_STEPS = 6;
/** A valley that touches a level is a row of dips. Only so many are followed below this radius at a time, and a few touches end it. */
const FINE = { radius: 0.3, atOnce: 12 };
const ENOUGH_TOUCHES = 4;

/** The points that close in on peaks and dips which could reach a level, and those that reach one without crossing it. */
export function probePeaks(
  mesh: SampleTriangulation,
  settings: Settings,
  valleys: Valleys,
): { points: Point[]; touches: Site[] } {
  const { domain, tol } = settings;
  const { floors } = valleys;
  const peaks: { radius: number; points: Point[] }[] = [];
  const touches: Site[] = [];
  const consider = (site: Site, neighbours: Site[], isRough: boolean): void => {
    const around = neighbours.filter(({ value }) => Number.isFinite(value));
    if (around.length < 2) return;
    const radius = around.reduce((most, other) => Math.max(most, distance(site, other)), 0);
    const isAlongBorder = neighbours !== site.neighbours;
    const kind = kindOf(site, around, { radius, isRough, isAlongBorder }, settings);
    if (!kind) return;
    site.isQuiet = false;
    if (kind === 'peak' && radius > Math.max(FINEST_DIP * tol, LEAST_RADIUS)) {
      site.isWanting = true;
      const far = around.filter((other) => distance(site, other) > radius / 2);
      peaks.push({ radius, points: evenlyFrom(far, MOST_STEPS).map((other) => between(site, other, STEP)) });
    } else if (!isAlongBorder) {
      // A dip that stays deep at this size is the foot of a jump.
      const isShallow = around.every(
        ({ value }) => Math.abs(value - site.value) <= SMALL_SHARE * settings.spread,
      );
      if (kind === 'plateau' || isShallow) touches.push(site);
    }
  };
  for (const site of mesh.sites) {
    if (site.isQuiet || site.searches > 0 || site.isOnJump || !Number.isFinite(site.value)) continue;
    if (floors.has(site) && !isLowestFloor(site, floors)) continue;
    let [isRough, isWanting] = [false, false];
    for (const edge of mesh.edgesOf(site)) {
      for (const facet of edge.facets!) {
        isRough ||= !facet.isTrusted;
        isWanting ||= facet.isWanting;
      }
    }
    if (isWanting) continue;
    site.isQuiet = true;
    consider(site, site.neighbours, isRough);
    // A curve can also enter and leave by the border, at a dip along it.
    if (domain.distanceToBorder(site) > 0 || !isRough) continue;
    consider(
      site,
      site.neighbours.filter((other) => domain.distanceToBorder(between(site, other, 0.5)) === 0),
      isRough,
    );
  }
  const fine = peaks.filter(({ radius }) => radius < FINE.radius).sort((p, q) => p.radius - q.radius);
  const isTouching = touches.length + valleys.touches.length >= ENOUGH_TOUCHES;
  const next = [
    ...peaks.filter(({ radius }) => radius >= FINE.radius),
    ...fine.slice(0, isTouching ? 0 : FINE.atOnce),
  ];
  return { points: next.flatMap(({ points }) => points), touches };
}

/** The floor of a valley is a row of dips, of which only the deepest need be followed. */
function isLowestFloor(site: Site, floors: Set<Site>): boolean {
  const way = site.value - site.neighbours[0].value;
  const isDeeper = (other: Site): boolean => floors.has(other) && way * (other.value - site.value) > 0;
  return !site.neighbours.some(({ neighbours }) =>
    neighbours.some((other) => isDeeper(other) || other.neighbours.some(isDeeper)),
  );
}

interface View {
  radius: number;
  /** Whether the model fails to settle some facet at the site. */
  isRough: boolean;
  isAlongBorder: boolean;
}

function kindOf(site: Site, around: Site[], view: View, settings: Settings): 'peak' | 'plateau' | undefined {
  const { levels, tol, spread, isSmooth, domain } = settings;
  const { value, surprise } = site;
  let [least, most] = [Infinity, -Infinity];
  for (const other of around) [least, most] = [Math.min(least, other.value), Math.max(most, other.value)];
  if (least === value && most === value) return undefined;
  const isExtremum = least >= value || most <= value;
  const way = isExtremum ? (most <= value ? 1 : -1) : Math.sign(surprise);
  const gap = gapToLevel(value, way, settings);
  const irregularity = around.reduce((most, other) => Math.max(most, Math.abs(other.surprise)), 0);

  if (!isExtremum) {
    if (isSmooth || !view.isRough || view.isAlongBorder || site.isPaired || view.radius < OUTLIER_RADIUS)
      return undefined;
    // Samples on a nearby curve keep the top of a hill from being an extremum. It is still higher than foreseen.
    const isAlone = around.every((other) => way * (other.value - value) < gap);
    return isAlone && gap < Math.min(Math.abs(surprise), SMALL_SHARE * spread) ? 'peak' : undefined;
  }
  if (Number.isNaN(gap)) return undefined;
  // What is within tol of a curve can add nothing to it.
  const level = levelBeyond(levels, value, way);
  const isAcross = (other: Site): boolean =>
    other.value >= level !== value >= level && distance(other, site) < tol;
  if (view.radius < tol && around.some(({ neighbours }) => neighbours.some(isAcross))) return undefined;
  const mayBeOnCurve = !view.isRough && !view.isAlongBorder && gap < Math.hypot(site.gx, site.gy) * tol;
  if (mayBeOnCurve && hasCurveWithin(site.model!, site, Math.min(tol, view.radius), level, domain))
    return undefined;

  const drops = around.map((other) => Math.abs(other.value - value)).sort((a, b) => a - b);
  // The rim of a plateau is a dip everywhere, and hides nothing.
  if (drops[gap === 0 ? 0 : 2] === 0) return gap === 0 && view.isRough ? 'plateau' : undefined;
  const [depth, middling] = [drops[drops.length - 1], drops[drops.length >> 1]];
  const isClose = view.radius < LOPSIDED.radius && !view.isAlongBorder;
  const reach = Math.min(depth, isClose ? LOPSIDED.ratio * riseBothWays(site, around) : Infinity);
  if (view.isRough && gap <= reach) return 'peak';
  if (view.isAlongBorder) return undefined;
  if (site.isPaired || view.radius < FINEST_DIP * tol * 4) return undefined;
  // Samples that straddle a cone differ little, but the model's slope shows it. At the foot of a jump that slope misleads.
  const rise =
    view.isRough && gap > SMALL_SHARE * spread
      ? Math.min(reach, riseBothWays(site, around))
      : Math.max(reach, Math.hypot(site.gx, site.gy) * view.radius);
  if (
    gap < Math.min(CONE_RISE * rise, HIDDEN_RISE * irregularity) ||
    gap < HIDDEN_RISE * Math.min(rise, way * surprise)
  )
    return 'peak';
  const isBump = way * surprise > BUMP.surprise * middling && depth > BUMP.height * gap;
  return isBump && view.radius > BUMP.radius ? 'peak' : undefined;
}

/** The most that f differs from a site's value in two nearly opposite directions at once; infinite if no two neighbours tell. */
function riseBothWays(site: Site, around: Site[]): number {
  let best = -1;
  for (const p of around) {
    for (const q of around) {
      const dot = (p.x - site.x) * (q.x - site.x) + (p.y - site.y) * (q.y - site.y);
      if (dot > OPPOSITE * distance(site, p) * distance(site, q)) continue;
      best = Math.max(best, Math.min(Math.abs(p.value - site.value), Math.abs(q.value - site.value)));
    }
  }
  return best < 0 ? Infinity : best;
}

/** A point inside each of the model's loops, and each of its bays on the border, that holds no sample yet. */
export function probeLoops(chains: Chain[], { domain }: Settings): Point[] {
  return chains.flatMap(({ crossings }) => {
    if (crossings.some(({ isConfirmed }) => isConfirmed)) return [];
    const [first, last] = [crossings[0], crossings[crossings.length - 1]];
    const middle = between(first, first === last ? crossings[crossings.length >> 1] : last, 0.5);
    return first === last || domain.distanceToBorder(middle) === 0 ? middle : [];
  });
}

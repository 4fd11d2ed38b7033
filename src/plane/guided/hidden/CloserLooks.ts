import { median } from 'd3-array';
import { distance, type Point } from '../../../core/point.js';
import type { Chain } from '../mesh/chains.js';
import { lengthOf } from '../mesh/Edge.js';
import type { SampleTriangulation } from '../mesh/SampleTriangulation.js';
import type { Settings } from '../settings.js';
import { COVER } from '../start.js';

/** A loop is on a spike if f levels off: its mean slope out to a cell or two is under this share of that on the flank. */
const SPIKE = 0.45;
/** Each look takes about three times the samples of the last. */
const CLOSER = 1 / 1.7;
const MAX_LOOKS = 3;

/** A small loop on a spike was found by luck, so there may be more. This looks closer until no more turn up. */
export class CloserLooks {
  private looks = 0;
  private known: Point[] = [];

  /** A loop around a seed was not found by luck. */
  constructor(
    private readonly mesh: SampleTriangulation,
    private readonly settings: Settings,
    private readonly seeds: Point[],
  ) {}

  /** Returns whether the search must go on, with a finer cover. */
  consider(chains: Chain[]): boolean {
    const { settings } = this;
    // One model that foresees every sample has met no spike.
    if (this.mesh.whole) return false;
    const discs = chains.flatMap((chain) => {
      const disc = discAround(chain);
      const isLucky =
        disc && disc.radius < COVER && !this.seeds.some((seed) => distance(seed, disc) <= disc.radius);
      return isLucky && this.isOnSpike(chain, disc) ? disc : [];
    });
    const fresh = discs.filter(
      (disc) => !this.known.some((old) => distance(old, disc) < disc.radius + settings.tol),
    );
    this.known = discs;
    if (fresh.length === 0 || discs.every(({ radius }) => radius >= settings.cover)) return false;
    if (this.looks++ === MAX_LOOKS) {
      settings.doubts.add('islands', settings.domain.toWorld(fresh[0]));
      return false;
    }
    settings.cover *= CLOSER;
    return true;
  }

  private isOnSpike({ level, crossings }: Chain, disc: Point & { radius: number }): boolean {
    const { from } = this.settings.warp;
    let steepest = median(
      crossings,
      ({ edge }) => Math.abs(from(edge.a.value) - from(edge.b.value)) / lengthOf(edge),
    )!;
    const far: number[] = [];
    for (const site of this.mesh.sites) {
      const gap = distance(site, disc);
      if (gap < disc.radius || gap > 2 || !Number.isFinite(site.value)) continue;
      const slope = Math.abs(from(site.value) - from(level)) / gap;
      if (gap > 1) far.push(slope);
      else steepest = Math.max(steepest, slope);
    }
    return median(far)! < SPIKE * steepest;
  }
}

function discAround({ crossings }: Chain): (Point & { radius: number }) | undefined {
  if (crossings[0] !== crossings.at(-1) || crossings.some(({ kind }) => kind === 'jump')) return undefined;
  const mean = (axis: 'x' | 'y'): number =>
    crossings.reduce((sum, point) => sum + point[axis], 0) / crossings.length;
  const centre = { x: mean('x'), y: mean('y') };
  return { ...centre, radius: crossings.reduce((most, point) => Math.max(most, distance(point, centre)), 0) };
}

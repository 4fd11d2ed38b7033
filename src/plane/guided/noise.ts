import { distance, type Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import type { Job } from './Jobs.js';
import type { Chain } from './mesh/chains.js';
import type { Pair } from './mesh/Edge.js';
import type { Finding, SampleTriangulation } from './mesh/SampleTriangulation.js';
import type { Site } from './mesh/Site.js';
import { ROUGH } from './model/Model.js';
import { type Settings, SMALL_SHARE } from './settings.js';
import { evenlyFrom } from './spreadOut.js';

/** The median over this many places is not fooled by a few that straddle a jump or a kink. */
const PLACES = 7;
/** A third difference of independent errors has √20 times their standard deviation. */
const THIRD_DIFFERENCE = Math.sqrt(20);
/** The golden angle: directions that never repeat. */
const TURN = 2.399963229728653;
/** A curve is within tol if noise moves it by a standard deviation of this many times less. */
const NOISE_MARGIN = 8;
/** In cells. Whatever the noise, the starting samples can be contoured. */
const COARSEST_TOL = 1;
/** Noise is measured once the search has grown by this many samples, and again whenever it has doubled. */
const FIRST_TEST = 500;
/** It is also measured when this share of the patches along the curves are rough. */
const ALL_OVER = 0.9;
/** Each line search under way counts as this many. */
const SAMPLES_PER_JOB = 6;

export interface Noise {
  /** A tolerance that it lets the model meet. */
  tol: number;
  place: Point;
}

/** Looks for noise that moves curves by more than tol, when the search grows large or meets a small jump. */
export class NoiseTests {
  found: Noise | undefined = undefined;
  private nextSize: number;
  private hasMetJump = false;
  private hasMetRoughness = false;

  constructor(
    private readonly mesh: SampleTriangulation,
    private readonly settings: Settings,
  ) {
    this.nextSize = settings.domain.count + FIRST_TEST;
  }

  jobsAfter(findings: Finding[], chains: Chain[], running: number): Job[] {
    const { mesh, settings } = this;
    const pairs = findings.flatMap(({ pairs = [] }) => pairs);
    const rounded = pairs.find(({ stair }) => stair !== undefined);
    if (rounded) this.found ??= this.rounding(rounded.stair!, rounded.ends[0]);
    if (this.found) return [];
    const isSmallJump = ({ kind, ends: [a, b] }: Pair): boolean =>
      kind === 'jump' && Math.abs(a.value - b.value) < 5 * SMALL_SHARE * settings.spread;
    const isFirstJump = !this.hasMetJump && pairs.some(isSmallJump);
    this.hasMetJump ||= isFirstJump;
    const expected = settings.domain.count + SAMPLES_PER_JOB * running;
    if (expected >= this.nextSize) this.nextSize = 2 * expected;
    else if (!isFirstJump && !this.isFirstRoughAllOver()) return [];
    if (settings.tol >= COARSEST_TOL || settings.domain.isSpent || mesh.isTwoValued()) return [];

    // Noise matters where the curves are, and shows where the model fails.
    const doubtful = new Set(
      mesh.facets.filter(({ isTrusted }) => !isTrusted).flatMap(({ corners }) => corners),
    );
    const onCurves = new Set(chains.flatMap(({ crossings }) => crossings.flatMap(({ edge }) => edge.sites)));
    const sites = [...(onCurves.size > 0 ? onCurves : doubtful)].filter(
      (site) => Number.isFinite(site.value) && !site.isOnJump && doubtful.has(site),
    );
    return sites.length < PLACES ? [] : [{ task: this.test(evenlyFrom(sites, PLACES)), sites: [] }];
  }

  /** Its samples would only crowd the mesh. */
  private *test(places: Site[]): Task<Finding> {
    this.found ??= yield* this.measure(places);
    return { samples: [] };
  }

  /** Noise spoils every patch, where a kink or a pole spoils those around it. */
  private isFirstRoughAllOver(): boolean {
    if (this.hasMetRoughness || this.settings.tol > this.settings.domain.tol) return false;
    const sites = this.mesh.facets.flatMap(({ verdict, corners }) => (verdict?.doubt ? corners : []));
    const rough = sites.filter(({ model }) => model?.roughness === ROUGH);
    return (this.hasMetRoughness = rough.length > ALL_OVER * sites.length);
  }

  /** Four points in a row, closer together than tol, leave a smooth f no third difference to speak of. */
  private *measure(places: Site[]): Task<Noise | undefined> {
    const { domain, tol } = this.settings;
    const spacing = Math.min(tol / 2, 0.01);
    const rows = places.flatMap((site, k) => {
      const [dx, dy] = [Math.cos(TURN * (k + 1)), Math.sin(TURN * (k + 1))];
      const along = (start: number, step: number, side: number, i: number): number =>
        start + (start < side / 2 ? 1 : -1) * Math.abs(step) * spacing * (4 + i);
      return [0, 1, 2, 3].map((i) =>
        domain.clamp({ x: along(site.x, dx, domain.width, i), y: along(site.y, dy, domain.height, i) }),
      );
    });
    const samples = yield* domain.evaluate(rows);
    const flat = places.filter(
      (_, k) => samples[4 * k + 3] && samples[4 * k].value === samples[4 * k + 3].value,
    );
    const stair = 2 * flat.length > PLACES ? stairAround(flat[0], this.settings) : undefined;
    if (stair) return this.rounding(stair, flat[0]);
    const shifts = places.map((site, k) => {
      const [a, b, c, d] = [0, 1, 2, 3].map((i) => samples[4 * k + i]?.value);
      return Math.abs(d - a - 3 * (c - b)) / THIRD_DIFFERENCE / slopeAround(site) || 0;
    });
    const shift = shifts.toSorted((p, q) => p - q)[PLACES >> 1];
    if (shift * NOISE_MARGIN < Math.max(domain.tol, tol / 8)) return undefined;
    const allowed = Math.max(2 * tol, 4 * NOISE_MARGIN * shift);
    return { tol: Math.min(COARSEST_TOL, allowed), place: places[shifts.indexOf(shift)] };
  }

  /** The noise of an f that was rounded to a few digits, and so has no third difference between its stairs. */
  private rounding(stair: number, place: Point): Noise {
    const { domain, spread, tol } = this.settings;
    const stairWidth = (stair / spread) * Math.min(domain.width, domain.height);
    return { tol: Math.max(2 * tol, Math.min(COARSEST_TOL, 2 * stairWidth)), place };
  }
}

function twoStepsFrom(site: Site): Site[] {
  return site.neighbours
    .flatMap(({ neighbours }) => neighbours)
    .filter(({ value }) => Number.isFinite(value));
}

/** The warped height of a stair, if the values around a site differ by whole multiples of a small one. */
function stairAround(site: Site, { warp, spread }: Settings): number | undefined {
  const values = Float64Array.from(new Set(twoStepsFrom(site).map(({ value }) => warp.from(value)))).sort();
  const gaps = values.subarray(1).map((value, k) => value - values[k]);
  const least = Math.min(...gaps);
  const isWhole =
    gaps.length > 1 && gaps.every((gap) => Math.abs(gap / least - Math.round(gap / least)) < 1e-3);
  const stair = least * warp.slope(warp.from(site.value));
  return isWhole && stair < SMALL_SHARE * spread ? stair : undefined;
}

/** The rise over the distance, to the farthest of the sites two steps away, where noise matters least. */
function slopeAround(site: Site): number {
  const around = twoStepsFrom(site);
  const rise = Math.max(...around.map(({ value }) => Math.abs(value - site.value)));
  return rise / Math.max(...around.map((other) => distance(site, other)));
}

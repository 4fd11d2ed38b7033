// Where the model is in doubt and not converging, the shape of the place tells whether finer facets will help.
import { greatest } from 'd3-array';
import { distance } from '../../../core/point.js';
import { ROUGH } from '../model/Model.js';
import { type Facet, lengthOf } from './Edge.js';
import type { SampleTriangulation } from './SampleTriangulation.js';
import type { Site } from './Site.js';

/** A group is a spot if it has this few facets, or is no longer than this many of its larger ones. */
const SPOT = { facets: 20, length: 12 };
/** A line is a cliff if this share of its patches are rough. */
const CLIFF = 0.6;

/** A spot is as round a corner, a tip or a point pole; a cliff as along a jump or a pole; a band is a line of mere wiggles. */
export type Stall = 'spot' | 'cliff' | 'band';

/** For each of these stalled facets, the kind of the group of touching ones that it is in. */
export function stallsOf(stalled: Facet[], mesh: SampleTriangulation): Map<Facet, Stall> {
  const kinds = new Map<Facet, Stall>();
  for (const start of stalled) {
    if (kinds.has(start)) continue;
    const group = new Set([start]);
    const sites = new Set<Site>();
    for (const { corners } of group) {
      for (const site of corners) {
        if (sites.has(site)) continue;
        sites.add(site);
        for (const { facets } of mesh.edgesOf(site))
          for (const near of facets!) if (near.isStalled) group.add(near);
      }
    }
    const kind = kindOf([...group], [...sites]);
    for (const facet of group) kinds.set(facet, kind);
  }
  return kinds;
}

function kindOf(facets: Facet[], sites: Site[]): Stall {
  if (sites.some(({ isOnJump }) => isOnJump)) return 'cliff';
  if (!sites.some(({ isPaired }) => isPaired) && isCompact(facets, sites)) return 'spot';
  return sites.filter(({ model }) => model?.roughness === ROUGH).length > CLIFF * sites.length
    ? 'cliff'
    : 'band';
}

function isCompact(facets: Facet[], sites: Site[]): boolean {
  if (facets.length <= SPOT.facets) return true;
  const farthestFrom = (from: Site): Site => greatest(sites, (site) => distance(site, from))!;
  const end = farthestFrom(sites[0]);
  const sizes = Float64Array.from(facets, ({ longest }) => lengthOf(longest)).sort();
  return distance(end, farthestFrom(end)) < SPOT.length * sizes[Math.floor(0.75 * sizes.length)];
}

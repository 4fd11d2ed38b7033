import { distance, type Point } from '../../../core/point.js';
import type { Task } from '../../../sample/tasks.js';
import { descend } from '../bracket/descend.js';
import { Transect } from '../bracket/Transect.js';
import type { Job } from '../Jobs.js';
import { type Edge, type Facet, lengthOf, middleOf } from '../mesh/Edge.js';
import type { Finding, SampleTriangulation } from '../mesh/SampleTriangulation.js';
import type { Site } from '../mesh/Site.js';
import type { Settings } from '../settings.js';
import { spreadOut } from '../spreadOut.js';
import { levelBeyond } from './gap.js';

/** Necks are resolved to this share of the tolerance. */
const FINEST_NECK = 1 / 8;
/** The other side of a neck is sought in this many facets. */
const NECK_FACETS = 7;
/** In cells. One touch stands for the valley this far around it. */
const TOUCH_RADIUS = 1.5;

/** Where on an edge, as a share from its end `near`, a level may be crossed twice. */
interface Suspect {
  near: Site;
  level: number;
  share: number;
  isNeck?: boolean;
}

const cornerOff = ({ corners }: Facet, { a, b }: Edge): Site =>
  corners.find((site) => site !== a && site !== b)!;

/** Looks for thin regions that pass between two samples, where the model is of no use. */
export class Valleys {
  readonly touches: Point[] = [];
  /** The lowest points of valleys that missed their level. */
  readonly floors = new Set<Site>();
  private readonly searched = new WeakSet<Edge>();

  constructor(
    private readonly mesh: SampleTriangulation,
    private readonly settings: Settings,
  ) {}

  jobs(): Job[] {
    const wishes = [];
    for (const facet of this.mesh.facets) {
      if (!facet.isRough || facet.isSearched) continue;
      facet.isSearched = true;
      for (const edge of facet.edges) {
        const other = edge.beyond(facet);
        if (this.searched.has(edge) || edge.sites.some(({ value }) => !Number.isFinite(value))) continue;
        if (other?.isWanting || edge.sites.some(({ searches }) => searches > 0)) {
          facet.isSearched = false;
          continue;
        }
        const neck = this.neckAt(edge);
        const suspect = neck ?? (other?.isTrusted ? undefined : this.valleyAt(edge));
        const length = lengthOf(edge);
        if (!suspect) continue;
        facet.isSearched = false;
        wishes.push({ edge, suspect, point: middleOf(edge), urgency: -length, room: neck ? 0 : length / 2 });
      }
    }
    return spreadOut(wishes).map(({ edge, suspect }) => {
      this.searched.add(edge);
      return { task: this.search(edge, suspect), sites: edge.sites };
    });
  }

  /** Where samples on both sides of an edge are across a level from its ends, they may be joined through it. */
  private neckAt(edge: Edge): Suspect | undefined {
    const [a, b] = edge.sites;
    for (const facet of edge.facets!) {
      const p = cornerOff(facet, edge);
      const level = this.levelBeyond(p.value > a.value ? 1 : -1, a, b);
      const parts = (site: Site): boolean =>
        !Number.isNaN(site.value) && site.value >= level !== a.value >= level;
      if (!parts(p)) continue;
      const shareTo = (q: Site): number => {
        const side = ({ x, y }: Point): number => (q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x);
        return side(a) / (side(a) - side(b));
      };
      const views: [Facet, Edge][] = [[facet, edge]];
      for (const [from, through] of views) {
        const beyond = through.beyond(from);
        if (!beyond || beyond.isTrusted) continue;
        const q = cornerOff(beyond, through);
        if (!parts(q)) {
          if (views.length < NECK_FACETS)
            for (const next of beyond.edges) if (next !== through) views.push([beyond, next]);
          continue;
        }
        const isThin = through === edge || 2 * lengthOf(edge) < distance(p, q);
        const share = shareTo(q);
        if (isThin && share > 0.002 && share < 0.998 && distance(p, q) > FINEST_NECK * this.settings.tol)
          return { near: a, level, share, isNeck: true };
      }
    }
    return undefined;
  }

  /** If f heads for a level at one end and is farther from it at the other, it turns back on the way. */
  private valleyAt(edge: Edge): Suspect | undefined {
    const length = lengthOf(edge);
    if (length < this.settings.tol) return undefined;
    for (const [near, far] of [edge.sites, edge.sites.toReversed()]) {
      const way = near.value > far.value ? 1 : -1;
      const level = this.levelBeyond(way, near, far);
      if (level === undefined || near.isPaired || this.floors.has(near)) continue;
      const share = Math.abs(level - near.value) / (way * this.riseInto(near, far));
      if (!(share >= 0 && share < 1)) continue;
      const isCrossed = (other: Site): boolean => other.value >= level !== near.value >= level;
      // Beside a curve, an edge may well cut across its bulge.
      if (near.neighbours.some((other) => isCrossed(other) && distance(near, other) < length)) continue;
      if (this.touches.some((touch) => distance(touch, near) < TOUCH_RADIUS)) continue;
      return { near, level, share: Math.min(0.5, Math.max(0.15, share)) };
    }
    return undefined;
  }

  /** The first level above both sites, or at or below both. */
  private levelBeyond(way: number, a: Site, b: Site): number {
    return levelBeyond(this.settings.levels, (way > 0 ? Math.max : Math.min)(a.value, b.value), way);
  }

  /** How much f would rise from `near` to `far`, by the plane through the facet behind `near`. */
  private riseInto(near: Site, far: Site): number {
    const [dx, dy] = [near.x - far.x, near.y - far.y];
    for (const edge of this.mesh.edgesOf(near)) {
      for (const { corners } of edge.facets!) {
        const k = corners.indexOf(near);
        const [p, q] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
        const area = (p.x - near.x) * (q.y - near.y) - (p.y - near.y) * (q.x - near.x);
        const s = (dx * (q.y - near.y) - dy * (q.x - near.x)) / area;
        const t = ((p.x - near.x) * dy - (p.y - near.y) * dx) / area;
        if (s >= 0 && t >= 0)
          return p.isOnJump || q.isOnJump ? NaN : s * (near.value - p.value) + t * (near.value - q.value);
      }
    }
    return NaN;
  }

  private *search(edge: Edge, { near, level, share, isNeck }: Suspect): Task<Finding> {
    const line = Transect.through(near, edge.sites[edge.sites[0] === near ? 1 : 0], level, this.settings);
    const [first] = yield* line.look([share * lengthOf(edge)]);
    if (!first || (isNeck && first.isHigh === near.value >= level && first !== line.best()))
      return { samples: line.remains() };
    const outcome = yield* descend(line, 0);
    if (outcome === 'crossed') return { samples: [line.brackets()[0][1]] };
    const best = line.best();
    if (outcome === 'touched') this.touches.push(best);
    if (best !== line.probes[0] && best !== line.probes.at(-1)) this.floors.add(this.mesh.add(best));
    return { samples: line.remains() };
  }
}

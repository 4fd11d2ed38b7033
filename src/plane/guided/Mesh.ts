import Delaunator from 'delaunator';
import { distance, type Point } from '../../core/point.js';
import type { Cell, Verdict } from './assess.js';
import type { Finding, Pair } from './bracket.js';
import type { Sample } from './Domain.js';
import { Edge } from './Edge.js';
import { Site } from './Site.js';

/** A triangle, counterclockwise. Edge k runs between corners k and k + 1. */
export interface Facet extends Cell {
  corners: Site[];
  verdict?: Verdict;
}

/** More sites than any budget allows, and small enough for two ids to share one number. */
const ID_RANGE = 2 ** 26;
const keyOf = (a: Site, b: Site): number => Math.min(a.id, b.id) * ID_RANGE + Math.max(a.id, b.id);

const placeOf = ({ x, y }: Point): string => `${x} ${y}`;

/** The Delaunay triangulation of the samples. What new samples don't affect is kept from round to round. */
export class Mesh {
  readonly sites: Site[] = [];
  facets: Facet[] = [];
  private readonly byPlace = new Map<string, Site>();
  private readonly pairs = new Map<number, Pair['kind']>();
  private readonly distrusted = new Set<Site>();
  private edges = new Map<number, Edge>();
  private facetsOn = new Map<Edge, Facet[]>();
  private meshed = 0;
  private revision = 0;

  has(point: Point): boolean {
    return this.byPlace.has(placeOf(point));
  }

  take({ samples, pair }: Finding): void {
    for (const sample of samples) this.add(sample);
    if (pair) this.pairs.set(keyOf(this.add(pair.ends[0]), this.add(pair.ends[1])), pair.kind);
  }

  /** Leaves the facets around a sample to bracketing. */
  distrust(sample: Sample): void {
    this.distrusted.add(this.add(sample));
  }

  /** Whether the model can speak for a facet. Across a pair, a facet is too thin to blend patches. */
  isModelled({ corners, edges }: Facet): boolean {
    return (
      corners.every((site) => site.patch && !this.distrusted.has(site)) &&
      !edges.some((edge) => this.pairKind(edge))
    );
  }

  /** Whether f has only said yes or no so far. */
  isTwoValued(): boolean {
    const values = new Set<number>();
    for (const { value } of this.sites) if (!Number.isNaN(value) && values.add(value).size > 2) return false;
    return values.size === 2;
  }

  pairKind({ sites: [a, b] }: Edge): Pair['kind'] | undefined {
    return this.pairs.get(keyOf(a, b));
  }

  /** The one or two facets of an edge of the mesh. */
  facetsAt(edge: Edge): Facet[] {
    return this.facetsOn.get(edge)!;
  }

  /** Takes in the samples added since the last call. */
  update(): void {
    const { sites } = this;
    if (this.meshed === sites.length) return;
    const { triangles, halfedges } = Delaunator.from(
      sites,
      ({ x }) => x,
      ({ y }) => y,
    );
    const next = (e: number): number => (e % 3 === 2 ? e - 2 : e + 1);
    for (const site of sites) site.neighbours = [];
    for (let e = 0; e < triangles.length; e++) {
      if (halfedges[e] > e) continue;
      const [a, b] = [sites[triangles[e]], sites[triangles[next(e)]]];
      a.neighbours.push(b);
      b.neighbours.push(a);
    }
    this.revision++;
    for (const site of this.disturbed()) site.refit(this.revision);
    this.meshed = sites.length;

    const [oldEdges, oldFacets] = [this.edges, this.facetsOn];
    this.edges = new Map();
    this.facetsOn = new Map();
    this.facets = [];
    const edgeOf = (a: Site, b: Site): Edge => {
      const key = keyOf(a, b);
      let edge = this.edges.get(key);
      if (edge) return edge;
      const isStale = Math.max(a.fitted, b.fitted) === this.revision;
      edge = (isStale ? undefined : oldEdges.get(key)) ?? new Edge(a, b, [a, b]);
      this.edges.set(key, edge);
      this.facetsOn.set(edge, []);
      return edge;
    };
    for (let e = 0; e < triangles.length; e += 3) {
      // Delaunator's triangles turn clockwise when y points up.
      const [a, b, c] = [sites[triangles[e]], sites[triangles[e + 2]], sites[triangles[e + 1]]];
      const edges = [edgeOf(a, b), edgeOf(b, c), edgeOf(c, a)];
      const facet = oldFacets.get(edges[0])?.find((old) => old.edges.includes(edges[1])) ?? {
        corners: [a, b, c],
        edges,
      };
      this.facets.push(facet);
      for (const edge of edges) this.facetsOn.get(edge)!.push(facet);
    }
  }

  private add(sample: Sample): Site {
    if (!this.has(sample)) {
      const site = new Site(this.sites.length, sample);
      this.byPlace.set(placeOf(sample), site);
      this.sites.push(site);
    }
    return this.byPlace.get(placeOf(sample))!;
  }

  /** The new sites, their neighbours, and the sites within reach of a new one that would learn from it. */
  private disturbed(): Set<Site> {
    const added = this.sites.slice(this.meshed);
    const found = new Set(added);
    for (const source of added) {
      const region = new Set(source.neighbours);
      for (const site of region) {
        if (!found.has(site) && (source.neighbours.includes(site) || site.wouldLearnFrom(source)))
          found.add(site);
        for (const other of site.neighbours) if (distance(other, source) < other.reach) region.add(other);
      }
    }
    return found;
  }
}

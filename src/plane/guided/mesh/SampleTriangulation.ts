import { incircle, orient2d } from 'robust-predicates';
import type { Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import type { WholeModel } from '../model/Model.js';
import { Edge, Facet, type Pair } from './Edge.js';
import { Site } from './Site.js';

/** What a piece of the search adds to the mesh. The other samples of a line search would only crowd it. */
export interface Finding {
  samples: Sample[];
  pairs?: Pair[];
}

/** A crease spreads from site to site, so only one in this many seeks one unguided. */
const SEEKING = 4;

/** Positive if the point is to the left of a–b. */
const leftOf = (a: Point, b: Point, { x, y }: Point): number => -orient2d(a.x, a.y, b.x, b.y, x, y);

const encircles = ({ corners: [a, b, c] }: Facet, { x, y }: Point): boolean =>
  incircle(a.x, a.y, b.x, b.y, c.x, c.y, x, y) > 0;

/** The Delaunay triangulation of the samples. It grows a sample at a time, so what is known elsewhere stays. */
export class SampleTriangulation {
  readonly sites: Site[];
  facets: Facet[] = [];
  private readonly edgesAt = new Map<Site, Edge[]>();
  /** How many of the sites have been modelled. */
  private fitted = 0;

  /** The first four samples are the rectangle's corners, row by row. */
  constructor(
    samples: Sample[],
    public whole?: WholeModel,
  ) {
    const [a, b, d, c] = (this.sites = samples.slice(0, 4).map((sample) => new Site(sample)));
    this.addFacet(a, b, c);
    this.addFacet(a, c, d);
    this.take({ samples });
  }

  edges(): Edge[] {
    return this.sites.flatMap((site) => this.edgesOf(site).filter(({ a }) => a === site));
  }

  edgesOf(site: Site): Edge[] {
    return this.edgesAt.get(site)!;
  }

  take({ samples, pairs = [] }: Finding): void {
    for (const sample of samples) {
      const site = this.add(sample);
      if (site.isInferred && site.value !== sample.value) this.correct(site, sample.value);
    }
    for (const pair of pairs) {
      const [a, b] = pair.ends.map((end) => this.add(end));
      const edge = this.edgeBetween(a, b);
      if (edge) edge.pair = pair;
      for (const site of [a, b]) {
        site.isPaired = true;
        for (const { facets } of this.edgesOf(site)) for (const facet of facets!) facet.isJudged = false;
        site.isOnJump ||= pair.kind === 'jump';
      }
    }
  }

  /** The site of a sample, which is inserted by the method of Bowyer and Watson if it is new. */
  add(sample: Sample): Site {
    const cavity = [this.locate(sample)];
    const known = cavity[0].corners.find(({ x, y }) => x === sample.x && y === sample.y);
    if (known) return known;
    const site = new Site(sample);
    this.sites.push(site);
    const rim: Site[] = [];
    cavity[0].isGone = true;
    for (const facet of cavity) {
      facet.edges.forEach((edge, k) => {
        const [from, to] = [facet.corners[k], facet.corners[(k + 1) % 3]];
        const other = edge.beyond(facet);
        if (other?.isGone) return;
        const isInner = other ? encircles(other, site) : leftOf(from, to, site) === 0;
        if (!isInner) return void rim.push(from, to);
        if (!other) return this.removeEdge(edge);
        other.isGone = true;
        cavity.push(other);
        this.removeEdge(edge);
      });
    }
    for (let k = 0; k < rim.length; k += 2) this.addFacet(rim[k], rim[k + 1], site);
    return site;
  }

  has({ x, y }: Point): boolean {
    return this.locate({ x, y }).corners.some((site) => site.x === x && site.y === y);
  }

  /** Whether f has only said yes or no so far. */
  isTwoValued(): boolean {
    const values = new Set<number>();
    for (const { value } of this.sites) if (!Number.isNaN(value) && values.add(value).size > 2) return false;
    return values.size === 2;
  }

  /** Brings the models up to date with the samples added since the last call. */
  update(): void {
    this.facets = this.facets.filter(({ isGone }) => !isGone);
    let added = this.sites.slice(this.fitted);
    this.fitted = this.sites.length;
    if (
      this.whole &&
      !added.every((site) => site.isInferred || Number.isNaN(site.value) || this.whole!.predicts(site))
    ) {
      this.whole = undefined;
      added = this.sites;
    }
    // Where the whole model has asked for a sample, a local one may do better.
    const asked = added.filter(
      ({ neighbours }) => this.whole && neighbours.some(({ isWanting }) => isWanting),
    );
    for (const site of asked) site.isWanting = true;
    let count = 0;
    for (const site of disturbedBy(added)) {
      // Amid pairs a model would have nothing to speak for.
      if (
        site.isPaired &&
        this.edgesOf(site).every(({ facets }) => facets!.every(({ isBracketed }) => isBracketed))
      )
        continue;
      site.refit(this.whole, count++ % SEEKING === 0);
      for (const edge of this.edgesOf(site)) edge.forgetModel();
    }
  }

  private correct(site: Site, value: number): void {
    site.value = value;
    site.isInferred = false;
    site.refit(this.whole);
    for (const edge of this.edgesOf(site)) {
      edge.pair = undefined;
      edge.forgetModel();
    }
  }

  private locate(point: Point): Facet {
    let facet = this.facets[this.facets.length - 1];
    for (let k = 0; k < 3; k++) {
      if (leftOf(facet.corners[k], facet.corners[(k + 1) % 3], point) >= 0) continue;
      facet = facet.edges[k].beyond(facet)!;
      k = -1;
    }
    return facet;
  }

  private edgeBetween(a: Site, b: Site): Edge | undefined {
    return this.edgesAt.get(a)?.[a.neighbours.indexOf(b)];
  }

  private addEdge(a: Site, b: Site): Edge {
    const edge = new Edge(a, b, [a, b]);
    for (const site of edge.sites) {
      site.neighbours.push(site === a ? b : a);
      if (!this.edgesAt.get(site)?.push(edge)) this.edgesAt.set(site, [edge]);
    }
    return edge;
  }

  private removeEdge(edge: Edge): void {
    for (const site of edge.sites) {
      const k = this.edgesOf(site).indexOf(edge);
      this.edgesOf(site).splice(k, 1);
      site.neighbours.splice(k, 1);
    }
  }

  private addFacet(a: Site, b: Site, c: Site): void {
    const edgeOf = (p: Site, q: Site): Edge => this.edgeBetween(p, q) ?? this.addEdge(p, q);
    const facet = new Facet([a, b, c], [edgeOf(a, b), edgeOf(b, c), edgeOf(c, a)]);
    for (const edge of facet.edges) {
      const other = edge.facets?.find(({ isGone }) => !isGone);
      edge.facets = other ? [other, facet] : [facet];
    }
    this.facets.push(facet);
  }
}

/** The new sites, and those up to two steps from one that would learn from it. */
function disturbedBy(added: Site[]): Set<Site> {
  const found = new Set(added);
  for (const source of added) {
    for (const near of source.neighbours) {
      if (!near.wouldLearnFrom(source)) continue;
      found.add(near);
      for (const far of near.neighbours) if (!found.has(far) && far.isWanting) found.add(far);
    }
  }
  return found;
}

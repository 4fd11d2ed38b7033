import { between, type Point } from '../../core/point.js';
import { blend, type Node } from './blend.js';
import type { Site } from './Site.js';

/** An edge of the mesh, or a piece of a triangle's subdivision. Cells on both sides share its halves. */
export class Edge {
  halves?: [Edge, Edge];

  /** `sites` are those whose patches make the model along it. */
  constructor(
    readonly a: Node,
    readonly b: Node,
    readonly sites: Site[],
  ) {}

  middle(): Node {
    if (!this.halves) {
      const middle = this.at(between(this.a, this.b, 0.5));
      this.halves = [new Edge(this.a, middle, this.sites), new Edge(middle, this.b, this.sites)];
    }
    return this.halves[0].b;
  }

  at(point: Point): Node {
    return blend(this.sites, point);
  }

  halfAt(end: Node): Edge {
    return this.halves![end === this.a ? 0 : 1];
  }
}

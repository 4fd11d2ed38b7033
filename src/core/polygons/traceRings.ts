import type { Point } from '../point.js';
import { PointSet } from './PointSet.js';

export type Segment = [from: Point, to: Point];

const NONE = -1;

/** Directed links between distinct points. Whole numbers on a grid bring millions, so all is held in flat lists. */
class Links {
  readonly vertices: PointSet;
  /** By vertex, its first outgoing link. */
  private readonly first: number[];
  /** By link: its ends, and the next link from the same vertex. */
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly sibling: number[] = [];

  constructor(mostVertices: number) {
    this.vertices = new PointSet(mostVertices);
    this.first = new Array<number>(mostVertices).fill(NONE);
  }

  /** Two links that run opposite ways bound nothing, and cancel. */
  add(from: number, to: number): void {
    const { first, sibling } = this;
    if (from === to) return;
    for (let link = first[to], before = NONE; link !== NONE; before = link, link = sibling[link]) {
      if (this.to[link] !== from) continue;
      if (before === NONE) first[to] = sibling[link];
      else sibling[before] = sibling[link];
      return;
    }
    const added = sibling.push(NONE) - 1;
    this.from.push(from);
    this.to.push(to);
    let last = first[from];
    while (last !== NONE && sibling[last] !== NONE) last = sibling[last];
    if (last === NONE) first[from] = added;
    else sibling[last] = added;
  }

  /** Walks the links, and cuts off a ring whenever a walk meets itself. */
  rings(): Float64Array[] {
    const { first, sibling, to } = this;
    const next = this.chooseTurns();
    const rings: Float64Array[] = [];
    const path: number[] = [];
    const places = new Array<number>(this.vertices.xs.length).fill(NONE);
    for (let vertex = 0; vertex < places.length; vertex++) {
      for (let start = first[vertex]; start !== NONE; start = sibling[start]) {
        if (next[start] === NONE) continue;
        path[(places[vertex] = 0)] = vertex;
        let length = 1;
        for (let link = start; next[link] !== NONE;) {
          const [reached, following] = [to[link], next[link]];
          next[link] = NONE;
          link = following;
          if (places[reached] === NONE) {
            path[(places[reached] = length++)] = reached;
            continue;
          }
          rings.push(this.ringThrough(path, places[reached], length));
          while (path[length - 1] !== reached) places[path[--length]] = NONE;
        }
        while (length > 0) places[path[--length]] = NONE;
      }
    }
    return rings;
  }

  /** The link that follows each. */
  private chooseTurns(): number[] {
    const { first, sibling, to } = this;
    const next = new Array<number>(to.length).fill(NONE);
    const isReached = new Array<number>(first.length).fill(0);
    /** The outgoing links that are not yet taken, where there is a choice. */
    const free = new Map<number, number[]>();
    for (let vertex = 0; vertex < this.vertices.xs.length; vertex++) {
      for (let link = first[vertex]; link !== NONE; link = sibling[link]) {
        const onward = first[to[link]];
        if (onward === NONE || sibling[onward] === NONE) {
          if (!isReached[to[link]]) next[link] = onward;
          isReached[to[link]] = 1;
          continue;
        }
        let choices = free.get(onward);
        if (!choices) {
          free.set(onward, (choices = []));
          for (let one = onward; one !== NONE; one = sibling[one]) choices.push(one);
        }
        next[link] = this.takeLeftmost(link, choices);
      }
    }
    return next;
  }

  /** The sharpest left turn keeps to one region where several meet at a point. */
  private takeLeftmost(link: number, choices: number[]): number {
    if (choices.length > 1) {
      const { xs, ys } = this.vertices;
      const at = this.to[link];
      const bearing = (vertex: number): number => Math.atan2(ys[vertex] - ys[at], xs[vertex] - xs[at]);
      const back = bearing(this.from[link]);
      const sweep = (choice: number): number =>
        (back - bearing(this.to[choice]) + 2 * Math.PI) % (2 * Math.PI);
      choices.sort((a, b) => sweep(b) - sweep(a));
    }
    return choices.pop() ?? NONE;
  }

  private ringThrough(path: number[], start: number, end: number): Float64Array {
    const { xs, ys } = this.vertices;
    const ring = new Float64Array(2 * (end - start + 1));
    for (let k = start, at = 0; k <= end; k++) {
      const vertex = path[k < end ? k : start];
      ring[at++] = xs[vertex];
      ring[at++] = ys[vertex];
    }
    return ring;
  }
}

/**
 * Joins directed segments, with a region on their left, into closed rings that pass no point twice.
 * As many segments must leave each point as reach it.
 */
export function traceRings(segments: Segment[]): Float64Array[] {
  const links = new Links(2 * segments.length);
  const { vertices } = links;
  for (const [a, b] of segments) links.add(vertices.indexOf(a.x, a.y), vertices.indexOf(b.x, b.y));
  return links.rings();
}

/** `traceRings` for the segments of closed rings. */
export function retraceRings(rings: Float64Array[]): Float64Array[] {
  const links = new Links(rings.reduce((sum, { length }) => sum + length / 2, 0));
  const { vertices } = links;
  for (const ring of rings) {
    if (ring.length < 4) continue;
    for (let at = 2, from = vertices.indexOf(ring[0], ring[1]); at < ring.length; at += 2) {
      links.add(from, (from = vertices.indexOf(ring[at], ring[at + 1])));
    }
  }
  return links.rings();
}

/** The segments of a path x0, y0, x1, y1, … */
export function segmentsOf(points: Float64Array): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2, from = { x: points[0], y: points[1] }; at < points.length; at += 2) {
    const to = { x: points[at], y: points[at + 1] };
    segments.push([from, to]);
    from = to;
  }
  return segments;
}

import { DOWN, firstNodeOf, headingOf, UP } from './edges.js';
import { lesser } from './lesser.js';
import { IntList } from './lists.js';

/** The place of a bit that puts an edge after all those of a grid. An upright edge, which no scan line follows, gets it. */
const NEVER = 29;

/** How the rings of one band form polygons. Rings count through all bands. */
export interface Groups {
  /** The outer ring of each polygon. */
  outers: Int32Array;
  /** Pairs of a polygon and one of its holes. */
  holes: Int32Array;
  /** The polygons with a ring that may touch itself or another. */
  suspects: Set<number>;
}

/**
 * Groups a band's rings into polygons by indices alone, so rounding can't misplace a hole. Think of a scan line
 * just above each row, read from left to right: a ring enters or exits the band where it crosses one. A ring
 * whose first crossing exits is a hole, and belongs with the ring that last entered.
 */
export class Nesting {
  /** One more than the ring that enters on each edge, by one more than its left node. It is never cleared. */
  private readonly enteredBy: Int32Array;
  private firstRing = 0;
  /** The polygon of each ring of this band. Until a hole is placed, this is `~` of the node of its first exit. */
  private readonly owners = new IntList();
  private readonly outers = new IntList();
  private readonly touching = new IntList();
  /** The least edge that the ring has crossed, turned so that an entry heads up and comes before an exit. */
  private first = 1 << NEVER;

  constructor(nodes: number) {
    this.enteredBy = new Int32Array(nodes + 1);
  }

  /** The ring crosses these edges, in their own direction if `forward`. It enters the band where it heads down. */
  cross(edges: Int32Array, from: number, to: number, forward: boolean): void {
    const { enteredBy } = this;
    const mark = this.firstRing + this.owners.length + 1;
    const turn = forward ? DOWN : UP;
    const never = NEVER | 0;
    let { first } = this;
    for (let n = from; n < to; n++) {
      const edge = edges[n] ^ turn;
      // What is no entry goes to the spare place 0, since a branch here could not be predicted.
      enteredBy[((edge >> 2) + 1) & -Number((edge & 3) === 0)] = mark;
      first = lesser(first, edge | ((edge & 1) << never));
    }
    this.first = first;
  }

  /** Ends the ring whose crossings were just given. */
  add(mayTouch: boolean): void {
    const { first, owners, outers } = this;
    const ring = owners.length;
    if (mayTouch) this.touching.push(ring);
    const isHole = first < 1 << NEVER && headingOf(first) === DOWN;
    owners.push(isHole ? ~firstNodeOf(first) : outers.length);
    if (!isHole) outers.push(this.firstRing + ring);
    this.first = 1 << NEVER;
  }

  /** The groups of the rings added since the last call. */
  takeGroups(): Groups {
    const { enteredBy, firstRing, outers, touching } = this;
    const { values: owners, length: count } = this.owners;
    const holes = new Int32Array(2 * (count - outers.length));
    const chain: number[] = [];
    for (let n = 0, placed = 0; n < count; n++) {
      let ring = n;
      let length = 0;
      while (owners[ring] < 0) {
        chain[length++] = ring;
        let place = ~owners[ring] + 1;
        while (enteredBy[place] <= firstRing) place--;
        ring = enteredBy[place] - 1 - firstRing;
      }
      while (length > 0) {
        const hole = chain[--length];
        holes[placed++] = owners[hole] = owners[ring];
        holes[placed++] = firstRing + hole;
      }
    }
    const suspects = new Set(touching.values.slice(0, touching.length).map((ring) => owners[ring]));
    const groups = { outers: outers.values.slice(0, outers.length), holes, suspects };
    this.firstRing += count;
    this.owners.length = outers.length = touching.length = 0;
    return groups;
  }
}

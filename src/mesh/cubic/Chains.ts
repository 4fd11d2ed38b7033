import { IsolevelError } from '../../core/errors.js';

/** About a gigabyte, with the curves that are made of them. */
const MAX_POINTS = 2 ** 24;

/** A copy of `array` with twice the room, for a list that holds `count` points. */
export function doubled<T extends Float64Array | Int32Array>(array: T, count: number): T {
  if (count >= MAX_POINTS) {
    throw new IsolevelError(
      'too-large',
      `the contours need more than ${MAX_POINTS} points; give a larger tol or fewer levels`,
    );
  }
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

export interface Chain {
  /** The index of its level. */
  level: number;
  points: Float64Array;
  /** Its first and last nodes, which are the same if it is closed. */
  first: number;
  last: number;
}

/** The points of all curves, as nodes that each know the next. Arcs join by sharing nodes, never by coordinates. */
export class Chains {
  count = 0;
  xy = new Float64Array(2048);
  /** The index of each node's level. */
  level = new Int32Array(1024);
  next = new Int32Array(1024);

  add(x: number, y: number, level: number): number {
    const node = this.count++;
    if (node === this.next.length) {
      this.xy = doubled(this.xy, node);
      this.level = doubled(this.level, node);
      this.next = doubled(this.next, node);
    }
    this.xy[2 * node] = x;
    this.xy[2 * node + 1] = y;
    this.level[node] = level;
    this.next[node] = -1;
    return node;
  }

  /** Every whole chain, less repeated points; the open ones come first. This uses up the links. */
  collect(): Chain[] {
    const { count, next, xy } = this;
    const isFollower = new Uint8Array(count);
    for (let node = 0; node < count; node++) if (next[node] >= 0) isFollower[next[node]] = 1;
    const buffer = new Float64Array(2 * count + 2);
    const chains: Chain[] = [];
    const follow = (first: number): void => {
      let length = 0;
      let last = first;
      for (let node = first; node >= 0;) {
        const x = xy[2 * node];
        const y = xy[2 * node + 1];
        if (length === 0 || x !== buffer[length - 2] || y !== buffer[length - 1]) {
          buffer[length++] = x;
          buffer[length++] = y;
        }
        last = node;
        node = next[last];
        next[last] = -1;
      }
      chains.push({ level: this.level[first], points: buffer.slice(0, length), first, last });
    };
    for (let node = 0; node < count; node++) if (!isFollower[node] && next[node] >= 0) follow(node);
    for (let node = 0; node < count; node++) if (next[node] >= 0) follow(node);
    return chains;
  }
}

/** A part this small is eliminated in the order in which it was reached. */
const LEAF = 40;
/** A separator leaves at least this share of its part on either side. */
const BALANCE = 0.3;

/** The pattern of a square sparse matrix: column j has entries in `rows[starts[j] … starts[j + 1])`. */
export interface Pattern {
  starts: Int32Array;
  rows: Int32Array;
}

/** The pattern of A + Aᵀ. An entry may stand twice. */
function symmetric({ starts, rows }: Pattern): Pattern {
  const n = starts.length - 1;
  const ends = new Int32Array(n + 2);
  for (let j = 0; j < n; j++) {
    ends[j + 2] += starts[j + 1] - starts[j];
    for (let p = starts[j]; p < starts[j + 1]; p++) ends[rows[p] + 2]++;
  }
  for (let j = 0; j < n; j++) ends[j + 2] += ends[j + 1];
  const both = new Int32Array(2 * starts[n]);
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      both[ends[j + 1]++] = rows[p];
      both[ends[rows[p] + 1]++] = j;
    }
  }
  return { starts: ends.subarray(0, n + 1), rows: both };
}

/**
 * An order of elimination that limits fill, by George and Liu's (1978) automatic nested dissection: a level of a
 * breadth-first search parts the graph, and comes after both halves. On a k×k mesh the factor has O(k² log k) entries.
 * Each separator and each small part is a block of the order, and `ends` says where those end.
 */
export function nestedDissection(pattern: Pattern): { order: Int32Array; ends: number[] } {
  const { starts, rows } = symmetric(pattern);
  const n = starts.length - 1;
  const order = new Int32Array(n);
  const ends: number[] = [];
  let free = n;
  /** The last search that reached each node, or Infinity once it has its place. */
  const reached = new Float64Array(n);
  let searches = 0;
  const queue = new Int32Array(n);

  /** Lists the unplaced nodes that hang together with `root` in `queue`, and returns where each level begins and the last ends. */
  function levelsFrom(root: number): number[] {
    const search = ++searches;
    const levels = [0];
    queue[0] = root;
    reached[root] = search;
    for (let head = 0, tail = 1; head < tail;) {
      levels.push(tail);
      for (const end = tail; head < end; head++) {
        for (let p = starts[queue[head]], last = starts[queue[head] + 1]; p < last; p++) {
          if (reached[rows[p]] >= search) continue;
          reached[rows[p]] = search;
          queue[tail++] = rows[p];
        }
      }
    }
    return levels;
  }

  for (let node = 0; node < n; node++) {
    while (reached[node] !== Infinity) {
      let levels = levelsFrom(node);
      const size = levels[levels.length - 1];
      let [from, to] = [0, size];
      if (size > LEAF) {
        // From a node at the far end the levels are many, and so narrow.
        levels = levelsFrom(queue[size - 1]);
        for (let k = 1; k < levels.length - 2; k++) {
          const isCentral = levels[k + 1] >= BALANCE * size && levels[k] <= (1 - BALANCE) * size;
          const isLast = k === levels.length - 3 && to - from === size;
          if ((isCentral || isLast) && levels[k + 1] - levels[k] < to - from)
            [from, to] = [levels[k], levels[k + 1]];
        }
      }
      ends.push(free);
      for (let k = from; k < to; k++) reached[(order[--free] = queue[k])] = Infinity;
    }
  }
  return { order, ends: ends.reverse() };
}

// Sorts the samples around a kink by the smooth branch of f on which each lies. A quadratic stands for each branch.
import { distance } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { solveUpper, triangular } from './packedFactor.js';
import { STENCIL_SIZE } from './Patch.js';

const MOST_BRANCHES = 4;
/** Lines in this many directions, at this many places each, are tried as the kink. Regrouping mends a near miss. */
const LINES = { directions: 5, places: 8 };
const REGROUPINGS = 3;
/** A further branch must cut the cost this many times, and all of them this many. */
const GAIN = { each: 3, all: 40 };
/** A quadratic's cost is its squared misses, plus these times its squared coefficients, so that few samples make a plane. */
const PRICES = [1e-8, 1e-8, 1e-8, ...Array(3).fill(3e-4)];
const TERMS = PRICES.length;
/** Fewer samples give no slope, and so no claim to others. */
const FEWEST = 3;

export interface Branches {
  /** Each in the order of the stencil. */
  groups: Sample[][];
  /** 1 if f is the greatest of them, and −1 if the least. */
  way: number;
}

/** The samples of a branch, by their places in the stencil, and its quadratic. */
interface Group {
  members: number[];
  cost: number;
  coefficients: number[];
}

// This runs for most samples near a kink, so it works in arrays that are made once.
const WIDTH = TERMS + 1;
const SIZE = triangular(WIDTH);
/** For each sample in the stencil's own units: 1, x, y, x², xy, y² and its value; then all their products. */
const rows = new Float64Array(STENCIL_SIZE * WIDTH);
const products = new Float64Array(STENCIL_SIZE * SIZE);
const [total, part, factor] = [0, 1, 2].map(() => new Float64Array(SIZE));
const depths = new Float64Array(STENCIL_SIZE);

/** `labels` are a first guess at each sample's branch, and `way` goes with them. */
export function branchesOf(
  stencil: Sample[],
  guess?: { labels: number[]; way: number },
): Branches | undefined {
  load(stencil);
  const count = stencil.length;
  const all = stencil.map((_, k) => k);
  let groups = [groupOf(all)];
  let least = (groups[0].cost * GAIN.each) / GAIN.all;
  let best: { groups: Group[]; way: number } | undefined;
  if (guess) {
    const { labels, way } = guess;
    groups = regrouped(
      [...new Set(labels)].map((label) => groupOf(all.filter((k) => labels[k] === label))),
      count,
      way,
    );
    if (costOf(groups) * GAIN.each < least) [best, least] = [{ groups, way }, costOf(groups)];
  }
  while (groups.length < MOST_BRANCHES + (guess ? 1 : 0)) {
    const worst = groups.reduce((p, q) => (q.cost > p.cost ? q : p));
    if (worst.members.length <= FEWEST) break;
    const before = costOf(groups);
    groups = [...groups.filter((group) => group !== worst), ...halves(worst.members)];
    const way = wayOf(groups, count);
    const envelope = regrouped(groups, count, way);
    const cost = costOf(envelope);
    if (cost * GAIN.each < least) [best, least] = [{ groups: envelope, way }, cost];
    else if (best || 2 * costOf(groups) > before) break;
    if (cost < costOf(groups) && envelope.length === groups.length) groups = envelope;
  }
  return (
    best && {
      way: best.way,
      groups: best.groups.map(({ members }) => members.toSorted((p, q) => p - q).map((k) => stencil[k])),
    }
  );
}

function load(stencil: Sample[]): void {
  const [centre] = stencil;
  const radius = distance(centre, stencil[stencil.length - 1]);
  let rise = 0;
  for (const { value } of stencil) rise = Math.max(rise, Math.abs(value - centre.value));
  for (let k = 0, at = 0, p = 0; k < stencil.length; k++, at += WIDTH) {
    const x = (stencil[k].x - centre.x) / radius;
    const y = (stencil[k].y - centre.y) / radius;
    rows[at] = 1;
    rows[at + 1] = x;
    rows[at + 2] = y;
    rows[at + 3] = x * x;
    rows[at + 4] = x * y;
    rows[at + 5] = y * y;
    rows[at + TERMS] = (stencil[k].value - centre.value) / rise;
    for (let i = 0; i < WIDTH; i++) for (let j = 0; j <= i; j++) products[p++] = rows[at + i] * rows[at + j];
  }
}

function addTo(sums: Float64Array, member: number): void {
  for (let i = 0, p = member * SIZE; i < SIZE; i++) sums[i] += products[p + i];
}

/** Factorises the normal equations that are in `factor`. The last pivot is the cost of their best quadratic. */
function factorise(): number {
  for (let i = 0, row = 0; ; row += ++i) {
    let pivot = factor[row + i];
    for (let j = 0, above = 0; j < i; above += ++j) {
      let entry = factor[row + j];
      for (let k = 0; k < j; k++) entry -= factor[row + k] * factor[above + k];
      factor[row + j] = entry *= factor[above + j];
      pivot -= entry * entry;
    }
    if (i === TERMS) return Math.max(pivot, 0);
    factor[row + i] = 1 / Math.sqrt(pivot + PRICES[i]);
  }
}

function groupOf(members: number[]): Group {
  factor.fill(0);
  for (const member of members) addTo(factor, member);
  const cost = factorise();
  solveUpper(factor, TERMS, factor, triangular(TERMS));
  const coefficients: number[] = [];
  for (let i = 0; i < TERMS; i++) coefficients.push(factor[triangular(TERMS) + i]);
  return { members, cost, coefficients };
}

const costOf = (groups: Group[]): number => groups.reduce((sum, { cost }) => sum + cost, 0);

/** How far a group's quadratic passes above a sample. */
function heightOver({ coefficients }: Group, member: number): number {
  let height = -rows[member * WIDTH + TERMS];
  for (let i = 0; i < TERMS; i++) height += coefficients[i] * rows[member * WIDTH + i];
  return height;
}

/** The two sides of the straight line that leaves them smoothest. */
function halves(members: number[]): Group[] {
  total.fill(0);
  for (const member of members) addTo(total, member);
  const stride = Math.ceil(members.length / (LINES.places + 1));
  let best = { cost: Infinity, order: members, count: 1 };
  for (let k = 0; k < LINES.directions; k++) {
    const angle = (Math.PI * k) / LINES.directions + 0.05;
    const order = sortedAlong(members, Math.cos(angle), Math.sin(angle));
    part.fill(0);
    for (let count = 1; count < order.length; count++) {
      addTo(part, order[count - 1]);
      if ((count + k) % stride > 0) continue;
      for (let i = 0; i < SIZE; i++) factor[i] = part[i];
      let cost = factorise();
      if (cost >= best.cost) break;
      for (let i = 0; i < SIZE; i++) factor[i] = total[i] - part[i];
      if ((cost += factorise()) < best.cost) best = { cost, order, count };
    }
  }
  return [best.order.slice(0, best.count), best.order.slice(best.count)].map(groupOf);
}

/** By insertion, which for so few is several times as fast as `sort`. */
function sortedAlong(members: number[], dx: number, dy: number): number[] {
  const order = members.slice();
  for (let count = 0; count < members.length; count++) {
    const depth = rows[members[count] * WIDTH + 1] * dx + rows[members[count] * WIDTH + 2] * dy;
    let k = count;
    for (; k > 0 && depths[k - 1] > depth; k--) {
      depths[k] = depths[k - 1];
      order[k] = order[k - 1];
    }
    depths[k] = depth;
    order[k] = members[count];
  }
  return order;
}

/** Whether the samples lie above or below the largest branch, where they are not on it. */
function wayOf(groups: Group[], count: number): number {
  const largest = groups.reduce((p, q) => (q.members.length > p.members.length ? q : p));
  let sum = 0;
  for (let member = 0; member < count; member++) sum += heightOver(largest, member);
  return sum < 0 ? 1 : -1;
}

/** Moves each sample to the branch that is uppermost at its place, and fits the branches anew. */
function regrouped(start: Group[], count: number, way: number): Group[] {
  let groups = start;
  for (let round = 0; round < REGROUPINGS; round++) {
    const lists = groups.map((): number[] => []);
    for (let member = 0; member < count; member++) {
      let top = 0;
      for (let k = 0, height = -Infinity; k < groups.length; k++) {
        const { members } = groups[k];
        const claim =
          members.length >= FEWEST
            ? way * heightOver(groups[k], member)
            : members.includes(member)
              ? 0
              : -Infinity;
        if (claim <= height) continue;
        top = k;
        height = claim;
      }
      lists[top].push(member);
    }
    const isSame = round > 0 && lists.every((list, k) => list.length === groups[k].members.length);
    groups = lists.filter((list) => list.length > 0).map(groupOf);
    if (isSame) break;
  }
  return groups;
}

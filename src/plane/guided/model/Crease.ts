import { between, distance, type Point } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { type Branches, branchesOf } from './branches.js';
import { type Jet, jetAt, type Model, SMOOTH, valueAt } from './Model.js';
import { Patch } from './Patch.js';

/** A crease had the choice of many groupings. So its deviation is multiplied, and must still be this many times a patch's less. */
const CAUTION = 1.5;
const LEAST_GAIN = 2;
/** A branch may be this many of its deviations nearer to the top than it seems. */
const REACH = 2.5;
/** A branch with fewer samples takes more from the same branch of the creases nearby. */
const ENOUGH_SAMPLES = 12;
/** The sides are nearly straight, so Newton's method finds where they meet in fewer steps. */
const MEETING_STEPS = 4;

interface Branch {
  samples: Sample[];
  patch: Patch;
}

/** What a crease is fitted to, and what it must do better than. */
export interface Neighbourhood {
  /** The centre, then the others by distance. */
  stencil: Sample[];
  /** The samples up to which the model is used. */
  neighbours: Sample[];
  patch: Patch;
  creases: Crease[];
}

const jet: Jet = { value: 0, gx: 0, gy: 0 };

/** A local model of f at a kink: the greatest, or the least, of a patch for each side. */
export class Crease implements Model {
  readonly roughness = SMOOTH;

  private constructor(
    private readonly branches: Branch[],
    private readonly way: number,
  ) {}

  /** Starts from the branches of a crease nearby. */
  static continued(around: Neighbourhood): Crease | undefined {
    const guide = around.creases.find(({ branches }) => branches.length > 1);
    if (!guide) return undefined;
    const labels = around.stencil.map((sample) => guide.branches.indexOf(guide.fromTop(sample)[0]));
    return Crease.of(branchesOf(around.stencil, { labels, way: guide.way }), around);
  }

  /** Seeks the branches without a guide, which takes several times as long. */
  static sought(around: Neighbourhood): Crease | undefined {
    return Crease.of(branchesOf(around.stencil), around);
  }

  private static of(found: Branches | undefined, around: Neighbourhood): Crease | undefined {
    if (!found) return undefined;
    const { stencil, neighbours, patch: plain } = around;
    const [centre] = stencil;
    const branches: Branch[] = [];
    for (const group of found.groups) {
      const samples = Crease.extended(group, around);
      const patch = Patch.fit(samples);
      // A branch that only the stencil's rim has met can be left out.
      if (patch) branches.push({ samples, patch });
      else if (group.some((sample) => sample === centre || neighbours.includes(sample))) return undefined;
    }
    const crease = new Crease(branches, found.way);
    const missOf = (sample: Sample): number => Math.abs(valueAt(crease, sample) - sample.value) || 0;
    let gain = 0;
    for (const neighbour of neighbours) {
      const { x, y } = between(centre, neighbour, 0.5);
      gain +=
        plain.deviation(x, y) / LEAST_GAIN - crease.deviation(x, y) - missOf(neighbour) - missOf(centre);
    }
    return gain > 0 ? crease : undefined;
  }

  private static extended(group: Sample[], { stencil, creases }: Neighbourhood): Sample[] {
    const samples = [...group];
    for (const crease of creases) {
      if (samples.length >= ENOUGH_SAMPLES) break;
      const [same, ...others] = new Set(group.map((sample) => crease.fromTop(sample)[0]));
      if (others.length > 0 || !group.some((sample) => same.samples.includes(sample))) continue;
      const more = same.samples.filter((sample) => !stencil.includes(sample) && !samples.includes(sample));
      more.sort((p, q) => distance(stencil[0], p) - distance(stencil[0], q));
      samples.push(...more.slice(0, ENOUGH_SAMPLES - samples.length));
    }
    return samples;
  }

  surpriseAt(sample: Sample): number {
    return this.branches.find(({ samples }) => samples[0] === sample)?.patch.surpriseAt() ?? 0;
  }

  addGradient(sum: Jet, weight: number, x: number, y: number): number {
    let top = -Infinity;
    let gx = 0;
    let gy = 0;
    for (const { patch } of this.branches) {
      jet.gx = jet.gy = 0;
      const height = this.way * patch.addGradient(jet, weight, x, y);
      if (height <= top) continue;
      top = height;
      gx = jet.gx;
      gy = jet.gy;
    }
    sum.gx += gx;
    sum.gy += gy;
    return this.way * top;
  }

  deviation(x: number, y: number): number {
    const top = this.addGradient(jet, 0, x, y);
    let most = 0;
    for (const { patch } of this.branches) {
      const depth = Math.abs(top - patch.addGradient(jet, 0, x, y));
      most = Math.max(most, CAUTION * patch.deviation(x, y) - depth / REACH);
    }
    return most;
  }

  /** Where the curves of the two branches that are uppermost at `start` meet. */
  cornerNear(start: Point, level: number): Point | undefined {
    const [first, second] = this.fromTop(start);
    if (!second) return undefined;
    let { x, y } = start;
    for (let step = 0; step < MEETING_STEPS; step++) {
      const [a, b] = [jetAt(first.patch, { x, y }), jetAt(second.patch, { x, y })];
      const cross = a.gx * b.gy - a.gy * b.gx;
      x += ((level - a.value) * b.gy - (level - b.value) * a.gy) / cross;
      y += ((level - b.value) * a.gx - (level - a.value) * b.gx) / cross;
    }
    return { x, y };
  }

  private fromTop(point: Point): Branch[] {
    const heights = this.branches.map((branch) => ({
      branch,
      height: this.way * valueAt(branch.patch, point),
    }));
    return heights.sort((p, q) => q.height - p.height).map(({ branch }) => branch);
  }
}

import { distance } from '../../../core/point.js';
import type { Sample } from '../../problem.js';
import { type Jet, jetAt, type Model, valueAt } from '../model/Model.js';
import { localModel } from '../model/localModel.js';
import { STENCIL_SIZE } from '../model/Patch.js';

/**
 * A sample joins a stencil only if it is this share of its distance from the centre away from those
 * in it. So a crowd along a curve can't push out the samples that show the slope across it.
 */
const SEPARATION = 0.2;
/** Samples this much nearer to the centre than its neighbours are add rounding error, not knowledge. */
const TWIN = 0.01;
/** Bounds the work in a crowd. */
const MAX_VISITS = 5 * STENCIL_SIZE;

/** In standard deviations. */
const SURPRISE = 1.5;

let stencils = 0;
/** The places of the stencil being chosen, where they are quicker to scan than in its sites. */
const [chosenXs, chosenYs] = [0, 1].map(() => new Float64Array(STENCIL_SIZE));

/** A sample in the mesh, with its local model and that model's gradient. */
export class Site implements Sample, Jet {
  readonly x: number;
  readonly y: number;
  value: number;
  /** Whether the value comes from a sample beside it and the slope there, rather than from f. */
  isInferred: boolean;
  gx = 0;
  gy = 0;
  /** Absent where f is not finite, or too few samples are near. */
  model: Model | undefined = undefined;
  /** By how much its value exceeds what the samples around it predict. */
  surprise = 0;
  /** Whether one of its facets has asked for a sample since the last fit. */
  isWanting = false;
  /** Whether it is an end of a pair, and of one across a jump or a pole. No model takes in the latter. */
  isPaired = false;
  isOnJump = false;
  /** Whether it was found to hide nothing, since its facets last changed. */
  isQuiet = false;
  /** Whether the model has failed two checks here. */
  isDistrusted = false;
  /** How many line searches are under way around it. */
  searches = 0;
  readonly neighbours: Site[] = [];
  private seenBy = 0;

  constructor({ x, y, value, isInferred = false }: Sample & { isInferred?: boolean }) {
    this.isInferred = isInferred;
    this.x = x;
    this.y = y;
    this.value = value;
  }

  /** A patch that does its job and foresaw the sample is not worth fitting again. */
  wouldLearnFrom(sample: Site): boolean {
    const { x, y, value, isOnJump } = sample;
    if (isOnJump || !Number.isFinite(value)) return false;
    if (this.isWanting || !this.model) return true;
    return Math.abs(valueAt(this.model, sample) - value) > SURPRISE * this.model.deviation(x, y);
  }

  /** Takes the model of the whole rectangle, unless there is none, or that one was in doubt here and a local one is surer. */
  refit(whole?: Model, seeksCrease = false): void {
    const { isWanting } = this;
    this.isWanting = false;
    if (!Number.isFinite(this.value) || this.isOnJump) return;
    const local = !whole || isWanting ? localModel(this.stencil(), this.neighbours, seeksCrease) : undefined;
    this.model = whole && !(local && this.doubtOf(local) < this.doubtOf(whole)) ? whole : local;
    const jet = this.model && jetAt(this.model, this);
    this.gx = jet?.gx ?? 0;
    this.gy = jet?.gy ?? 0;
    this.surprise = this.model?.surpriseAt(this) ?? 0;
  }

  private doubtOf(model: Model): number {
    return this.neighbours.reduce(
      (sum, { x, y }) => sum + model.deviation((this.x + x) / 2, (this.y + y) / 2),
      0,
    );
  }

  /** This site, then others by distance: its neighbours and the nearest beyond them, thinned. */
  stencil(): Site[] {
    const search = (this.seenBy = ++stencils);
    const chosen: Site[] = [this];
    chosenXs[0] = this.x;
    chosenYs[0] = this.y;
    const twin = TWIN * Math.max(...this.neighbours.map((site) => distance(this, site)));
    // Farthest first. On a Delaunay graph, expanding the nearest site visits all in order of distance.
    const front: Site[] = [];
    const gaps: number[] = [];
    const expand = (from: Site): void => {
      for (const site of from.neighbours) {
        if (site.seenBy === search) continue;
        site.seenBy = search;
        const gap = distance(this, site);
        let k = front.length;
        for (; k > 0 && gaps[k - 1] < gap; k--) {
          front[k] = front[k - 1];
          gaps[k] = gaps[k - 1];
        }
        front[k] = site;
        gaps[k] = gap;
      }
    };
    const offer = (site: Site, gap: number): void => {
      const least2 = Math.max(twin, SEPARATION * gap) ** 2;
      if (!Number.isFinite(site.value) || site.isOnJump || site.isInferred || chosen.length === STENCIL_SIZE)
        return;
      const { x, y } = site;
      for (let k = chosen.length - 1; k >= 0; k--) {
        if ((chosenXs[k] - x) ** 2 + (chosenYs[k] - y) ** 2 < least2) return;
      }
      chosenXs[chosen.length] = x;
      chosenYs[chosen.length] = y;
      chosen.push(site);
    };

    expand(this);
    let waiting = this.neighbours.length;
    for (let visits = 0; front.length > 0 && visits < MAX_VISITS; visits++) {
      if (chosen.length + Math.min(waiting, STENCIL_SIZE / 4) >= STENCIL_SIZE) break;
      const site = front.pop()!;
      if (this.neighbours.includes(site)) waiting--;
      offer(site, gaps.pop()!);
      expand(site);
    }
    for (let k = front.length - 1; k >= 0 && waiting > 0; k--) {
      if (this.neighbours.includes(front[k])) offer(front[k], gaps[k]);
    }
    return chosen;
  }
}

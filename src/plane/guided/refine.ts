import { distance, type Point } from '../../core/point.js';
import type { Task } from '../../sample/tasks.js';
import { Bracketing } from './bracket/Bracketing.js';
import { Checks } from './Checks.js';
import { explore } from './explore.js';
import { CloserLooks } from './hidden/CloserLooks.js';
import { probeLoops, probePeaks } from './hidden/peaks.js';
import { Valleys } from './hidden/Valleys.js';
import { Jobs } from './Jobs.js';
import { type Chain, chainsOf } from './mesh/chains.js';
import type { Finding, SampleTriangulation } from './mesh/SampleTriangulation.js';
import { type Noise, NoiseTests } from './noise.js';
import type { Settings } from './settings.js';

/** Known points cost nothing, so the budget would not end a search that only asks for them. */
const MAX_IDLE_ROUNDS = 100;
/** Checks need not wait for the model's last few samples, which would cost a batch more. */
const NEARLY_DONE = 6;
/** When the budget ends, the model is still the best guess where its doubt is below this many cells. */
const DRAFT_SHIFT = 0.5;

/**
 * The main loop. Each round asks for all that is in doubt at once: samples for the model, checks of it, brackets
 * where it is of no use, and looks at what may hide between samples. Returns the curves' chains, or else the noise
 * that makes the tolerance unreachable. Once f is known to be noisy, only the model is refined.
 */
export function* refine(
  mesh: SampleTriangulation,
  settings: Settings,
  seeds: Point[],
): Task<Chain[] | Noise> {
  const { domain, levels, doubts, keepJumps, tol } = settings;
  const isNoisy = tol > domain.tol;
  const jobs = new Jobs();
  const bracketing = new Bracketing(settings);
  const checks = new Checks(mesh, settings);
  const valleys = new Valleys(mesh, settings);
  const closerLooks = new CloserLooks(mesh, settings, seeds);
  const noiseTests = new NoiseTests(mesh, settings);

  function* look(points: Point[]): Task<Finding> {
    return { samples: yield* domain.evaluate(points) };
  }

  for (let idleRounds = 0; ;) {
    mesh.update();
    settings.keepJumps = keepJumps || mesh.isTwoValued();
    const wanted = explore(mesh, settings);
    if (domain.isSpent) {
      for (const facet of mesh.facets) {
        facet.isTrusted = facet.verdict !== undefined && (facet.verdict.doubt?.shift ?? 0) < DRAFT_SHIFT;
        facet.segments = undefined;
      }
      return chainsOf(mesh, levels);
    }
    const isModelDone = wanted.length === 0;
    const needsChains = isModelDone || mesh.facets.some(({ isRough }) => isRough);
    const chains = needsChains ? chainsOf(mesh, levels) : [];
    const peaks = isNoisy ? { points: [], touches: [] } : probePeaks(mesh, settings, valleys);
    if (!isNoisy) {
      jobs.start(valleys.jobs());
      jobs.start(bracketing.jobsFor(chains));
      if (wanted.length <= NEARLY_DONE) jobs.start(checks.jobs());
    }
    const extra = [...peaks.points, ...(isNoisy ? [] : probeLoops(chains, settings))].filter(
      (point) => !mesh.has(point),
    );
    if (wanted.length > 0) jobs.start([{ task: look(wanted), sites: [] }]);
    if (extra.length > 0) jobs.start([{ task: look(extra), sites: [] }]);

    if (jobs.count > 0 && idleRounds < MAX_IDLE_ROUNDS) {
      const size = mesh.sites.length;
      const findings = yield* jobs.findingsOf();
      if (domain.isSpent) findings.push(...(yield* jobs.findingsOf(true)));
      for (const finding of findings) mesh.take(finding);
      idleRounds = mesh.sites.length > size ? 0 : idleRounds + 1;
      jobs.start(noiseTests.jobsAfter(findings, chains, jobs.count));
      if (noiseTests.found) return noiseTests.found;
    } else if (isNoisy || settings.isSmooth || !closerLooks.consider(chains)) {
      if (jobs.count > 0)
        doubts.add('inaccurate', domain.toWorld(wanted[0] ?? extra[0] ?? mesh.sites.at(-1)));
      for (const place of bracketing.unsettled) doubts.add('inaccurate', domain.toWorld(place));
      // Just beyond a sharp tip, f is bound to come near the level.
      const isBesideCurve = (place: Point): boolean =>
        chains.some(({ crossings }) => crossings.some((crossing) => distance(crossing, place) < 2 * tol));
      for (const place of [...peaks.touches, ...valleys.touches]) {
        if (!isBesideCurve(place)) doubts.add('touch', domain.toWorld(place));
      }
      return chains;
    }
  }
}

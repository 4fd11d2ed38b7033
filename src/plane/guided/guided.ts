import { Doubts } from '../../core/Doubts.js';
import type { Search } from '../../sample/search.js';
import { asSearch, type Task, together } from '../../sample/tasks.js';
import type { Outcome, Problem, Sample } from '../problem.js';
import { inside, levelledAlong, levelStretches, moveEndsOut, type Stretch } from './border.js';
import { extendToRims } from './bracket/rim.js';
import type { Choice } from './chooseModel.js';
import { Domain } from './Domain.js';
import { draw, toCurves } from './draw.js';
import type { Chain } from './mesh/chains.js';
import { SampleTriangulation } from './mesh/SampleTriangulation.js';
import { refine } from './refine.js';
import { DOUBTS, type Settings } from './settings.js';
import { COVER, startingSamples } from './start.js';
import { type Stage, survey } from './survey.js';

/** Enough to draw the narrowest valley of a polynomial, and few enough to give up soon on one that only touches a level. */
const SPARE_CELLS = 40_000;

/** The guided method: contours a local model of f, and evaluates f only where that model is in doubt. */
export function guided(problem: Problem): Search<Outcome> {
  return asSearch(search(problem));
}

function* search(problem: Problem): Task<Outcome> {
  const domain = new Domain(problem);
  const given = yield* startingSamples(domain, problem);
  const stretches = levelStretches(given, problem.levels, domain);
  const ragged = stretches.filter(({ isRagged }) => isRagged).map(({ side }) => side);
  if (ragged.length === 0 || domain.isSpent) return yield* searchFrom(given, problem, domain, stretches);

  const known = given.map((sample) => ({ ...domain.toWorld(sample), value: sample.value }));
  const inner = inside(problem, ragged, known);
  const innerDomain = new Domain(inner);
  const outcome = yield* searchFrom(
    yield* startingSamples(innerDomain, inner),
    inner,
    innerDomain,
    stretches.filter(({ side }) => !ragged.includes(side)),
  );
  for (const curve of outcome.curves) moveEndsOut(curve, inner.rect, problem.rect);
  return outcome;
}

function* searchFrom(given: Sample[], problem: Problem, domain: Domain, stretches: Stretch[]): Task<Outcome> {
  const { keepJumps, isSmooth } = problem;
  const onBorder = levelledAlong(stretches, domain);
  const seeds = problem.seeds.map((seed) => domain.fromWorld(seed));
  const doubts = new Doubts(DOUBTS);
  const samples = given.map((sample) => ({ ...sample, value: onBorder(sample) }));
  if (problem.levels.some((level) => samples.every(({ value }) => value === level)))
    doubts.add('touch', domain.toWorld(samples[0]));

  /** A new mesh of `samples`, as a choice of model sees them. */
  function begin({ warp, whole }: Choice, tol = domain.tol): Stage {
    domain.read = (sample) => warp.to(onBorder(sample));
    const warped = samples.map((sample) => domain.sampleAt(sample, sample.value));
    const levels = problem.levels.map(warp.to);
    const spread = spreadOf(warped.slice(0, given.length));
    const spareCells = whole ? SPARE_CELLS : 0;
    return {
      mesh: new SampleTriangulation(warped, whole),
      settings: { domain, doubts, warp, levels, tol, cover: COVER, spareCells, keepJumps, isSmooth, spread },
    };
  }

  let { mesh, settings } = yield* survey(samples, problem.levels, domain, begin);
  let found = yield* refine(mesh, settings, seeds);
  if (!Array.isArray(found)) doubts.add('noise', domain.toWorld(found.place));
  // Samples closer together than noise allows mislead the model, so it starts afresh.
  while (!Array.isArray(found)) {
    ({ mesh, settings } = begin({ warp: settings.warp }, found.tol));
    found = yield* refine(mesh, settings, seeds);
  }
  reportJumps(found, settings);

  const isDraft = domain.isSpent || settings.tol > domain.tol;
  const drawn = [...draw(found, settings, isDraft)];
  const lines = isDraft
    ? drawn.map(([, rough]) => rough)
    : yield* together(drawn.map(([level, rough]) => extendToRims(rough, level, settings)));
  const warnings = [...domain.warnings, ...doubts.toWarnings()];
  return {
    curves: problem.levels.flatMap((level, k) => toCurves(lines[k], level, settings)),
    warnings,
    // Leaving out a jump is the right result, not a doubt.
    converged: warnings.every(({ code }) => code === 'discontinuity'),
  };
}

/** The range of the middle four fifths of the values, which a pole does not inflate. */
function spreadOf(samples: Sample[]): number {
  const values = Float64Array.from(samples, ({ value }) => value)
    .filter(Number.isFinite)
    .sort();
  return values[Math.floor(0.9 * values.length)] - values[Math.floor(0.1 * values.length)];
}

function reportJumps(chains: Chain[], { domain, doubts }: Settings): void {
  for (const { crossings } of chains) {
    const jump = crossings.find(({ kind }) => kind === 'jump');
    if (jump) doubts.add('discontinuity', domain.toWorld(jump));
  }
}

import { checkPerAxis } from '../core/check.js';
import type { Curve, Tolerance, Warning } from '../core/types.js';
import { compareCurves, type CurveComparison, defaultTolerance } from './compareCurves.js';
import { type ExpectedCount, type GoldenCase, hasMethod } from './GoldenCase.js';
import { type LoadedCase, storedCurves, writeGoldenFile } from './goldenFiles.js';
import { removeOverlay, writeOverlay } from './overlay.js';
import { toCurves } from './toCurves.js';

/** More differences than this are counted, not listed. */
const LISTED_DIFFERENCES = 8;

/** What a run gave. Bare curves come with nothing else. */
export interface Outcome {
  curves: Curve[];
  evaluations?: number;
  converged?: boolean;
  warnings?: Warning[];
  /** The method and tolerance that were used, to be recorded in a snapshot. */
  method?: string;
  tol?: Tolerance;
}

export interface Verdict {
  status: 'pass' | 'fail' | 'updated' | 'skipped';
  /** What is wrong, or what an update changed. */
  messages: string[];
  /** The number of calls and of curves in this run. */
  evaluations?: number;
  components?: number;
  comparison?: CurveComparison;
}

export interface UpdateRule {
  update: boolean;
  /** How the user asks for an update, for messages. */
  command: string;
}

function countFaults({ count, allowance = 0, source }: ExpectedCount, actual: number | undefined): string[] {
  if (count === undefined) return ['no count is recorded'];
  if (actual === undefined) return [`expected ${count} evaluations, but was given curves without a count`];
  // Dividing keeps a count at the very limit within it: 29 / 100 is 0.29, but 0.29 * 100 is below 29.
  if (actual === count || Math.abs(actual - count) / count <= allowance) return [];
  const within = allowance ? ` within ${Number((100 * allowance).toPrecision(6))}%` : '';
  return [`${actual} evaluations, but expected ${count}${within}${source ? ` (${source})` : ''}`];
}

function curveFaults(comparison: CurveComparison | undefined): string[] {
  if (!comparison) return ['no curves are recorded'];
  const { pass, components, differences, distanceInTol } = comparison;
  const faults = differences.slice(0, LISTED_DIFFERENCES).map(({ message }) => message);
  if (differences.length > faults.length) faults.push(`and ${differences.length - faults.length} more`);
  if (components.actual !== components.expected) {
    faults.unshift(`the number of curves is ${components.actual}, but expected ${components.expected}`);
  }
  if (!pass && distanceInTol <= 1) faults.push('every point is within tol, but the curves join differently');
  return faults;
}

function convergenceFaults(golden: GoldenCase, { converged, warnings = [] }: Outcome): string[] {
  if (converged === undefined || converged === (golden.converged ?? true)) return [];
  if (converged) return ['the search converged, but the case has converged: false'];
  const reasons = warnings.map(({ message }) => message);
  return ['the search did not converge; if that is meant, set converged to false', ...reasons];
}

/** A case that expects nothing yet is a new one, and gets a snapshot of both kinds. A script has no count. */
function withExpectations(golden: GoldenCase): GoldenCase {
  if (golden.evaluations || golden.reference) return golden;
  if (golden.problem.kind === 'script') return { ...golden, reference: { origin: 'snapshot' } };
  return { ...golden, evaluations: { origin: 'snapshot' }, reference: { origin: 'snapshot' } };
}

/** Checks an outcome against its case. It rewrites the case or draws an overlay where that is due. */
export function judgeCase(loaded: LoadedCase, outcome: Outcome, { update, command }: UpdateRule): Verdict {
  const { path } = loaded;
  const golden = withExpectations(loaded.golden);
  const { problem, evaluations, reference } = golden;
  const givenTol = reference?.tol ?? outcome.tol;
  const tol = givenTol ? checkPerAxis('tol', givenTol) : defaultTolerance(outcome.curves);
  const comparison = loaded.curves && compareCurves(outcome.curves, loaded.curves, { tol });

  const ofRun = convergenceFaults(golden, outcome);
  const ofCount = evaluations ? countFaults(evaluations, outcome.evaluations) : [];
  const ofCurves = reference ? curveFaults(comparison) : [];
  const messages = [...ofRun, ...ofCount, ...ofCurves];
  const figures = { evaluations: outcome.evaluations, components: outcome.curves.length };
  const breaksFact =
    (ofCount.length > 0 && evaluations?.origin !== 'snapshot') ||
    (ofCurves.length > 0 && reference?.origin !== 'snapshot');
  // A run that is known to be wrong in one way is not recorded in another.
  const canUpdate = !breaksFact && ofRun.length === 0 && !(evaluations && outcome.evaluations === undefined);

  if (messages.length === 0) {
    removeOverlay(path);
    return { status: 'pass', messages, comparison, ...figures };
  }
  if (update && canUpdate) {
    const next = { ...golden };
    if (hasMethod(problem)) next.problem = { ...problem, method: outcome.method };
    if (evaluations && ofCount.length > 0) next.evaluations = { ...evaluations, count: outcome.evaluations };
    if (reference && ofCurves.length > 0) {
      const stated = reference.tol ?? (tol[0] === tol[1] ? tol[0] : tol);
      next.reference = { ...reference, tol: stated, curves: storedCurves(outcome.curves, tol) };
    }
    writeGoldenFile(path, next);
    removeOverlay(path);
    const isNew = !comparison && evaluations?.count === undefined;
    return {
      status: 'updated',
      messages: isNew ? ['recorded a first snapshot'] : messages,
      comparison,
      ...figures,
    };
  }

  if (comparison && !comparison.pass) {
    messages.push(
      writeOverlay(path, outcome.curves, toCurves('curves', loaded.curves), comparison.differences),
    );
  } else removeOverlay(path);
  if (canUpdate) messages.push(`to record this run, use ${command}`);
  if (breaksFact) messages.push(`${command} never rewrites what is published or independent`);
  return { status: 'fail', messages, comparison, ...figures };
}

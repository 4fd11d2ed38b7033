import { basename, dirname, relative } from 'node:path';
import { IsolevelError } from '../core/errors.js';
import type { StatedProblem } from './GoldenCase.js';
import { findCases, type LoadedCase, readCase } from './goldenFiles.js';
import { judgeCase, type Outcome, type Verdict } from './judgeCase.js';

/** Solves a problem whose paths start from `folder`. */
export type Solver = (problem: StatedProblem, folder: string) => Promise<Outcome>;

export interface NamedCase extends LoadedCase {
  name: string;
}

/** Reads every case at once, so that a damaged file is reported before any costly run. */
export function loadCases(folder: string): NamedCase[] {
  const paths = findCases(folder);
  if (paths.length === 0) throw new IsolevelError('bad-argument', `${folder} holds no golden case (*.json)`);
  return paths.map((path) => ({
    ...readCase(path),
    name: (relative(folder, path) || basename(path)).replace(/\.json$/i, ''),
  }));
}

export async function runCase(loaded: LoadedCase, solve: Solver, update: boolean): Promise<Verdict> {
  const { problem } = loaded.golden;
  if (problem.kind === 'test') return { status: 'skipped', messages: ['its problem is in a test suite'] };
  let outcome: Outcome;
  try {
    outcome = await solve(problem, dirname(loaded.path));
  } catch (cause) {
    if (!(cause instanceof IsolevelError)) throw cause;
    // An f that has begun to throw is a regression; any other error is a mistake in the case.
    if (cause.code === 'function-failed') return { status: 'fail', messages: [cause.message] };
    throw new IsolevelError('bad-file', `${loaded.path}: ${cause.message}`, { cause });
  }
  return judgeCase(loaded, outcome, { update, command: '--update' });
}

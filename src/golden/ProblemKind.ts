import type { Curve, Tolerance, Warning } from '../core/types.js';
import type { Check } from './fields.js';
import type { Expectations, Problem } from './GoldenCase.js';
import type { SurfaceMeasures } from './measureSurface.js';
import type { Path } from './parts/path.js';

/** What a run gave. Bare curves come with nothing else. */
export interface Outcome {
  /** In the plane. */
  curves?: Curve[];
  path?: Path;
  surface?: SurfaceMeasures;
  /** The mean of |exact − level| along the curves. */
  error?: number;
  evaluations?: number;
  converged?: boolean;
  warnings?: Warning[];
  /** The method and tolerance that were used, to be recorded in a snapshot. */
  method?: string;
  tol?: Tolerance;
}

/** All that the harness knows of one kind of problem. */
export interface ProblemKind<Stated = never> {
  /** Any other field is refused. */
  fields: Record<string, Check>;
  /** Checks what concerns several fields. */
  check?(name: string, problem: Stated): void;
  /** The empty snapshots of a new case. Beside these parts, a case may only have `evaluations`. */
  snapshots(problem: Stated): Expectations;
  /** The problem's paths start from `folder`. */
  solve(problem: Stated, folder: string): Promise<Outcome>;
}

export type ProblemKinds = Record<string, ProblemKind>;

export const SNAPSHOT = { origin: 'snapshot' } as const;

export const countAndCurves = (): Expectations => ({ evaluations: SNAPSHOT, reference: SNAPSHOT });

/** The kind of a problem whose fields have been checked. The kind `test` has none. */
export function kindOf(problem: Problem, kinds: ProblemKinds): ProblemKind<Problem> | undefined {
  return kinds[problem.kind] as ProblemKind<Problem> | undefined;
}

import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkLevels,
  checkOptions,
  checkPerAxis,
  checkRect,
  isFiniteNumber,
} from '../core/check.js';
import { badArgument, describe, IsolevelError } from '../core/errors.js';
import type { Rect, Tolerance } from '../core/types.js';
import { checkCurve, type CurveLike } from './toCurves.js';

export const GOLDEN_VERSION = 1;

/** Only a snapshot, which isolevel itself recorded, is ever rewritten. */
const ORIGINS = ['snapshot', 'published', 'independent'] as const;

interface Noted {
  notes?: string | string[];
}

export interface LevelCurvesProblem extends Noted {
  kind: 'levelCurves';
  /** Expression text, or the path of a JS module or a .m file from the case's folder. */
  f: string;
  rect: Rect;
  levels: number | number[];
  tol?: number | Tolerance;
  method?: string;
  maxEvaluations?: number;
  seeds?: number[][] | number[];
  minFeature?: number | Tolerance;
  keepJumps?: boolean;
  breda?: object;
  agrid?: object;
}

export interface PseudospectrumProblem extends Noted {
  kind: 'pseudospectrum';
  /** One of `matrix` and `system` is given. */
  matrix?: unknown;
  system?: unknown;
  rect: Rect;
  epsilons: number | number[];
  tol?: number | Tolerance;
  method?: string;
  maxEvaluations?: number;
  norm?: 2 | 'inf';
  n?: number;
}

/** The contours that a MATLAB script draws. */
export interface ScriptProblem extends Noted {
  kind: 'script';
  /** The path of a .m file from the case's folder. */
  file: string;
}

/** A problem that its file states in full. */
export type StatedProblem = LevelCurvesProblem | PseudospectrumProblem | ScriptProblem;

/** The problem is in the code of a test, which hands its result to `toMatchGoldenCurves`. */
export interface TestProblem extends Noted {
  kind: 'test';
}

interface Expectation extends Noted {
  origin: (typeof ORIGINS)[number];
  source?: string;
}

export interface ExpectedCount extends Expectation {
  count?: number;
  /** The share of `count` by which a run may differ, either way. */
  allowance?: number;
}

export interface Reference extends Expectation {
  tol?: number | Tolerance;
  curves?: CurveLike[];
  /** In place of `curves`: the path of a file of curves, from the case's folder. */
  file?: string;
}

/** A case as it stands in its file; docs/golden.md describes each field. */
export interface GoldenCase extends Noted {
  version: number;
  problem: StatedProblem | TestProblem;
  converged?: boolean;
  evaluations?: ExpectedCount;
  reference?: Reference;
}

type Check = (name: string, value: unknown) => unknown;

const optional =
  (check: Check): Check =>
  (name, value) =>
    value === undefined || check(name, value);

const text: Check = (name, value) => {
  if (typeof value !== 'string' || value.trim() === '') throw badArgument(name, 'some text', value);
};

const notes: Check = (name, value) => {
  if (![value].flat().every((line) => typeof line === 'string')) {
    throw badArgument(name, 'text, or a list of lines', value);
  }
};

export const checkAllowance: Check = (name, value) => {
  if (!isFiniteNumber(value) || value < 0 || value >= 1) {
    throw badArgument(name, 'a share of the count, from 0 to below 1 (0.01 is 1%)', value);
  }
};

/** An unknown field is refused, since a misspelt one would switch its check off in silence. */
function checkFields(name: string, value: unknown, fields: Record<string, Check>): void {
  const checks = { ...fields, notes: optional(notes) };
  const given = checkOptions(name || 'the file', value, Object.keys(checks));
  for (const [key, check] of Object.entries(checks)) check(name ? `${name}.${key}` : key, given[key]);
}

const curves: Check = (name, value) => {
  if (!Array.isArray(value)) throw badArgument(name, 'a list of curves', value);
  value.forEach((curve, i) => {
    checkCurve(`${name}[${i}]`, checkOptions(`${name}[${i}]`, curve, ['level', 'closed', 'points']));
  });
};

/** The fields of each kind of problem. The solver checks what `method` says, and those left unchecked here. */
const PROBLEM_FIELDS: Record<GoldenCase['problem']['kind'], Record<string, Check>> = {
  levelCurves: {
    f: text,
    rect: checkRect,
    levels: checkLevels,
    tol: optional(checkPerAxis),
    method: optional(text),
    maxEvaluations: optional((name, value) => checkInteger(name, value, 1)),
    seeds: () => {},
    minFeature: optional(checkPerAxis),
    keepJumps: optional(checkBoolean),
    breda: () => {},
    agrid: () => {},
  },
  pseudospectrum: {
    matrix: () => {},
    system: () => {},
    rect: checkRect,
    epsilons: checkLevels,
    tol: optional(checkPerAxis),
    method: optional(text),
    maxEvaluations: optional((name, value) => checkInteger(name, value, 1)),
    norm: () => {},
    n: optional((name, value) => checkInteger(name, value, 1)),
  },
  script: { file: text },
  test: {},
};

function fieldOf(name: string, value: unknown, key: string): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw badArgument(name, 'an object', value);
  return (value as Record<string, unknown>)[key];
}

const problem: Check = (name, value) => {
  const kinds = Object.keys(PROBLEM_FIELDS) as (keyof typeof PROBLEM_FIELDS)[];
  const kind = checkChoice(`${name}.kind`, fieldOf(name, value, 'kind'), kinds);
  checkFields(name, value, { kind: text, ...PROBLEM_FIELDS[kind] });
  const { matrix, system } = value as PseudospectrumProblem;
  if (kind === 'pseudospectrum' && (matrix === undefined) === (system === undefined)) {
    throw new IsolevelError('bad-file', `${name} needs one of matrix and system`);
  }
};

/** `fields` is told which are needed: a snapshot may leave them for an update to fill in. */
function expectation(fields: (needed: (check: Check) => Check) => Record<string, Check>): Check {
  return (name, value) => {
    const origin = checkChoice(`${name}.origin`, fieldOf(name, value, 'origin'), ORIGINS);
    const needed = origin === 'snapshot' ? optional : (check: Check): Check => check;
    checkFields(name, value, { origin: text, source: needed(text), ...fields(needed) });
  };
}

/** Runs before the other checks, because a newer version may have any fields. */
function checkVersion(value: unknown): void {
  const version = fieldOf('the file', value, 'version');
  if (version === GOLDEN_VERSION) return;
  if (!isFiniteNumber(version) || version < GOLDEN_VERSION) {
    throw badArgument('version', `${GOLDEN_VERSION} in a golden file`, version);
  }
  throw new IsolevelError(
    'bad-file',
    `it has version ${describe(version)}, but this isolevel reads up to ${GOLDEN_VERSION}; upgrade isolevel`,
  );
}

function checkReferenceCurves({ origin, curves, file }: Reference): void {
  if (file !== undefined && origin === 'snapshot') {
    throw new IsolevelError('bad-file', 'a snapshot holds its own curves, so reference.file is not allowed');
  }
  if (origin !== 'snapshot' && (curves === undefined) === (file === undefined)) {
    throw new IsolevelError('bad-file', 'reference needs one of curves and file');
  }
}

/** A script or a test chooses its own methods. */
export function hasMethod(
  problem: GoldenCase['problem'],
): problem is LevelCurvesProblem | PseudospectrumProblem {
  return problem.kind !== 'test' && problem.kind !== 'script';
}

export function checkGoldenCase(value: unknown): GoldenCase {
  checkVersion(value);
  checkFields('', value, {
    version: () => {},
    problem,
    converged: optional(checkBoolean),
    evaluations: optional(
      expectation((needed) => ({
        count: needed((name, count) => checkInteger(name, count, 0)),
        allowance: optional(checkAllowance),
      })),
    ),
    reference: optional(
      expectation((needed) => ({
        tol: needed(checkPerAxis),
        file: optional(text),
        curves: optional(curves),
      })),
    ),
  });
  const golden = value as GoldenCase;
  if (golden.reference) checkReferenceCurves(golden.reference);
  // The default method may change between releases, and a count or a snapshot would change with it.
  const isRecorded =
    golden.evaluations?.count !== undefined ||
    (golden.reference?.origin === 'snapshot' && golden.reference.curves);
  if (isRecorded && hasMethod(golden.problem) && golden.problem.method === undefined) {
    throw badArgument('problem.method', 'the method that gave the count or the snapshot', undefined);
  }
  return golden;
}

/** The content of a file of curves that several cases share. */
export function checkSharedCurves(value: unknown): CurveLike[] {
  checkVersion(value);
  checkFields('', value, { version: () => {}, curves });
  return (value as { curves: CurveLike[] }).curves;
}

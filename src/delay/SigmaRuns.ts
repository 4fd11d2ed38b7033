import type { Point } from '../core/point.js';
import type { Curve, LevelResult, PlaneFunction, Rect, Tolerance } from '../core/types.js';
import { levelCurves } from '../plane/levelCurves.js';
import type { MethodName } from '../plane/methods.js';
import type { LevelOptions } from '../plane/options.js';
import type { Progress } from '../sample/search.js';

export interface SigmaProblem {
  sigma: PlaneFunction;
  /** All of them, also those outside `rect`. */
  eigenvalues: Point[];
  /** If so, σ is even in y. */
  isReal: boolean;
  rect: Rect;
  /** Rising. */
  epsilons: number[];
  tol: Tolerance;
  method: MethodName;
  maxEvaluations: number;
  onProgress?: (progress: Progress) => void;
}

/** The runs of one problem, which share its budget and its progress. */
export class SigmaRuns {
  readonly result: LevelResult = {
    curves: [],
    evaluations: 0,
    converged: true,
    warnings: [],
    samples: new Float64Array(),
  };
  private readonly triples: number[] = [];

  constructor(private readonly problem: SigmaProblem) {}

  get left(): number {
    return this.problem.maxEvaluations - this.result.evaluations;
  }

  /** σ at one point. */
  probe(x: number, y: number): number {
    const value = this.problem.sigma(x, y);
    this.triples.push(x, y, value);
    const evaluations = ++this.result.evaluations;
    this.problem.onProgress?.({ evaluations, pending: 0 });
    return value;
  }

  /** The curves of `to(σ)`, labelled with their ε. `from` is the inverse of `to`. */
  contour(epsilons: number[], { to, from }: Transform, options: Partial<LevelOptions> = {}): Curve[] {
    const { sigma, rect, tol, method, maxEvaluations, onProgress } = this.problem;
    const { result } = this;
    const before = result.evaluations;
    const run =
      this.left > 0
        ? levelCurves((x, y) => to(sigma(x, y)), {
            rect,
            tol,
            method,
            levels: epsilons.map(to),
            maxEvaluations: this.left,
            onProgress: (progress) =>
              onProgress?.({ ...progress, evaluations: before + progress.evaluations }),
            ...options,
          })
        : undefined;
    result.converged &&= run?.converged ?? false;
    const isSpent = !run || run.warnings.some(({ code }) => code === 'budget');
    if (isSpent && !result.warnings.some(({ code }) => code === 'budget')) {
      const message =
        `maxEvaluations = ${maxEvaluations} is too few, so any curve may be rough or missing; ` +
        'raise maxEvaluations or tol';
      result.warnings.unshift({ code: 'budget', message });
    }
    if (!run) return [];
    result.evaluations += run.evaluations;
    result.warnings.push(...run.warnings.filter(({ code }) => code !== 'budget'));
    run.samples.forEach((value, i) => this.triples.push(i % 3 === 2 ? from(value) : value));
    return epsilons.flatMap((epsilon) =>
      run.curves.filter(({ level }) => level === to(epsilon)).map((curve) => ({ ...curve, level: epsilon })),
    );
  }

  finish(curves: Curve[]): LevelResult {
    const sorted = [...curves].sort((a, b) => a.level - b.level);
    return { ...this.result, curves: sorted, samples: Float64Array.from(this.triples) };
  }
}

export interface Transform {
  to: (sigma: number) => number;
  from: (value: number) => number;
}

import type { Tolerance } from '../../../src/core/types.js';
import { levelCurves } from '../../../src/index.js';
import { TEST_2 } from '../../problems/bredaTests.js';
import { EVERYDAY_FUNCTIONS, truthOf } from '../../problems/everydayFunctions.js';
import { bicubicSpline } from '../../reference/splineGrid.js';
import { type Truth, zeroError, zerosOf } from '../../reference/zeroErrors.js';
import { printTable, type Section, verdict } from '../report.js';

const TARGET = { share: 0.5, medianRounds: 12, mostRounds: 40, ms: 0.15, test2: 170 };
/** The first three lose curves in version 0.1, so its counts for them are no yardstick. */
const FIRST_COMPARED = 3;
const LARGEST_GRID = 81;
const REFERENCE_CELLS = 150;

/** The points of the smallest grid, found knowing the answer, whose spline has a curve within tol of each zero. */
function splineCount({ f, rect, levels, tol }: Truth, zeros: number[][][]): number | string {
  for (let n = 5; n <= LARGEST_GRID; n += 2) {
    const g = bicubicSpline(f, rect, n);
    const isMet = (level: number, [x, y]: number[]): boolean => {
      const value = g(x, y);
      return Math.abs(value - level) <= Math.hypot(g(x + tol[0], y) - value, g(x, y + tol[1]) - value);
    };
    if (levels.every((level, k) => zeros[k].every((zero) => isMet(level, zero)))) return n * n;
  }
  return `> ${LARGEST_GRID ** 2}`;
}

export default {
  title: 'guided on everyday functions, beside version 0.1, breda and a bicubic spline',
  run() {
    const test2 = { ...TEST_2, levels: [TEST_2.level], tol: [1e-3, 1e-3] as Tolerance, before: 216 };
    const problems = [
      ...EVERYDAY_FUNCTIONS.map((problem) => ({ ...problem, truth: truthOf(problem) })),
      { ...test2, truth: test2 },
    ];
    const rows = problems.map((problem) => {
      const { name, f, rect, levels, before, truth } = problem;
      const { tol } = truth;
      let rounds = 0;
      const onProgress = ({ pending }: { pending: number }): void => void (rounds += pending === 0 ? 1 : 0);
      const { curves, evaluations } = levelCurves(f, { rect, levels, tol, onProgress });
      const start = process.cpuUsage();
      levelCurves(f, { rect, levels, tol });
      const ms = Number((process.cpuUsage(start).user / 1000 / evaluations).toFixed(2));
      const zeros = zerosOf(truth, REFERENCE_CELLS);
      const error = zeroError(curves, truth, zeros).error.toFixed(2);
      const breda = levelCurves(f, { rect, levels, tol, method: 'breda' }).evaluations;
      return {
        name,
        guided: evaluations,
        'error / tol': error,
        rounds,
        ms,
        before,
        breda,
        spline: splineCount({ ...truth, f }, zeros),
      };
    });
    printTable(rows);

    const compared = rows.slice(FIRST_COMPARED, -1);
    const share = Math.exp(
      compared.reduce((sum, row) => sum + Math.log(row.guided / row.before), 0) / compared.length,
    );
    const sorted = (key: 'rounds' | 'ms'): number[] =>
      rows
        .slice(0, -1)
        .map((row) => row[key])
        .sort((a, b) => a - b);
    const figures: [string, number, number][] = [
      ['evaluations / version 0.1', share, TARGET.share],
      ['Test 2', rows[rows.length - 1].guided, TARGET.test2],
      ['median rounds', sorted('rounds')[EVERYDAY_FUNCTIONS.length / 2], TARGET.medianRounds],
      ['most rounds', Math.max(...sorted('rounds')), TARGET.mostRounds],
      ['median ms an evaluation', sorted('ms')[EVERYDAY_FUNCTIONS.length / 2], TARGET.ms],
    ];
    console.log();
    printTable(
      figures.map(([figure, value, most]) => ({
        figure,
        value: Number(value.toPrecision(3)),
        target: verdict(`≤ ${most}`, value <= most),
      })),
    );
  },
} satisfies Section;

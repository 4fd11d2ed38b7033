import { resolve } from 'node:path';
import type { CommandModule } from 'yargs';
import { levelCurves } from '../api/levelCurves.js';
import { pseudospectrum, type PseudospectrumOptions } from '../delay/pseudospectrum.js';
import type { MatrixLike } from '../delay/system.js';
import { goldenTable, summaryOf } from '../golden/goldenTable.js';
import type { Verdict } from '../golden/judgeCase.js';
import { loadCases, runCase, type Solver } from '../golden/runGolden.js';
import { DEFAULT_METHOD } from '../plane/methods.js';
import { checkTolerance, type LevelOptions } from '../plane/options.js';
import { withFunction } from './withFunction.js';

export const solveProblem: Solver = async (problem, folder) => {
  if (problem.kind === 'script') {
    const { scriptCurves } = await import('../script/scriptCurves.js');
    return { curves: await scriptCurves(resolve(folder, problem.file)) };
  }
  const { rect, maxEvaluations, method = DEFAULT_METHOD } = problem;
  const tol = checkTolerance('tol', problem.tol, rect);
  if (problem.kind === 'pseudospectrum') {
    const { matrix, system, epsilons, norm, n } = problem;
    const options = { rect, epsilons, tol, method, maxEvaluations, norm, n } as PseudospectrumOptions;
    return { ...pseudospectrum((matrix ?? system) as MatrixLike, options), method, tol };
  }
  const { f, levels, breda, agrid, seeds, minFeature, keepJumps } = problem;
  const options = {
    rect,
    levels,
    tol: problem.tol,
    method,
    maxEvaluations,
    breda,
    agrid,
    seeds,
    minFeature,
    keepJumps,
  } as LevelOptions;
  const result = await withFunction(f, (loaded) => levelCurves(loaded, options), folder);
  return { ...result, method, tol };
};

export const goldenCommand: CommandModule<object, { folder: string; update: boolean }> = {
  command: 'golden [folder]',
  describe: 'Check golden cases; exit 1 if one fails',
  builder: (yargs) =>
    yargs
      .positional('folder', {
        type: 'string',
        default: 'golden',
        describe: 'A folder of cases, or one case file',
      })
      .option('update', {
        type: 'boolean',
        default: false,
        describe: 'Record new cases and rewrite snapshots; never what is published or independent',
      })
      .example('$0 golden', 'Check every case in ./golden')
      .example('$0 golden cases/circle.json --update', 'Record one case'),
  async handler({ folder, update }) {
    const cases = loadCases(folder);
    const table = goldenTable(cases);
    const verdicts: Verdict[] = [];
    for (const golden of cases) {
      const verdict = await runCase(golden, solveProblem, update);
      if (verdicts.push(verdict) === 1) console.log(table.heading);
      console.log(table.row(golden, verdict));
    }
    console.log(`\n${summaryOf(verdicts)}`);
    if (verdicts.some(({ status }) => status === 'fail')) process.exitCode = 1;
  },
};

import type { CommandModule, InferredOptionTypes } from 'yargs';
import { levelCurves } from '../api/levelCurves.js';
import { checkChoice, checkInteger, checkPerAxis, checkRect } from '../core/check.js';
import { loadFunction } from '../io/loadFunction.js';
import { METHODS } from '../plane/methods.js';
import { readList, readNumber, valueFlag } from './flags.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { progressBar } from './progressBar.js';

const METHOD_NAMES = Object.keys(METHODS) as (keyof typeof METHODS)[];

const BREDA_FLAGS = {
  St: valueFlag('Secant tolerance, as a share of the edge'),
  Si: valueFlag('Most secant steps on one edge'),
  Tc: valueFlag('Distance from a chord beyond which a curve is subdivided'),
  Ts: valueFlag('Slope below which a square is refined without a sign change'),
  Tt: valueFlag('The same for a triangle'),
  p: valueFlag('Starting squares along the shorter side'),
};
const BREDA_NAMES = Object.keys(BREDA_FLAGS) as (keyof typeof BREDA_FLAGS)[];

const FLAGS = {
  f: {
    ...valueFlag('A MATLAB expression in x and y, or a JS module whose default export is f'),
    demandOption: true,
  },
  rect: { ...valueFlag('xmin,xmax,ymin,ymax'), demandOption: true },
  levels: { ...valueFlag('A list such as 1,2 or a range such as -6:2:8'), demandOption: true },
  tol: valueFlag(
    'Distance allowed from the true curve: one number, or tolX,tolY. Default: 1/1000 of each side',
  ),
  method: valueFlag(`One of ${METHOD_NAMES.join(', ')}`),
  'max-evaluations': valueFlag('Stop with a warning after this many calls of f'),
  ...OUTPUT_FLAGS,
  samples: { type: 'boolean', describe: 'Include the points at which f was evaluated' },
  ...BREDA_FLAGS,
} as const;

/** No expression ends like this, since a dot there could only be property access. */
const MODULE_PATH = /\.[cm]?[jt]s$/i;

/** Runs `work` with standard output sent to standard error, so that what f prints stays out of the JSON. */
async function withOutputDiverted<T>(work: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await work();
  } finally {
    process.stdout.write = write;
  }
}

export const levelCommand: CommandModule<object, InferredOptionTypes<typeof FLAGS>> = {
  command: 'level',
  describe: 'Find level curves of a function of x and y',
  builder: (yargs) =>
    yargs
      .options(FLAGS)
      .group(BREDA_NAMES, 'Options of the method of Breda, Maset and Vermiglio (2009):')
      .epilogue("Example:\nisolevel level --f 'x.^2+y.^2' --rect=-2,2,-2,2 --levels=1,2 --out circles.svg"),
  async handler(flags) {
    const tol = flags.tol === undefined ? undefined : readList('--tol', flags.tol);
    const budget = readNumber('--max-evaluations', flags['max-evaluations']);
    const breda = BREDA_NAMES.filter((name) => flags[name] !== undefined).map((name) => [
      name,
      readNumber(`--${name}`, flags[name]),
    ]);
    const options = {
      rect: checkRect('--rect', readList('--rect', flags.rect)),
      levels: readList('--levels', flags.levels),
      tol: tol && checkPerAxis('--tol', tol.length === 1 ? tol[0] : tol),
      method: flags.method === undefined ? undefined : checkChoice('--method', flags.method, METHOD_NAMES),
      maxEvaluations: budget === undefined ? undefined : checkInteger('--max-evaluations', budget, 1),
      breda: breda.length > 0 ? Object.fromEntries(breda) : undefined,
    };
    const write = prepareOutput(flags);
    const bar = progressBar(process.stderr);
    const result = await withOutputDiverted(async () => {
      const f = MODULE_PATH.test(flags.f) ? await loadFunction(flags.f) : flags.f;
      return levelCurves(f, { ...options, onProgress: bar.update });
    }).finally(bar.stop);
    write(result, options.rect);
  },
};

import type { CommandModule, InferredOptionTypes } from 'yargs';
import { levelCurves } from '../api/levelCurves.js';
import { refuseUnused } from '../plane/refuseUnused.js';
import { checkChoice, checkInteger, checkPerAxis, checkRect } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import type { Rect, Tolerance } from '../core/types.js';
import { isModulePath, loadFunction } from '../io/loadFunction.js';
import { DEFAULT_METHOD, METHOD_NAMES } from '../plane/methods.js';
import { readList, readNumber, valueFlag } from './flags.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { progressBar } from './progressBar.js';

const GUIDED_FLAGS = {
  seed: valueFlag('A point x,y to look at, such as one inside a small loop. May be repeated'),
  'min-feature': valueFlag('Diameter of the smallest feature to look for: one number, or one for each axis'),
  'keep-jumps': { type: 'boolean', describe: 'Draw a sign change across a jump or a pole as a curve' },
} as const;
const GUIDED_NAMES = Object.keys(GUIDED_FLAGS) as (keyof typeof GUIDED_FLAGS)[];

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
  method: valueFlag(`One of ${METHOD_NAMES.join(', ')}. Default: ${DEFAULT_METHOD}`),
  'max-evaluations': valueFlag('Stop with a warning after this many calls of f'),
  ...OUTPUT_FLAGS,
  samples: { type: 'boolean', describe: 'Include the points at which f was evaluated' },
  ...GUIDED_FLAGS,
  ...BREDA_FLAGS,
} as const;

function readPerAxis(flag: string, text: string | undefined): Tolerance | undefined {
  if (text === undefined) return undefined;
  const values = readList(flag, text);
  return checkPerAxis(flag, values.length === 1 ? values[0] : values);
}

function readSeed(text: string, [xmin, xmax, ymin, ymax]: Rect): number[] {
  const point = readList('--seed', text);
  const [x, y] = point;
  if (point.length === 2 && x >= xmin && x <= xmax && y >= ymin && y <= ymax) return point;
  throw badArgument('--seed', 'a point x,y inside --rect', text);
}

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
      .group(GUIDED_NAMES, 'Options of --method guided:')
      .group(BREDA_NAMES, 'Options of --method breda (Breda, Maset and Vermiglio, 2009):')
      .epilogue("Example:\nisolevel level --f 'x.^2+y.^2' --rect=-2,2,-2,2 --levels=1,2 --out circles.svg"),
  async handler(flags) {
    const rect = checkRect('--rect', readList('--rect', flags.rect));
    const method = checkChoice('--method', flags.method ?? DEFAULT_METHOD, METHOD_NAMES);
    for (const name of GUIDED_NAMES) refuseUnused(method, 'guided', { [`--${name}`]: flags[name] });
    for (const name of BREDA_NAMES) refuseUnused(method, 'breda', { [`--${name}`]: flags[name] });
    const budget = readNumber('--max-evaluations', flags['max-evaluations']);
    const breda = BREDA_NAMES.filter((name) => flags[name] !== undefined).map((name) => [
      name,
      readNumber(`--${name}`, flags[name]),
    ]);
    const options = {
      rect,
      levels: readList('--levels', flags.levels),
      tol: readPerAxis('--tol', flags.tol),
      method,
      // yargs gives a list for a flag that is repeated.
      seeds: flags.seed === undefined ? undefined : [flags.seed].flat().map((text) => readSeed(text, rect)),
      minFeature: readPerAxis('--min-feature', flags['min-feature']),
      keepJumps: flags['keep-jumps'],
      maxEvaluations: budget === undefined ? undefined : checkInteger('--max-evaluations', budget, 1),
      breda: breda.length > 0 ? Object.fromEntries(breda) : undefined,
    };
    const write = prepareOutput(flags);
    const bar = progressBar(process.stderr);
    const result = await withOutputDiverted(async () => {
      const f = isModulePath(flags.f) ? await loadFunction(flags.f) : flags.f;
      return levelCurves(f, { ...options, onProgress: bar.update });
    }).finally(bar.stop);
    write(result, options.rect);
  },
};

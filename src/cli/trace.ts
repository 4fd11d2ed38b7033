import type { CommandModule, InferredOptionTypes } from 'yargs';
import { traceCurve, traceCurves } from '../api/traceCurve.js';
import { traceSkeleton } from '../api/traceSkeleton.js';
import { checkPositive } from '../core/check.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import { traceToSvg } from '../figure/traceToSvg.js';
import type { TraceFindings } from '../formats/traceFormats.js';
import { TRACE_WRITERS } from '../io/writers.js';
import { checkFamily } from '../trace/families.js';
import { readList, readNumber, valueFlag } from './flags.js';
import { counted, outFlag, OUTPUT_FLAGS, prepareFile } from './output.js';
import { readCount, SEARCH_FLAGS, withProgress } from './search.js';
import { loadMap, readBounds, readSightFlags, readValue, SIGHT_FLAGS } from './space.js';

const FLAGS = {
  f: {
    ...valueFlag(
      'n-1 MATLAB expressions in x1 … xn or x, y, z, separated by ; or one for each --f. Or a JS module whose default export is F',
    ),
    demandOption: true,
  },
  start: valueFlag('A point on or near the curve: x1,…,xn'),
  step: { ...valueFlag('The longest edge of a simplex'), demandOption: true },
  value: valueFlag('F on the curve: one number, or n-1. Default: 0'),
  bounds: valueFlag('The box to stay in: min1,max1,…,minn,maxn'),
  family: valueFlag('The triangulation: P, Q, R, S, T, U or V. Default: the roundest'),
  polish: { type: 'boolean', describe: 'Move the points onto the true curve' },
  all: { type: 'boolean', describe: 'Find all the curves inside --bounds, without --start' },
  skeleton: { type: 'boolean', describe: 'Follow every branch from --start, and give a graph' },
  'max-evaluations': SEARCH_FLAGS['max-evaluations'],
  ...OUTPUT_FLAGS,
  out: outFlag(TRACE_WRITERS),
  ...SIGHT_FLAGS,
} as const;

type Flags = InferredOptionTypes<typeof FLAGS>;

/** Where to look: from a start, or all over the bounds. */
function readPlace(flags: Flags): { dimension: number; start?: number[]; bounds?: [number, number][] } {
  const refuse = (message: string): IsolevelError => new IsolevelError('bad-argument', message);
  if (flags.all) {
    if (flags.skeleton) throw refuse('--all and --skeleton cannot be used together');
    if (flags.start !== undefined) throw badArgument('--start', 'left out with --all', flags.start);
    if (flags.bounds === undefined) throw refuse('--all needs --bounds, the box to search');
    const bounds = readBounds(flags.bounds);
    return { dimension: bounds.length, bounds };
  }
  if (flags.start === undefined) throw refuse('--start is needed, or else --all with --bounds');
  const start = readList('--start', flags.start);
  if (start.length < 2) throw badArgument('--start', 'a point with at least two coordinates', flags.start);
  const bounds = flags.bounds === undefined ? undefined : readBounds(flags.bounds, start.length);
  return { dimension: start.length, start, bounds };
}

export const traceCommand: CommandModule<object, Flags> = {
  command: 'trace',
  describe: 'Follow a curve F(x) = value in n dimensions',
  builder: (yargs) =>
    yargs
      .options(FLAGS)
      .epilogue("Example:\nisolevel trace --f 'x^2+y^2-1; z-x*y' --start 1,0,0 --step 0.05 --out saddle.svg"),
  async handler(flags) {
    const { dimension, start, bounds } = readPlace(flags);
    const { polish } = flags;
    if (polish && flags.skeleton) throw badArgument('--polish', 'left out with --skeleton', polish);
    const options = {
      step: checkPositive('--step', readNumber('--step', flags.step)),
      value: readValue(flags.value, dimension - 1),
      family: flags.family === undefined ? undefined : checkFamily('--family', flags.family, dimension),
      maxEvaluations: readCount('--max-evaluations', flags['max-evaluations']),
    };
    const figure = readSightFlags(flags, dimension);
    const write = prepareFile<TraceFindings>(flags, TRACE_WRITERS);
    const result = await withProgress(async (onProgress): Promise<TraceFindings> => {
      const F = await loadMap(flags.f);
      if (!start) return traceCurves(F, { ...options, bounds: bounds!, polish, onProgress });
      if (flags.skeleton) return traceSkeleton(F, { ...options, start, bounds, onProgress });
      const { points, closed, ...rest } = traceCurve(F, { ...options, start, bounds, polish, onProgress });
      return { ...rest, curves: points.length > 0 ? [{ points, closed }] : [] };
    });
    const summary =
      'curves' in result ? counted(result.curves.length, 'curve') : counted(result.edges.length / 2, 'edge');
    write(result, () => traceToSvg(result, { ...figure, bounds }), summary);
  },
};

import type { CommandModule, InferredOptionTypes } from 'yargs';
import { curvesTask, curveTask } from '../api/traceCurve.js';
import { skeletonTask } from '../api/traceSkeleton.js';
import { checkChoice, checkPositive } from '../core/check.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import { coordinateIndex } from '../core/spaceMesh.js';
import { streamTrace } from '../figure/traceToSvg.js';
import type { TraceFindings } from '../formats/traceFormats.js';
import { TRACE_WRITERS } from '../files/writers.js';
import { checkFamily } from '../trace/coxeter/families.js';
import { TRACE_METHODS, type TraceOptions } from '../trace/options.js';
import { COSTLY_FLAGS, COSTLY_GROUP } from './costly.js';
import { readCount, readList, refuseFlags, valueFlag } from './flags.js';
import { counted, outFlag, OUTPUT_FLAGS, prepareFile } from './output.js';
import { SEARCH_FLAGS } from './search.js';
import {
  coordinateName,
  mapFlags,
  readJacobian,
  readPlace,
  readSightFlags,
  readValue,
  runWithFlags,
  SIGHT_FLAGS,
} from './space.js';

const FLAGS = {
  ...mapFlags('n-1'),
  start: valueFlag('A point on or near the curve: x1,…,xn. Without it, all of --bounds is searched'),
  step: { ...valueFlag('The longest segment: one length, or one for each axis'), demandOption: true },
  method: valueFlag('simplicial, or continuation for a smooth F of many unknowns. Default: simplicial'),
  parameter: valueFlag('The coordinate, such as x3, in which continuation reports folds. Default: the last'),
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
  ...COSTLY_FLAGS,
} as const;

type Flags = InferredOptionTypes<typeof FLAGS>;

function readStep(text: string, dimension: number): number | number[] {
  const steps = readList('--step', text).map((step) => checkPositive('--step', step));
  if (steps.length === 1) return steps[0];
  if (steps.length === dimension) return steps;
  throw badArgument('--step', `one number, or one for each of ${dimension} coordinates`, text);
}

function readMethod(
  flags: Flags,
  dimension: number,
): Pick<TraceOptions, 'method' | 'jacobian' | 'parameter'> {
  const method = checkChoice('--method', flags.method ?? 'simplicial', TRACE_METHODS);
  if (method === 'simplicial') refuseFlags(flags, ['jacobian', 'parameter'], '--method continuation');
  else refuseFlags(flags, ['family', 'skeleton'], '--method simplicial');
  const name = flags.parameter && coordinateName(flags.parameter);
  const parameter = name === undefined ? undefined : coordinateIndex(name, dimension);
  if (name !== undefined && parameter === undefined)
    throw badArgument('--parameter', `one of x1 to x${dimension}`, flags.parameter);
  return { method, jacobian: readJacobian(flags), parameter };
}

export const traceCommand: CommandModule<object, Flags> = {
  command: 'trace',
  describe: 'Follow a curve F(x) = value in n dimensions',
  builder: (yargs) =>
    yargs
      .options(FLAGS)
      .group(Object.keys(COSTLY_FLAGS), COSTLY_GROUP)
      .epilogue("Example:\nisolevel trace --f 'x^2+y^2-1; z-x*y' --start 1,0,0 --step 0.05 --out saddle.svg"),
  async handler(flags) {
    if (flags.all && flags.skeleton)
      throw new IsolevelError('bad-argument', '--all and --skeleton cannot be used together');
    const { dimension, start, bounds } = readPlace(flags, 2);
    if (flags.skeleton && !start) throw badArgument('--start', 'a point with --skeleton', start);
    const { polish } = flags;
    if (polish && flags.skeleton) throw badArgument('--polish', 'left out with --skeleton', polish);
    const options = {
      step: readStep(flags.step, dimension),
      bounds,
      value: readValue(flags.value, dimension - 1),
      family: flags.family === undefined ? undefined : checkFamily('--family', flags.family, dimension),
      maxEvaluations: readCount('--max-evaluations', flags['max-evaluations']),
    };
    const traced = { ...options, ...readMethod(flags, dimension), polish };
    const figure = readSightFlags(flags, dimension);
    const write = prepareFile<TraceFindings>(flags, TRACE_WRITERS);
    const finish = (result: TraceFindings): Promise<void> =>
      write(result, () => streamTrace(result, { ...figure, bounds }), summaryOf(result));
    if (!start) return runWithFlags(curvesTask(traced), flags, finish);
    if (flags.skeleton) return runWithFlags(skeletonTask({ ...options, start }), flags, finish);
    return runWithFlags(curveTask({ ...traced, start }), flags, ({ points, closed, ...rest }) =>
      finish({ ...rest, curves: points.length > 0 ? [{ points, closed }] : [] }),
    );
  },
};

function summaryOf(result: TraceFindings): string {
  if (!('curves' in result)) return counted(result.edges.length / 2, 'edge');
  const { curves, folds, branchPoints } = result;
  const special =
    folds && branchPoints
      ? [counted(folds.length, 'fold'), counted(branchPoints.length, 'branch point')]
      : [];
  return [counted(curves.length, 'curve'), ...special].join(', ');
}

// What the commands that work in R^n share.
import type { InferredOptionTypes } from 'yargs';
import { splitAsyncOptions } from '../api/asyncOptions.js';
import { runMapAsync } from '../api/runMapAsync.js';
import type { SpaceTask } from '../api/spacePlan.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import { checkSight } from '../figure/coordinateAxes.js';
import type { TraceSvgOptions } from '../figure/traceToSvg.js';
import { isModulePath } from '../files/loadFunction.js';
import type { Outcome } from '../sample/maps.js';
import { type CostlyFlags, readDriverFlags, readMap, runsHere, viaQueue } from './costly.js';
import { readList, valueFlag } from './flags.js';
import { interruptibly } from './interruptibly.js';
import type { OUTPUT_FLAGS } from './output.js';
import { readFigureFlags } from './style.js';

export const SIGHT_FLAGS = {
  axes: valueFlag('The two or three coordinates to draw, such as x1,x4. Default: the first three'),
  view: valueFlag('azimuth,elevation in degrees, for three axes. Default: -37.5,30'),
  zlabel: valueFlag('Label of the z axis'),
  equal: { type: 'boolean', describe: 'Draw to scale, which is the default. --no-equal fills the figure' },
} as const;

/** A bare number counts from 1, as the names do. */
export const coordinateName = (text: string): string => text.replace(/^\d+$/, 'x$&');

export function readSightFlags(
  flags: Partial<InferredOptionTypes<typeof SIGHT_FLAGS & Omit<typeof OUTPUT_FLAGS, 'equal'>>>,
  dimension: number,
): TraceSvgOptions {
  const { title, xlabel, ylabel, zlabel, equal } = flags;
  const axes = flags.axes
    ?.trim()
    .split(/\s*,\s*|\s+/)
    .map(coordinateName);
  const view = flags.view === undefined ? undefined : readList('--view', flags.view);
  checkSight({ axes, view }, dimension, '--');
  return { axes, view, title, xlabel, ylabel, zlabel, equal, ...readFigureFlags(flags) };
}

const IN_WORDS = { 2: 'two', 3: 'three' };

function readBounds(text: string, dimension: number | undefined, least: 2 | 3): [min: number, max: number][] {
  const ends = readList('--bounds', text);
  const length = dimension ?? Math.max(least, Math.floor(ends.length / 2));
  const bounds = Array.from({ length }, (_, k): [number, number] => [ends[2 * k], ends[2 * k + 1]]);
  if (ends.length === 2 * length && bounds.every(([min, max]) => min < max)) return bounds;
  throw badArgument(
    '--bounds',
    `min,max with min < max for each of ${dimension ?? `${IN_WORDS[least]} or more`} coordinates`,
    text,
  );
}

/** Where to look: from a start, or all over the bounds. `least` is the lowest dimension. */
export function readPlace(
  flags: { start?: string; bounds?: string; all?: boolean },
  least: 2 | 3,
): { dimension: number; start?: number[]; bounds?: [number, number][] } {
  if (flags.all && flags.start !== undefined)
    throw badArgument('--start', 'left out with --all', flags.start);
  const start = flags.start === undefined ? undefined : readList('--start', flags.start);
  if (start && start.length < least) {
    throw badArgument('--start', `a point with at least ${IN_WORDS[least]} coordinates`, flags.start);
  }
  const bounds = flags.bounds === undefined ? undefined : readBounds(flags.bounds, start?.length, least);
  const dimension = (start ?? bounds)?.length;
  if (dimension) return { dimension, start, bounds };
  const need = flags.all ? '--all needs' : '--start is needed, or else';
  throw new IsolevelError('bad-argument', `${need} --bounds, the box to search`);
}

export function readValue(text: string | undefined, components: number): number | number[] | undefined {
  if (text === undefined) return undefined;
  const value = readList('--value', text);
  if (value.length === 1) return value[0];
  if (value.length === components) return value;
  throw badArgument('--value', `one number, or one for each component of F, which has ${components}`, text);
}

/** `count` says how many components F has, such as n-1. */
export const mapFlags = (count: string): Record<'f' | 'jacobian', ReturnType<typeof valueFlag>> => ({
  f: valueFlag(
    `${count} MATLAB expressions in x1 … xn or x, y, z, separated by ; or one for each --f. Or a .m function of one vector, or a JS module whose default export is F`,
  ),
  jacobian: valueFlag(
    "A .m function or a JS module that returns the rows of F's derivatives. Default: differences",
  ),
});

/** The option `jacobian` of a search, which needs to know only whether there is one. */
export function readJacobian({ jacobian }: { jacobian?: string }): (() => number[]) | undefined {
  if (jacobian === undefined) return undefined;
  if (jacobian.endsWith('.m') || isModulePath(jacobian)) return () => [];
  throw badArgument('--jacobian', 'a .m file or a JS module', jacobian);
}

/** Runs a search on the F of the flags, under the driver that they choose. */
export async function runWithFlags<Result extends Outcome>(
  task: SpaceTask<Result>,
  flags: CostlyFlags & { jacobian?: string },
  write: (result: Result) => Promise<void>,
): Promise<void> {
  const F = viaQueue(readMap(flags), flags, '--f or --command');
  const driver = readDriverFlags(flags);
  const jacobian = flags.jacobian === undefined ? undefined : { module: flags.jacobian };
  await interruptibly(
    { journal: flags.journal, mayHang: runsHere(flags.f, flags) },
    ({ onProgress, ...watch }) =>
      runMapAsync(
        task.plan,
        F,
        { ...task, jacobian, onProgress },
        splitAsyncOptions({ ...driver, ...watch }, [])[0],
      ),
    write,
  );
}

// What the commands that search a rectangle share.
import { checkChoice } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import type { Rect, Tolerance } from '../core/types.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName } from '../plane/methods.js';
import { readCount, readList, readPerAxis, valueFlag } from './flags.js';
import { type ProgressBar, progressBar } from './progressBar.js';

export const SEARCH_FLAGS = {
  tol: valueFlag(
    'Distance allowed from the true curve: one number, or tolX,tolY. Default: 1/1000 of each side',
  ),
  method: valueFlag(`One of ${METHOD_NAMES.join(', ')}. Default: ${DEFAULT_METHOD}`),
  'max-evaluations': valueFlag('Stop with a warning after this many evaluations'),
  samples: { type: 'boolean', describe: 'Include the points that were evaluated' },
} as const;

/** Where and how finely the guided method looks for small loops. */
export const FEATURE_FLAGS = {
  seed: valueFlag('A point x,y to look at, such as one inside a small loop. May be repeated'),
  'min-feature': valueFlag('Diameter of the smallest feature to look for: one number, or one for each axis'),
};

export function readSearchFlags(flags: { tol?: string; method?: string; 'max-evaluations'?: string }): {
  tol?: Tolerance;
  method: MethodName;
  maxEvaluations?: number;
} {
  return {
    tol: readPerAxis('--tol', flags.tol),
    method: checkChoice('--method', flags.method ?? DEFAULT_METHOD, METHOD_NAMES),
    maxEvaluations: readCount('--max-evaluations', flags['max-evaluations']),
  };
}

function readSeed(text: string, [xmin, xmax, ymin, ymax]: Rect): number[] {
  const point = readList('--seed', text);
  const [x, y] = point;
  if (point.length === 2 && x >= xmin && x <= xmax && y >= ymin && y <= ymax) return point;
  throw badArgument('--seed', 'a point x,y inside --rect', text);
}

export function readFeatureFlags(
  flags: { seed?: string; 'min-feature'?: string },
  rect: Rect,
): { seeds?: number[][]; minFeature?: Tolerance } {
  return {
    // yargs gives a list for a flag that is repeated.
    seeds: flags.seed === undefined ? undefined : [flags.seed].flat().map((text) => readSeed(text, rect)),
    minFeature: readPerAxis('--min-feature', flags['min-feature']),
  };
}

/** Runs `work` with a progress bar. What the user's code prints goes to standard error, clear of the JSON. */
export async function withProgress<T>(work: (onProgress: ProgressBar['update']) => Promise<T>): Promise<T> {
  const bar = progressBar(process.stderr);
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await work(bar.update);
  } finally {
    process.stdout.write = write;
    bar.stop();
  }
}

import type { CommandModule, InferredOptionTypes } from 'yargs';
import { checkRect } from '../core/check.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import { stabilityChart } from '../delay/stabilityChart.js';
import type { DelaySystem } from '../delay/system.js';
import { readList, valueFlag } from './flags.js';
import { loadModel } from './loadModel.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import {
  FEATURE_FLAGS,
  readCount,
  readFeatureFlags,
  readSearchFlags,
  SEARCH_FLAGS,
  withProgress,
} from './search.js';

const FLAGS = {
  rect: valueFlag("Ranges of the two parameters: min1,max1,min2,max2. Default: the file's rect"),
  n: valueFlag('Use the discretisation on n+1 nodes as it is. Default: the true roots'),
  ...SEARCH_FLAGS,
  ...FEATURE_FLAGS,
  ...OUTPUT_FLAGS,
} as const;

const EXAMPLE = `Example, for y'(t) = a y(t) + b y(t-1), with this in hayes.json:
{ "version": 1, "parameters": ["a", "b"],
"L0": [["a"]], "delays": [{ "tau": 1, "L": [["b"]] }] }

isolevel chart hayes.json --rect=-4,2,-4,4 --out hayes.svg`;

const BOUNDARY_COLOR = '#17508c';

export const chartCommand: CommandModule<object, InferredOptionTypes<typeof FLAGS> & { file: string }> = {
  command: 'chart <file>',
  describe: 'Find where a delay equation with two parameters is stable',
  builder: (yargs) =>
    yargs
      .positional('file', {
        type: 'string',
        demandOption: true,
        describe: 'A JSON file, or a JS module whose default export is (p1, p2) => system',
      })
      .options(FLAGS)
      .epilogue(EXAMPLE),
  async handler(flags) {
    const given = flags.rect === undefined ? undefined : checkRect('--rect', readList('--rect', flags.rect));
    const options = { ...readSearchFlags(flags), n: readCount('--n', flags.n) };
    const write = prepareOutput(flags);
    const { result, rect, parameters } = await withProgress(async (onProgress) => {
      const { at, parameters, rect: stored } = await loadModel(flags.file);
      if (parameters && parameters.length !== 2) {
        throw badArgument(`${flags.file}: parameters`, 'two names, one for each axis', parameters);
      }
      const rect = given ?? stored;
      if (!rect)
        throw new IsolevelError('bad-argument', `--rect is needed, since ${flags.file} gives no rect`);
      const systemAt = (p1: number, p2: number): DelaySystem => at(p1, p2) as DelaySystem;
      return {
        result: stabilityChart(systemAt, { ...options, ...readFeatureFlags(flags, rect), rect, onProgress }),
        rect,
        parameters,
      };
    });
    const [xlabel, ylabel] = parameters ?? [];
    write(result, rect, {
      xlabel,
      ylabel,
      regions: result.stable,
      regionsLabel: 'stable',
      color: BOUNDARY_COLOR,
    });
  },
};

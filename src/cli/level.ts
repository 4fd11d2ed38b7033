import { existsSync } from 'node:fs';
import type { CommandModule, InferredOptionTypes } from 'yargs';
import { checkBandOptions } from '../api/levelBands.js';
import { levelBandsAsync, levelCurvesAsync } from '../api/levelCurvesAsync.js';
import { fillBands } from '../plane/fillBands.js';
import { checkLevelOptions } from '../plane/options.js';
import { unfinished } from '../sample/cutShort.js';
import { withAskedSearch } from './askAndTell/AskedSearch.js';
import { COSTLY_FLAGS, COSTLY_GROUP, readDriverFlags, readFunction, runsHere, viaQueue } from './costly.js';
import { valueFlag } from './flags.js';
import { interruptibly } from './interruptibly.js';
import { groupLevelFlags, LEVEL_FLAGS, readLevelFlags } from './levelFlags.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { SEARCH_FLAGS } from './search.js';
import { checkLogAxes, readStyleFlags, STYLE_FLAGS } from './style.js';

const FLAGS = {
  f: valueFlag('A MATLAB expression in x and y, a .m file, or a JS module whose default export is f'),
  ...LEVEL_FLAGS,
  samples: SEARCH_FLAGS.samples,
  ...OUTPUT_FLAGS,
  ...STYLE_FLAGS,
  ...COSTLY_FLAGS,
} as const;

type Flags = InferredOptionTypes<typeof FLAGS>;

const EXAMPLES = `Example:
isolevel level --f 'x.^2+y.^2' --rect=-2,2,-2,2 --levels=1,2 --out circles.svg

Without f, it draws what \`isolevel ask\` and \`isolevel tell\` have found so far:
isolevel level --journal run.journal --out curves.svg`;

const withOuterBands = (levels: number[]): number[] => [-Infinity, ...levels, Infinity];

/** Writes the curves so far of the search in the journal, and says whether there is one. */
async function writeAskedSearch(flags: Flags, path: string): Promise<boolean> {
  const found = withAskedSearch(path, flags.id, (search) => {
    if (!search.isBegun) return undefined;
    const options = readLevelFlags(search.amendedBy(flags));
    return { options, ...search.replay(options) };
  });
  if (!found) return false;
  const { options, wanted } = found;
  const result = wanted.length > 0 ? unfinished(found.result, wanted.length) : found.result;
  const { bounds } = checkBandOptions({ ...options, levels: withOuterBands(options.levels) });
  await prepareOutput(flags)(
    flags.filled ? fillBands(result, bounds, checkLevelOptions(options).problem) : result,
    options.rect,
    readStyleFlags(flags),
  );
  return true;
}

export const levelCommand: CommandModule<object, Flags> = {
  command: 'level',
  describe: 'Find level curves of a function of x and y',
  builder: (yargs) =>
    groupLevelFlags(yargs).options(FLAGS).group(Object.keys(COSTLY_FLAGS), COSTLY_GROUP).epilogue(EXAMPLES),
  async handler(flags) {
    const given = readFunction(flags);
    const driver = readDriverFlags(flags);
    const { journal, queue } = flags;
    if (
      (given ?? queue) === undefined &&
      journal &&
      existsSync(journal) &&
      (await writeAskedSearch(flags, journal))
    )
      return;
    const options = readLevelFlags(flags);
    const style = readStyleFlags(flags);
    checkLogAxes(style, options.rect);
    const f = viaQueue(given, flags, '--f or --command');
    const write = prepareOutput(flags);
    await interruptibly(
      { journal, mayHang: runsHere(flags.f, flags) },
      (watch) =>
        flags.filled
          ? levelBandsAsync(f, { ...options, levels: withOuterBands(options.levels), ...driver, ...watch })
          : levelCurvesAsync(f, { ...options, ...driver, ...watch }),
      (result) => write(result, options.rect, style),
    );
  },
};

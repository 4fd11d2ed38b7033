import type { CommandModule, InferredOptionTypes } from 'yargs';
import { checkInteger, checkLevelCount } from '../core/check.js';
import { readCsvGrid } from '../formats/readCsvGrid.js';
import { gridBands } from '../grid/gridBands.js';
import { gridContours } from '../grid/gridContours.js';
import { autoLevels, evenLevels, finiteRange } from '../grid/levels.js';
import { readBytes } from '../io/files.js';
import { readList, readNumber, valueFlag } from './flags.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { readStyleFlags, STYLE_FLAGS } from './style.js';

/** Every cell is held as a string while it is read, and this much fits Node's default heap. */
const MAX_CSV_BYTES = 100_000_000;

const FLAGS = {
  levels: valueFlag('A list such as 1,2 or a range such as -6:2:8. Default: round levels, as in MATLAB'),
  count: { ...valueFlag('This many evenly spaced levels'), conflicts: 'levels' },
  axes: {
    type: 'boolean',
    describe:
      'The first row holds x and the first column y; --no-axes: they hold data. Default: told by the first cell',
  },
  'decimal-comma': { type: 'boolean', describe: 'Numbers are written like 1,5' },
  ...OUTPUT_FLAGS,
  ...STYLE_FLAGS,
} as const;

function chooseLevels(z: Float64Array, count: number | undefined): number[] {
  const range = finiteRange(z);
  return count === undefined ? autoLevels(...range) : evenLevels(...range, count);
}

const extent = (axis: Float64Array): [number, number] => [
  Math.min(axis[0], axis.at(-1)!),
  Math.max(axis[0], axis.at(-1)!),
];

export const contourCommand: CommandModule<object, InferredOptionTypes<typeof FLAGS> & { file: string }> = {
  command: 'contour <file>',
  describe: 'Find contour lines of a matrix in a CSV file',
  builder: (yargs) =>
    yargs
      .positional('file', { type: 'string', demandOption: true, describe: 'One row of the matrix a line' })
      .options(FLAGS)
      .epilogue('Example:\nisolevel contour data.csv --levels=-6:2:8 --out data.svg'),
  handler(flags) {
    const given = flags.levels === undefined ? undefined : readList('--levels', flags.levels);
    const count = readNumber('--count', flags.count);
    if (count !== undefined) checkLevelCount('--count', checkInteger('--count', count, 1));
    const style = readStyleFlags(flags);
    const write = prepareOutput(flags);
    const { x, y, z, warnings } = readCsvGrid(flags.file, readBytes(flags.file, MAX_CSV_BYTES), {
      axes: flags.axes,
      decimalComma: flags['decimal-comma'],
    });
    const levels = given ?? chooseLevels(z, count);
    const curves = gridContours({ x, y, z }, levels);
    const bands = flags.filled ? gridBands({ x, y, z }, [-Infinity, ...levels, Infinity]) : undefined;
    if (curves.length === 0) warnings.push({ code: 'no-curves', message: `${flags.file} crosses no level` });
    const result = { curves, bands, evaluations: 0, converged: true, warnings, samples: new Float64Array() };
    write(result, [...extent(x), ...extent(y)], style);
  },
};

import type { CommandModule, InferredOptionTypes } from 'yargs';
import { checkChoice, checkInteger, checkLevelCount } from '../core/check.js';
import { IsolevelError } from '../core/errors.js';
import { contourData } from '../files/data/contourData.js';
import { checkReadOptions, flagOf, type ReadOptions } from '../files/data/options.js';
import { readDataBytes, readDataFrom } from '../files/data/readData.js';
import { readStandardInput } from '../files/readStandardInput.js';
import { MAX_TABLE_BYTES } from '../formats/table/splitRows.js';
import { METHODS } from '../mesh/options.js';
import { readList, readNumber, readPerAxis, valueFlag } from './flags.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { checkLogAxes, readStyleFlags, STYLE_FLAGS, withLabels } from './style.js';

const switchFlag = (describe: string): { type: 'boolean'; describe: string } => ({
  type: 'boolean',
  describe,
});

const READ_FLAGS = {
  z: valueFlag('The variable or field to contour, such as sst or s.Z. Default: the only one'),
  x: valueFlag('The variable that holds x. Default: told from the file'),
  y: valueFlag('The variable that holds y. Default: told from the file'),
  slice: valueFlag('The step, layer, band or block, from 1: 3 or time=3,depth=2. Default: the first'),
  sheet: valueFlag('The sheet of a workbook, by name or number. Default: the first with numbers'),
  missing: valueFlag('Values that mean "no data", beside those that the file declares: -9999 or -99,-98'),
  wrap: switchFlag('Close the gap between the ends of a periodic grid, as in longitude'),
  axes: switchFlag(
    'The first row holds x and the first column y; --no-axes: they hold data. Default: told by the first cell',
  ),
  columns: {
    ...valueFlag('The columns that hold x, y and z, by name or number: 1,2,4. Two more are the gradient'),
    conflicts: 'axes',
  },
  'decimal-comma': switchFlag(
    'Numbers are written like 1,5; --no-decimal-comma: like 1.5. Default: told from the numbers',
  ),
  'skip-lines': valueFlag('Lines at the top that are not read'),
  'skip-empty-rows': switchFlag("Drop a bare matrix's rows of empty cells. Default: they are holes"),
  gradients: valueFlag('The vectors of a MAT file that hold the derivatives of z by x and y: zx,zy'),
  'scale-axes': switchFlag(
    'Triangulate with x and y scaled to one length; --no-scale-axes: as they are. Default: if their ranges are far apart',
  ),
  'max-gap': valueFlag(
    'Leave empty the space between scattered points that are farther apart than this: one distance, or gapX,gapY',
  ),
  triangles: valueFlag(
    "A file, or a variable of the MAT file, with 3, 4, 6, 8 or 9 indices of points a row. Default: Delaunay's",
  ),
  'element-columns': {
    ...valueFlag('The columns of --triangles that hold nodes: 2,3,4. Default: all'),
    implies: 'triangles',
  },
  'index-base': {
    ...valueFlag('0 or 1: the index of the first point in --triangles. Default: told from the indices'),
    implies: 'triangles',
  },
} as const;

/** Each of these asks for triangles, even where the points form a grid. */
const MESH_FLAGS = {
  method: valueFlag(`For scattered points: ${METHODS.join(', ')}. Default: linear, or aodea given gradients`),
  tol: valueFlag('How closely a cubic method follows its curves: one distance, or tolX,tolY'),
  mesh: switchFlag('Draw the triangles, and add them to JSON'),
} as const;

const FLAGS = {
  levels: valueFlag('A list such as 1,2 or a range such as -6:2:8. Default: round levels, as in MATLAB'),
  count: { ...valueFlag('This many evenly spaced levels'), conflicts: 'levels' },
  ...READ_FLAGS,
  ...MESH_FLAGS,
  ...OUTPUT_FLAGS,
  ...STYLE_FLAGS,
} as const;

type Flags = InferredOptionTypes<typeof FLAGS> & { file?: string };

const wordsOf = (text?: string): string[] | undefined => text?.split(',').map((word) => word.trim());

function readOptionsOf(flags: Flags): ReadOptions {
  const { z, x, y, slice, sheet, wrap, axes, triangles } = flags;
  const nodes = flags['element-columns'];
  const options = {
    ...{ z, x, y, slice, sheet, wrap, axes, triangles },
    missing: wordsOf(flags.missing)?.map((word) => readNumber('--missing', word)),
    columns: wordsOf(flags.columns),
    decimalComma: flags['decimal-comma'],
    skipLines: readNumber('--skip-lines', flags['skip-lines']),
    skipEmptyRows: flags['skip-empty-rows'],
    gradients: wordsOf(flags.gradients),
    scaleAxes: flags['scale-axes'],
    maxGap: readPerAxis('--max-gap', flags['max-gap']),
    elementColumns: nodes === undefined ? undefined : readList('--element-columns', nodes),
    indexBase: readNumber('--index-base', flags['index-base']),
  };
  return checkReadOptions('the flags', options, flagOf);
}

async function readInput(file: string | undefined): Promise<[name: string, bytes: Uint8Array]> {
  if (file !== undefined && file !== '-') return [file, readDataBytes(file)];
  if (file === undefined && process.stdin.isTTY)
    throw new IsolevelError('bad-argument', 'a file is needed, or a table on standard input (see --help)');
  return ['standard input', await readStandardInput(MAX_TABLE_BYTES)];
}

export const contourCommand: CommandModule<object, Flags> = {
  command: 'contour [file]',
  describe: 'Find contour lines of a grid, a mesh or scattered points in a data file',
  builder: (yargs) =>
    yargs
      .positional('file', {
        type: 'string',
        describe:
          'A text table, or a MAT, NetCDF, GeoTIFF, Excel, NumPy, ESRI, Surfer, Tecplot, VTK or Gmsh file. Default, or -: standard input',
      })
      // Without this, yargs drops a lone dash.
      .nargs('file', 1)
      .options(FLAGS)
      .epilogue('Example:\nisolevel contour data.csv --levels=-6:2:8 --out data.svg'),
  async handler(flags) {
    const { filled, mesh } = flags;
    const levels = flags.levels === undefined ? undefined : readList('--levels', flags.levels);
    const count = readNumber('--count', flags.count);
    if (count !== undefined) checkLevelCount('--count', checkInteger('--count', count, 1));
    const method = flags.method === undefined ? undefined : checkChoice('--method', flags.method, METHODS);
    const tol = readPerAxis('--tol', flags.tol);
    const meshFlag = (Object.keys(MESH_FLAGS) as (keyof Flags)[]).find((flag) => flags[flag]);
    const request = {
      ...readOptionsOf(flags),
      pointsFor: meshFlag && `--${meshFlag}`,
      isLinear: method === 'linear',
    };
    const style = readStyleFlags(flags);
    const write = prepareOutput(flags);
    // The triangles are an input too, which --out must not replace.
    if (flags.triangles) prepareOutput({ ...flags, file: flags.triangles });

    const [name, bytes] = await readInput(flags.file);
    const data = await readDataFrom(name, bytes, request);
    const { rect, ...found } = contourData(name, data, { levels, count, filled, mesh, method, tol });
    process.stderr.write(`Read ${name}: ${data.summary}\n`);
    checkLogAxes(style, rect);
    await write(
      { ...found, evaluations: 0, converged: true, samples: new Float64Array() },
      rect,
      withLabels(style, data.labels, filled),
    );
  },
};

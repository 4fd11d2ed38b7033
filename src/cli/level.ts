import type { CommandModule, InferredOptionTypes } from 'yargs';
import { levelBands } from '../api/levelBands.js';
import { levelCurves } from '../api/levelCurves.js';
import { levelBandsAsync, levelCurvesAsync } from '../api/levelCurvesAsync.js';
import { AGRID_OPTIONS, type AgridOptions, checkAgridOptions } from '../plane/agrid/options.js';
import { refuseUnused } from '../plane/refuseUnused.js';
import { checkRect } from '../core/check.js';
import {
  COSTLY_FLAGS,
  COSTLY_GROUP,
  isPlain,
  readDriverFlags,
  readFunction,
  runsHere,
  viaQueue,
} from './costly.js';
import { readList, readNumber, valueFlag } from './flags.js';
import { interruptibly } from './interruptibly.js';
import { OUTPUT_FLAGS, prepareOutput } from './output.js';
import { FEATURE_FLAGS, readFeatureFlags, readSearchFlags, SEARCH_FLAGS, withProgress } from './search.js';
import { readStyleFlags, STYLE_FLAGS } from './style.js';
import { withFunction } from './withFunction.js';

const GUIDED_FLAGS = {
  ...FEATURE_FLAGS,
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

const AGRID_FLAGS = {
  Min_Depth: valueFlag('Bisections of every triangle'),
  Max_Depth: valueFlag('Most bisections of a triangle'),
  Rel_Interp: valueFlag('Most |f - level| at a zero, as a share of that at the corners'),
  Abs_Interp: valueFlag('Most |f - level| at a zero'),
  Model_Close: valueFlag('Distance from linear, per length, that divides an edge without a sign change'),
  Max_h2w: valueFlag('|f - level| per length above which such an edge is left alone'),
  Neighbors: valueFlag('0 or 1: divide the neighbours of much finer triangles. Default: 1'),
  Show_Divisions: valueFlag('0 or 1: include the triangles in a figure or JSON'),
  Depth_First: valueFlag('0 or 1: finish each triangle before the next'),
} satisfies Record<keyof AgridOptions, unknown>;

const FLAGS = {
  f: valueFlag('A MATLAB expression in x and y, a .m file, or a JS module whose default export is f'),
  rect: { ...valueFlag('xmin,xmax,ymin,ymax'), demandOption: true },
  levels: { ...valueFlag('A list such as 1,2 or a range such as -6:2:8'), demandOption: true },
  ...SEARCH_FLAGS,
  ...OUTPUT_FLAGS,
  ...STYLE_FLAGS,
  ...COSTLY_FLAGS,
  ...GUIDED_FLAGS,
  ...BREDA_FLAGS,
  ...AGRID_FLAGS,
} as const;

export const levelCommand: CommandModule<object, InferredOptionTypes<typeof FLAGS>> = {
  command: 'level',
  describe: 'Find level curves of a function of x and y',
  builder: (yargs) =>
    yargs
      .options(FLAGS)
      .group(Object.keys(COSTLY_FLAGS), COSTLY_GROUP)
      .group(GUIDED_NAMES, 'Options of --method guided:')
      .group(BREDA_NAMES, 'Options of --method breda (Breda, Maset and Vermiglio, 2009):')
      .group([...AGRID_OPTIONS], 'Options of --method agrid (The Geometry Center, 1995):')
      .epilogue("Example:\nisolevel level --f 'x.^2+y.^2' --rect=-2,2,-2,2 --levels=1,2 --out circles.svg"),
  async handler(flags) {
    const rect = checkRect('--rect', readList('--rect', flags.rect));
    const { method, tol, maxEvaluations } = readSearchFlags(flags);
    for (const name of GUIDED_NAMES) refuseUnused(method, 'guided', { [`--${name}`]: flags[name] });
    for (const name of BREDA_NAMES) refuseUnused(method, 'breda', { [`--${name}`]: flags[name] });
    const breda = BREDA_NAMES.filter((name) => flags[name] !== undefined).map((name) => [
      name,
      readNumber(`--${name}`, flags[name]),
    ]);
    for (const name of AGRID_OPTIONS) refuseUnused(method, 'agrid', { [`--${name}`]: flags[name] });
    const agrid = AGRID_OPTIONS.map((name) => [name, readNumber(`--${name}`, flags[name])]);
    const options = {
      rect,
      levels: readList('--levels', flags.levels),
      tol,
      method,
      ...readFeatureFlags(flags, rect),
      keepJumps: flags['keep-jumps'],
      maxEvaluations,
      breda: breda.length > 0 ? Object.fromEntries(breda) : undefined,
      agrid: checkAgridOptions('flags', Object.fromEntries(agrid), (name) => `--${name}`),
    };
    const style = readStyleFlags(flags);
    const f = viaQueue(readFunction(flags), flags, '--f or --command');
    const driver = readDriverFlags(flags);
    const write = prepareOutput(flags);
    const bands = { ...options, levels: [-Infinity, ...options.levels, Infinity] };
    // On this thread a script may change folder, but its interpreter can't pause for a signal.
    if (flags.f?.endsWith('.m') && isPlain(flags)) {
      const result = await withProgress((onProgress) =>
        withFunction(flags.f!, (f) =>
          flags.filled ? levelBands(f, { ...bands, onProgress }) : levelCurves(f, { ...options, onProgress }),
        ),
      );
      return write(result, rect, style);
    }
    await interruptibly(
      { journal: flags.journal, mayBlock: runsHere(flags.f, flags) },
      (watch) =>
        flags.filled
          ? levelBandsAsync(f, { ...bands, ...driver, ...watch })
          : levelCurvesAsync(f, { ...options, ...driver, ...watch }),
      (result) => write(result, rect, style),
    );
  },
};

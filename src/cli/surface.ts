import type { CommandModule, InferredOptionTypes } from 'yargs';
import { surfaceTask } from '../api/triangulateManifold.js';
import { surfacesTask } from '../api/triangulateManifolds.js';
import { checkPositive } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import { checkShare } from '../figure/model/check.js';
import { checkColorBy, checkFaceColor } from '../figure/surfaceToSvg.js';
import { streamSurface, type SurfaceSvgOptions } from '../figure/surfaceToSvg.js';
import type { SurfaceFindings } from '../formats/surfaceFormats.js';
import { surfaceWriters } from '../files/writers.js';
import { COSTLY_FLAGS, COSTLY_GROUP } from './costly.js';
import { readCount, readList, readNumber, valueFlag } from './flags.js';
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
import { readStyleFlags, STYLE_FLAGS } from './style.js';

const FLAGS = {
  ...mapFlags('n-2'),
  start: valueFlag('A point on or near the surface: x1,…,xn. Without it, all of --bounds is searched'),
  step: { ...valueFlag('The longest edge wanted'), demandOption: true },
  value: valueFlag('F on the surface: one number, or n-2. Default: 0'),
  bounds: valueFlag('The box to stay in: min1,max1,…,minn,maxn'),
  all: { type: 'boolean', describe: 'Find all the surfaces inside --bounds, without --start' },
  'half-space': valueFlag('a1,…,an,b keeps the side where a·x >= b. May be repeated'),
  'max-evaluations': SEARCH_FLAGS['max-evaluations'],
  ...OUTPUT_FLAGS,
  out: outFlag(surfaceWriters()),
  ...SIGHT_FLAGS,
  edges: { type: 'boolean', describe: 'Draw the sides of the triangles' },
  'face-color': valueFlag('#rrggbb, or none for the edges alone. Default: pale blue'),
  'color-by': valueFlag('Colour the faces by a coordinate, such as z or x4'),
  opacity: valueFlag('Of the faces, from 0 to 1. Default: 1'),
  colorbar: STYLE_FLAGS.colorbar,
  colormap: STYLE_FLAGS.colormap,
  ...COSTLY_FLAGS,
} as const;

type Flags = InferredOptionTypes<typeof FLAGS>;

function readHalfSpace(text: string, dimension: number): { normal: number[]; point: number[] } {
  const normal = readList('--half-space', text);
  const offset = normal.pop()!;
  const length = Math.hypot(...normal);
  if (normal.length !== dimension || length === 0) {
    throw badArgument(
      '--half-space',
      `${dimension} coefficients a, not all 0, and then b, for a·x >= b`,
      text,
    );
  }
  return { normal, point: normal.map((entry) => (entry / length) * (offset / length)) };
}

function readFigure(flags: Flags, dimension: number): SurfaceSvgOptions {
  const { edges, 'face-color': faceColor, 'color-by': by } = flags;
  const { colorbar, colormap } = readStyleFlags(flags);
  if (checkFaceColor('--face-color', faceColor) && (by !== undefined || colorbar || colormap)) {
    throw badArgument('--face-color', 'left out with --color-by, --colormap or --colorbar', faceColor);
  }
  const colorBy = checkColorBy('--color-by', by && coordinateName(by), dimension);
  const given = readNumber('--opacity', flags.opacity);
  const opacity = given === undefined ? undefined : checkShare('--opacity', given);
  return { ...readSightFlags(flags, dimension), edges, faceColor, colorBy, opacity, colorbar, colormap };
}

export const surfaceCommand: CommandModule<object, Flags> = {
  command: 'surface',
  describe: 'Triangulate a surface F(x) = value in n dimensions',
  builder: (yargs) =>
    yargs
      .options(FLAGS)
      .group(Object.keys(COSTLY_FLAGS), COSTLY_GROUP)
      .epilogue("Example:\nisolevel surface --f 'x^2+y^2+z^2-1' --start 1,0,0 --step 0.1 --out sphere.svg"),
  async handler(flags) {
    const { dimension, start, bounds } = readPlace(flags, 3);
    const options = {
      step: checkPositive('--step', readNumber('--step', flags.step)),
      value: readValue(flags.value, dimension - 2),
      bounds,
      jacobian: readJacobian(flags),
      // yargs gives a list for a flag that is repeated.
      halfSpaces: [flags['half-space'] ?? []].flat().map((text) => readHalfSpace(text, dimension)),
      maxEvaluations: readCount('--max-evaluations', flags['max-evaluations']),
    };
    const figure = readFigure(flags, dimension);
    if (figure.axes?.length === 2 && /\.(obj|stl|ply)$/i.test(flags.out ?? '')) {
      throw badArgument('--axes', 'three coordinates for a mesh file', flags.axes);
    }
    const write = prepareFile<SurfaceFindings>(flags, surfaceWriters({ axes: figure.axes }));
    await runWithFlags(start ? surfaceTask({ ...options, start }) : surfacesTask(options), flags, (mesh) =>
      write(
        mesh,
        () => streamSurface(mesh, { ...figure, bounds }),
        counted(mesh.triangles.length / 3, 'triangle'),
      ),
    );
  },
};

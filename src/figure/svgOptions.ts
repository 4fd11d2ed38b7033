import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkPositive,
  checkRect,
  isFiniteNumber,
} from '../core/check.js';
import { badArgument } from '../core/errors.js';
import type { Band, Rect } from '../core/types.js';
import {
  checkBands,
  checkMesh,
  checkPoints,
  checkPolygons,
  checkSamples,
  checkSide,
  checkText,
  isNumberList,
} from './check.js';
import { COLORMAP_NAMES } from './colormaps.js';
import type { Scale } from './model.js';
import { DASHES, INTERPRETERS, type Dash, type Interpreter } from './style.js';

/** x0, y0, x1, y1, …, or [x, y] pairs, or complex numbers. */
type Points = ArrayLike<number> | readonly (ArrayLike<number> | { re: number; im: number })[];

export interface SvgOptions {
  /** The part of the plane to show. Default: round limits that hold all that is drawn. */
  rect?: Readonly<Rect> | ArrayLike<number>;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  /** In pixels. Default 560 by 420, less what `equal` leaves empty. */
  width?: number;
  height?: number;
  /** x, y, f triples, as in `LevelResult.samples`, drawn as dots under the curves. */
  samples?: ArrayLike<number>;
  /** Triangles, as in `LevelResult.mesh`, drawn as thin lines under the curves. */
  mesh?: { points: Points; triangles: ArrayLike<number> | readonly (readonly number[])[] };
  /** Polygons [outer, …holes], such as a chart's `stable`, shaded under everything else. */
  regions?: readonly (readonly Points[])[];
  /** A CSS colour. Default pale blue. */
  regionsColor?: string;
  /** Names the shading in a legend. */
  regionsLabel?: string;
  /** Marked with crosses, such as a pseudospectrum's `eigenvalues`. */
  points?: Points;
  /** Names the crosses in a legend. */
  pointsLabel?: string;
  /** A unit is as long on x as on y. Default false. */
  equal?: boolean;
  /** One CSS colour for all curves. Default: a colour for each level. */
  color?: string;
  /** In pixels. Default 1.25. */
  lineWidth?: number;
  dash?: Dash;
  /** Lists the levels beside their colours. Default true, unless there are bands, labels or a colour bar. */
  key?: boolean;
  /** A CSS colour, or 'none'. Default white. */
  background?: string;
  /** Filled contours, as `gridBands` returns them, under the curves. */
  bands?: readonly Band[];
  /** Opacity of the bands, from 0 to 1. Default 1. */
  bandsAlpha?: number;
  /** Writes the levels on their curves: all of them, or those listed. Default false. */
  labels?: boolean | ArrayLike<number>;
  /** A string names the bar. Default: true if there are bands. */
  colorbar?: boolean | string;
  /** A name such as 'viridis', or rows [r, g, b] from 0 to 1. Default 'parula'. */
  colormap?: string | readonly ArrayLike<number>[];
  /** The levels at the ends of the colour map. Default: levels are spread over it by rank. */
  clim?: ArrayLike<number>;
  /** Default 'linear'. */
  xscale?: Scale;
  yscale?: Scale;
  /** Lines across the frame at the ticks. Default false. */
  grid?: boolean;
  /** Of the ticks' labels, in pixels; other text scales with it. Default 12. */
  fontSize?: number;
  /** How the title and other labels are read. Default 'tex'. */
  interpreter?: Interpreter;
}

const LARGEST_FONT = 200;

const isShare = (value: unknown): value is number => isFiniteNumber(value) && value >= 0 && value <= 1;

function checkColormap(name: string, value: unknown): SvgOptions['colormap'] {
  if (typeof value === 'string') return checkChoice(name, value, COLORMAP_NAMES);
  const isRow = (row: unknown): boolean =>
    isNumberList(row) && row.length === 3 && Array.from(row).every(isShare);
  if (Array.isArray(value) && value.length > 0 && Array.from(value).every(isRow)) return value;
  throw badArgument(name, 'a name, or rows [r, g, b] from 0 to 1', value);
}

const checkScale = (name: string, value: unknown): Scale => checkChoice(name, value, ['linear', 'log']);

type Checks = { [Name in keyof SvgOptions]-?: (name: string, value: unknown) => SvgOptions[Name] };

const CHECKS: Checks = {
  rect: checkRect,
  title: checkText,
  xlabel: checkText,
  ylabel: checkText,
  width: checkSide,
  height: checkSide,
  samples: checkSamples,
  mesh: checkMesh,
  regions: checkPolygons,
  regionsColor: checkText,
  regionsLabel: checkText,
  points: checkPoints,
  pointsLabel: checkText,
  equal: checkBoolean,
  color: checkText,
  lineWidth: checkPositive,
  dash: (name, value) => checkChoice(name, value, DASHES),
  key: checkBoolean,
  background: checkText,
  bands: checkBands,
  bandsAlpha: (name, value) => {
    if (isShare(value)) return value;
    throw badArgument(name, 'a number from 0 to 1', value);
  },
  labels: (name, value) => {
    if (typeof value === 'boolean' || isNumberList(value)) return value;
    throw badArgument(name, 'true, false or a list of levels', value);
  },
  colorbar: (name, value) => {
    if (typeof value === 'string') return checkText(name, value);
    if (typeof value === 'boolean') return value;
    throw badArgument(name, 'true, false or a label', value);
  },
  colormap: checkColormap,
  clim: (name, value) => {
    if (
      isNumberList(value) &&
      value.length === 2 &&
      Number.isFinite(value[1] - value[0]) &&
      value[0] < value[1]
    )
      return value;
    throw badArgument(name, 'two finite numbers [min, max] with min < max', value);
  },
  xscale: checkScale,
  yscale: checkScale,
  grid: checkBoolean,
  fontSize: (name, value) => {
    if (isFiniteNumber(value) && value >= 1 && value <= LARGEST_FONT) return value;
    throw badArgument(name, `a number of pixels from 1 to ${LARGEST_FONT}`, value);
  },
  interpreter: (name, value) => checkChoice(name, value, INTERPRETERS),
};

export function checkSvgOptions(options: SvgOptions): void {
  const names = Object.keys(CHECKS) as (keyof SvgOptions)[];
  const given = checkOptions('options', options, names);
  for (const name of names) if (given[name] !== undefined) CHECKS[name](name, given[name]);
  const { rect, xscale, yscale } = options;
  if (rect && ((xscale === 'log' && rect[0] <= 0) || (yscale === 'log' && rect[2] <= 0))) {
    throw badArgument('rect', 'positive along a log axis', rect);
  }
}

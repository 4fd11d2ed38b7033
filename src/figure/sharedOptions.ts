// The options that `toSvg`, `traceToSvg` and `surfaceToSvg` have in common: their checks and their effect.
import { checkBoolean, checkChoice, checkOptions, checkRect, isFiniteNumber } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import type { Rect } from '../core/types.js';
import { SIDES, type Side } from './model/box.js';
import {
  checkCount,
  checkShare,
  checkSide,
  checkText,
  isLimits,
  isNumberList,
  isShare,
  LARGEST_FONT,
  MAX_COLORS,
  MAX_SIZE,
} from './model/check.js';
import { COLORMAP_NAMES } from './colour/colormaps.js';
import { checkLength, unitOf, type Length } from './model/lengths.js';
import type { Axes, Axis } from './model/model.js';
import type { WarningListener } from './model/warnings.js';
import { typefaceFromFile } from './text/fontFile.js';
import { streamSvg } from './svg/renderSvg.js';
import { DASHES, INTERPRETERS, type Dash, type Interpreter, type Rgb } from './model/style.js';

export interface StyleOptions {
  /** The part of the plane to show. Default: round limits that hold all that is drawn. */
  rect?: Readonly<Rect> | ArrayLike<number>;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  /** Pixels, or a length such as '85mm', '8.5cm', '3.3in' or '240pt'. Default 560 by 420, less what `equal` leaves empty. */
  width?: Length;
  height?: Length;
  /** A unit is as long on every axis. Default false in `toSvg`, and true in the others. */
  equal?: boolean;
  /** One CSS colour for all curves. Default in `toSvg`: a colour for each level. */
  color?: string;
  /** Pixels, or a length such as '0.5pt'. Default 1.25. */
  lineWidth?: Length;
  dash?: Dash;
  /** A CSS colour, or 'none'. Default white. */
  background?: string;
  /** Lines across the frame at the ticks. Default false, but true on three axes. */
  grid?: boolean;
  /** Pixels of the ticks' labels, with other text in proportion; or, with a unit as in '8pt', the size of all text. Default 12. */
  fontSize?: Length;
  /** 'sans', 'serif' or 'mono', which measure like Helvetica, Times and Courier, or the bytes of a font file. */
  font?: string | Uint8Array;
  /** How the title and other labels are read. Default 'tex'. */
  interpreter?: Interpreter;
  /** Hears of text that is not drawn as asked. Default: `process.emitWarning`, or the console. */
  onWarning?: WarningListener;
}

/** For drawings that fill areas and have a colour map. */
export interface ColorOptions {
  /** Of bands, regions and faces, from 0 to 1. Default 1. */
  opacity?: number;
  /** A string names the bar. Default: true if there are bands. */
  colorbar?: boolean | string;
  /** A name such as 'viridis', or rows [r, g, b] from 0 to 1. Default 'parula'. */
  colormap?: string | readonly ArrayLike<number>[];
  /** The levels at the ends of the colour map. Default: levels are spread over it by rank. */
  clim?: ArrayLike<number>;
  /** The level in the middle of the colour map. Default: 0 for a diverging map, if the levels lie around it. */
  colorCenter?: number;
  /** Where the colour bar stands. Default 'right'. */
  colorbarSide?: Side;
}

/** Height over width of a figure whose width alone is given, and the most that `equal` may make of it. */
const DEFAULT_ASPECT = 3 / 4;
const TALLEST = 1.3;

/** A check for each option, which throws if the value is bad. */
export type Checks<Options> = Record<keyof Options, (name: string, value: unknown) => unknown>;

export const checkDash = (name: string, value: unknown): Dash => checkChoice(name, value, DASHES);

export function checkSwitchOrText(name: string, value: unknown): boolean | string {
  if (typeof value === 'string') return checkText(name, value);
  if (typeof value === 'boolean') return value;
  throw badArgument(name, 'true, false or a string', value);
}

const checkLineWidth = (name: string, value: unknown): number => checkLength(name, value, 0, MAX_SIZE);
const checkFontSize = (name: string, value: unknown): number => checkLength(name, value, 1, LARGEST_FONT);

export const lineWidthOf = ({ lineWidth }: StyleOptions): number | undefined =>
  lineWidth === undefined ? undefined : checkLineWidth('lineWidth', lineWidth);

export const STYLE_CHECKS: Checks<StyleOptions> = {
  rect: checkRect,
  title: checkText,
  xlabel: checkText,
  ylabel: checkText,
  width: checkSide,
  height: checkSide,
  equal: checkBoolean,
  color: checkText,
  lineWidth: checkLineWidth,
  dash: checkDash,
  background: checkText,
  grid: checkBoolean,
  fontSize: checkFontSize,
  font: (name, value) => {
    if (value instanceof Uint8Array) return typefaceFromFile(value);
    if (typeof value === 'string') return checkText(name, value);
    throw badArgument(name, "a name such as 'serif', or the bytes of a font file", value);
  },
  interpreter: (name, value) => checkChoice(name, value, INTERPRETERS),
  onWarning: (name, value) => {
    if (typeof value !== 'function') throw badArgument(name, 'a function', value);
  },
};

export const COLOR_CHECKS: Checks<ColorOptions> = {
  opacity: checkShare,
  colorCenter: (name, value) => {
    if (!isFiniteNumber(value)) throw badArgument(name, 'a finite number', value);
  },
  colorbarSide: (name, value) => checkChoice(name, value, SIDES),
  colorbar: checkSwitchOrText,
  colormap: (name, value) => {
    if (typeof value === 'string') return checkChoice(name, value, COLORMAP_NAMES);
    if (Array.isArray(value)) checkCount(name, value.length, 'colours', MAX_COLORS);
    const isRow = (row: unknown): boolean =>
      isNumberList(row) && row.length === 3 && Array.from(row).every(isShare);
    if (Array.isArray(value) && value.length > 0 && Array.from(value).every(isRow)) return value;
    throw badArgument(name, 'a name, or rows [r, g, b] from 0 to 1', value);
  },
  clim: (name, value) => {
    if (isLimits(value) && Number.isFinite(value[1] - value[0])) return value;
    throw badArgument(name, 'two finite numbers [min, max] with min < max', value);
  },
};

export function checkEach<Options>(options: Options, checks: Checks<Options>): void {
  const names = Object.keys(checks) as (keyof Options & string)[];
  const given = checkOptions('options', options, names);
  for (const name of names) if (given[name] !== undefined) checks[name](name, given[name]);
}

/** The axes with what the options give in place of their own. */
export function styled(axes: Axes, options: StyleOptions & ColorOptions & { zlabel?: string }): Axes {
  const { rect, clim, colormap, colorbar, colorCenter, fontSize, interpreter, equal, grid } = options;
  const axis = (name: 'x' | 'y' | 'z', k: number): Axis => ({
    ...axes[name],
    label: options[`${name}label`] ?? axes[name]?.label,
    limits: rect && k < 2 ? [rect[2 * k], rect[2 * k + 1]] : axes[name]?.limits,
    grid: grid ?? axes[name]?.grid,
  });
  return {
    ...axes,
    x: axis('x', 0),
    y: axis('y', 1),
    z: axis('z', 2),
    title: options.title ?? axes.title,
    dataAspect: equal === undefined ? axes.dataAspect : equal ? [1, 1, 1] : undefined,
    font: {
      family: options.font,
      size: fontSize === undefined ? undefined : checkFontSize('fontSize', fontSize),
      interpreter,
    },
    evenText: typeof fontSize === 'string',
    clim: clim && [clim[0], clim[1]],
    colorCenter,
    colormap: typeof colormap === 'object' ? colormap.map((row): Rgb => [row[0], row[1], row[2]]) : colormap,
    colorbar: (colorbar ?? options.colorbarSide !== undefined) !== false && {
      side: options.colorbarSide,
      axis: { label: typeof colorbar === 'string' ? colorbar : undefined },
      steps: true,
    },
  };
}

/** The document of one axes, called `name` if it has no title. */
export function streamAxes(axes: Axes, options: StyleOptions, name: string): Iterable<string> {
  const { background, title, onWarning } = options;
  const [width, given] = [options.width, options.height].map((side) =>
    side === undefined ? undefined : checkSide('each side', side),
  );
  const unit = unitOf(options.width) ?? unitOf(options.height);
  // A width for print brings its height along.
  const tallest = unitOf(options.width) && width! * (axes.dataAspect ? TALLEST : DEFAULT_ASPECT);
  const figure = { axes: [axes], width, height: given, tallest, unit, background, name: title || name };
  return streamSvg(figure, onWarning);
}

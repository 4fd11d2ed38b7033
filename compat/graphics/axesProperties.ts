import { badArgument } from '../../src/core/errors.js';
import { readMatrix, readVector } from '../../src/core/matrix.js';
import { colormap, COLORMAP_NAMES } from '../../src/figure/colormaps.js';
import type { Limits } from '../../src/figure/model.js';
import type { Rgb } from '../../src/figure/style.js';
import type { Check } from './handle.js';
import {
  automatic,
  checkLines,
  choice,
  COMMON,
  FONT,
  inert,
  listOf,
  numbers,
  onOff,
  plainArray,
  positive,
  property,
  readOnly,
  unheeded,
  type Numbers,
} from './properties.js';
import type { TextHandle } from './textHandle.js';
import { COLOR_ORDER, INK, oneOf } from './values.js';

/** An infinite limit is chosen automatically. */
function checkLimits(name: string, value: unknown): Readonly<Limits> {
  const [min, max, ...more] = readVector(name, value);
  if (min < max && more.length === 0) return Object.freeze<Limits>([min, max]);
  throw badArgument(name, 'two numbers [min, max] with min < max', value);
}

export const checkTicks: Check<Numbers> = (name, value) => {
  const ticks = numbers()(name, value);
  if (ticks.every((tick, k) => k === 0 || tick > ticks[k - 1])) return ticks;
  throw badArgument(name, 'rising numbers', value);
};

export const checkTickLabels: Check<string[]> = (name, value) =>
  listOf(checkLines(name, ArrayBuffer.isView(value) ? Array.from(readVector(name, value)) : value));

export function checkColormap(name: string, value: unknown): Rgb[] {
  if (typeof value === 'string') {
    const word = value.toLowerCase() === 'default' ? 'parula' : value;
    return colormap(oneOf(...COLORMAP_NAMES)(name, word));
  }
  const matrix = readMatrix(name, value);
  if (matrix.columns !== 3 || !matrix.values.every((part) => part >= 0 && part <= 1)) {
    throw badArgument(name, "a colour map's name, or rows [r, g, b] from 0 to 1", value);
  }
  return (matrix.rows === 1 ? [plainArray(matrix)] : plainArray(matrix)) as Rgb[];
}

/** The properties that each axis has: XLim, YLim, ZLim and so on. */
const RULER = {
  Lim: automatic(checkLimits),
  Tick: automatic(checkTicks),
  TickLabel: automatic(checkTickLabels),
  Label: readOnly<TextHandle>(),
  Scale: choice('linear', 'log'),
  Dir: choice('normal', 'reverse'),
  Grid: onOff('off'),
  ...inert({ Color: INK, MinorTick: 'off', MinorGrid: 'off', TickLabelRotation: 0 }),
};

export const AXIS_NAMES = ['X', 'Y', 'Z'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

const RULERS = Object.fromEntries(
  AXIS_NAMES.flatMap((axis) => Object.entries(RULER).map(([name, row]) => [axis + name, row])),
) as { [Name in keyof typeof RULER as `${AxisName}${Name}`]: (typeof RULER)[Name] };

export const AXES = {
  ...COMMON,
  ...FONT,
  ...RULERS,
  /** 'add' while hold is on. */
  NextPlot: choice('replace', 'add', 'replacechildren'),
  Title: readOnly<TextHandle>(),
  Children: readOnly<object[]>(),
  /** 12 pixels, the size of tick labels in every figure. */
  FontSize: positive(9),
  Box: onOff('on'),
  CLim: automatic(checkLimits),
  Colormap: automatic(checkColormap),
  ColorOrder: property(COLOR_ORDER, checkColormap),
  ColorOrderIndex: positive(1),
  DataAspectRatio: automatic(numbers(3)),
  PlotBoxAspectRatio: automatic(numbers(3)),
  XLimitMethod: choice('tickaligned', 'tight', 'padded'),
  View: property<Numbers>(Object.freeze([0, 90]), numbers(2)),
  Position: unheeded([0.13, 0.11, 0.775, 0.815]),
  OuterPosition: unheeded([0, 0, 1, 1]),
  XAxisLocation: unheeded('bottom'),
  YAxisLocation: unheeded('left'),
  ColorScale: unheeded('linear'),
  ...inert({
    Color: [1, 1, 1],
    Units: 'normalized',
    Layer: 'bottom',
    LineWidth: 0.5,
    TickDir: 'in',
    TickLength: [0.01, 0.025],
    TickLabelInterpreter: 'tex',
    GridColor: INK,
    GridAlpha: 0.15,
    GridLineStyle: '-',
    LooseInset: [0, 0, 0, 0],
    TightInset: [0, 0, 0, 0],
  }),
};

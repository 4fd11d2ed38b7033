import type { Curve } from '../src/core/types.js';
import { checkCurves } from '../src/figure/check.js';
import { addPlot, contentsOf, type AxesHandle, type Plotted } from './graphics/axesHandle.js';
import { createContour, withLineSpec, type CurvesHandle } from './graphics/contourHandle.js';
import { takeAxes } from './graphics/current.js';
import { refuse, setProperties } from './graphics/handle.js';
import { createLine, type LineHandle } from './graphics/lineHandle.js';
import { parseLineSpec } from './graphics/lineSpec.js';
import { plotSeries } from './graphics/plotSeries.js';
import { withIdentifier, type Numeric } from './numeric.js';

/** The colours that MATLAB, from R2014b to R2024b, gives in turn to lines that name none. */
const COLOR_ORDER = [
  [0, 0.447, 0.741],
  [0.85, 0.325, 0.098],
  [0.929, 0.694, 0.125],
  [0.494, 0.184, 0.556],
  [0.466, 0.674, 0.188],
  [0.301, 0.745, 0.933],
  [0.635, 0.078, 0.184],
].map((rgb) => Object.freeze(rgb));

/** In points: twice MATLAB's hairline, to stand out from the evaluation points under it. */
const CURVE_WIDTH = 1;

function plotCurves(axes: AxesHandle, [given, ...rest]: unknown[]): CurvesHandle {
  const checked = withIdentifier('MATLAB:plot:InvalidData', () => checkCurves('plot: curves', given));
  const curves = checked.map((curve) => ({ ...curve, points: curve.points.slice() }));
  const plotted = createContour(() => ({ curves }), {}, {});
  setProperties('plot', plotted.handle, ['LineWidth', CURVE_WIDTH]);
  setProperties('plot', plotted.handle, withLineSpec(rest));
  addPlot(axes, [plotted]);
  return plotted.handle;
}

function plotLines(axes: AxesHandle, args: unknown[]): LineHandle[] {
  const lines: Plotted<LineHandle>[] = [];
  const firstColor = axes.NextPlot === 'add' ? contentsOf(axes).colorsUsed : 0;
  let colorsUsed = 0;
  let at = 0;
  const isData = (): boolean => at < args.length && typeof args[at] !== 'string';
  if (!isData()) refuse('MATLAB:minrhs', 'plot: the first argument', 'numbers or curves', args[0]);
  while (isData()) {
    const data = [args[at++]];
    if (isData()) data.push(args[at++]);
    const spec = parseLineSpec(args[at]);
    if (spec) at++;
    if (spec?.Marker) spec.LineStyle ??= 'none';
    for (const points of plotSeries(data)) {
      const line = createLine(points, COLOR_ORDER[(firstColor + colorsUsed) % COLOR_ORDER.length]);
      if (!spec?.Color) colorsUsed++;
      Object.assign(line.handle, spec);
      lines.push(line);
    }
  }
  const handles = lines.map(({ handle }) => handle);
  // Properties are checked even when the data are empty.
  const targets = handles.length > 0 ? handles : [createLine(new Float64Array(), 'none').handle];
  for (const handle of targets) setProperties('plot', handle, args.slice(at));
  addPlot(axes, lines, colorsUsed);
  return handles;
}

function isCurveList(value: unknown): boolean {
  return Array.isArray(value) && typeof value[0] === 'object' && value[0] !== null && 'points' in value[0];
}

/**
 * MATLAB's `plot(ax?, X?, Y, lineSpec?, …, 'Name', value, …)`. Returns the line's handle, or a list if there
 * is not exactly one. Beyond MATLAB, `plot(curves, …)` draws level curves coloured by level.
 */
export function plot(x: ArrayLike<number>, y: ArrayLike<number>, ...style: (string | number)[]): LineHandle;
export function plot(curves: Curve[], ...style: unknown[]): CurvesHandle;
export function plot(axes: AxesHandle, curves: Curve[], ...style: unknown[]): CurvesHandle;
export function plot(first: AxesHandle | Numeric, ...rest: unknown[]): LineHandle | LineHandle[];
export function plot(...args: unknown[]): CurvesHandle | LineHandle | LineHandle[] {
  const [axes, rest] = takeAxes(args);
  if (isCurveList(rest[0])) return plotCurves(axes, rest);
  const handles = plotLines(axes, rest);
  return handles.length === 1 ? handles[0] : handles;
}

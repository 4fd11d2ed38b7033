import { checkOptions } from '../core/check.js';
import { pickCoordinates } from '../core/spaceMesh.js';
import { checkText } from './check.js';
import { coordinateAxes, type Sight } from './coordinateAxes.js';
import type { LineMark } from './marks/Mark.js';
import type { Axes } from './model.js';
import { renderSvg } from './renderSvg.js';
import { checkSvgOptions, type SvgOptions } from './svgOptions.js';
import { type Traced, tracedLines } from './tracedLines.js';

/** The options that mean what they do in `toSvg`. */
const SHARED = [
  'title',
  'xlabel',
  'ylabel',
  'width',
  'height',
  'equal',
  'color',
  'lineWidth',
  'dash',
  'background',
  'grid',
  'fontSize',
  'interpreter',
] as const;

export interface TraceSvgOptions extends Sight, Pick<SvgOptions, Exclude<(typeof SHARED)[number], 'equal'>> {
  zlabel?: string;
}

export const TRACE_OPTIONS = ['axes', 'view', 'bounds', 'zlabel', ...SHARED];

const CURVE_COLOR = '#17508c';

/** Flat polylines of R^n, seen on the coordinates `indices`. */
export function projectedLines(lines: ArrayLike<number>[], dimension: number, indices: number[]): LineMark {
  const pick = (kept: number[]): Float64Array[] =>
    lines.map((line) => pickCoordinates(line, dimension, kept));
  return {
    kind: 'line',
    lines: pick(indices.slice(0, 2)),
    heights: indices.length > 2 ? pick([indices[2]]) : undefined,
  };
}

/** Empty axes that hold the flat `lists` of points, with the text and style of the options, which are checked. */
export function styledAxes(
  lists: ArrayLike<number>[],
  dimension: number,
  options: TraceSvgOptions,
): { axes: Axes; indices: number[] } {
  checkSvgOptions(Object.fromEntries(SHARED.map((name) => [name, options[name]])));
  if (options.zlabel !== undefined) checkText('zlabel', options.zlabel);
  const { axes, indices } = coordinateAxes(lists, dimension, options);
  const { fontSize, interpreter, grid = indices.length > 2 } = options;
  for (const name of ['title', 'xlabel', 'ylabel', 'zlabel'] as const) {
    const text = options[name];
    axes[name] = text && interpreter ? { text, interpreter } : (text ?? axes[name]);
  }
  return { axes: { ...axes, grid, fontSize }, indices };
}

/** The axes of `traceToSvg`, for a figure that has several or adds marks. */
export function traceAxes(result: Traced, options: TraceSvgOptions = {}): Axes {
  const { dimension, lines } = tracedLines(result);
  checkOptions('options', options, TRACE_OPTIONS);
  const { axes, indices } = styledAxes(lines, dimension, options);
  const { color = CURVE_COLOR, lineWidth: width, dash } = options;
  return { ...axes, marks: [{ ...projectedLines(lines, dimension, indices), color, width, dash }] };
}

/** Draws traced curves on two coordinates, or on three from a view, and returns the SVG document. */
export function traceToSvg(result: Traced, options: TraceSvgOptions = {}): string {
  const axes = [traceAxes(result, options)];
  const { width, height, background, title } = options;
  return renderSvg({ axes, width, height, background, name: title || 'Traced curves' });
}

import { pickCoordinates } from '../core/spaceMesh.js';
import { checkText } from './model/check.js';
import { coordinateAxes, type Sight } from './coordinateAxes.js';
import type { LineMark } from './marks/line.js';
import type { Axes } from './model/model.js';
import {
  checkEach,
  type Checks,
  lineWidthOf,
  streamAxes,
  STYLE_CHECKS,
  styled,
  type StyleOptions,
} from './sharedOptions.js';
import { wholeSvg } from './svg/renderSvg.js';
import { type Traced, tracedLines } from './tracedLines.js';

export interface TraceSvgOptions extends Sight, StyleOptions {
  zlabel?: string;
}

/** For an option that can be judged only against the dimension, where it is used. */
export const checkedLater = (): void => undefined;

export const TRACE_CHECKS: Checks<TraceSvgOptions> = {
  ...STYLE_CHECKS,
  zlabel: checkText,
  axes: checkedLater,
  view: checkedLater,
  bounds: checkedLater,
};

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

/** The axes of `traceToSvg`, for a figure that has several or adds marks. */
export function traceAxes(result: Traced, options: TraceSvgOptions = {}): Axes {
  const { dimension, lines } = tracedLines(result);
  checkEach(options, TRACE_CHECKS);
  const { axes, indices } = coordinateAxes(lines, dimension, options);
  const { color = CURVE_COLOR, dash } = options;
  const width = lineWidthOf(options);
  return styled(
    { ...axes, marks: [{ ...projectedLines(lines, dimension, indices), color, width, dash }] },
    options,
  );
}

/** `traceToSvg`, in pieces. */
export function streamTrace(result: Traced, options: TraceSvgOptions): Iterable<string> {
  return streamAxes(traceAxes(result, options), options, 'Traced curves');
}

/** Draws traced curves on two coordinates, or on three from a view, and returns the SVG document. */
export function traceToSvg(result: Traced, options: TraceSvgOptions = {}): string {
  return wholeSvg(streamTrace(result, options));
}

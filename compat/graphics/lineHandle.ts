import { checkPositive } from '../../src/core/check.js';
import type { LineMark } from '../../src/figure/model.js';
import type { Plotted } from './axesHandle.js';
import { createHandle } from './handle.js';
import {
  checkLineStyle,
  checkOnOff,
  colorOr,
  cssColor,
  LINE_STYLES,
  MARKERS,
  oneOf,
  PIXELS_PER_POINT,
  type Color,
  type LineStyle,
  type MarkerName,
  type OnOff,
} from './values.js';

export interface LineHandle {
  readonly Type: 'line';
  readonly XData: number[];
  readonly YData: number[];
  Color: Color;
  LineStyle: LineStyle;
  LineWidth: number;
  Marker: MarkerName;
  MarkerSize: number;
  MarkerEdgeColor: Color;
  MarkerFaceColor: Color;
  Visible: OnOff;
}

/** `points` is x0, y0, x1, y1, … */
export function createLine(points: Float64Array, color: Color): Plotted<LineHandle> {
  const coordinates = (axis: number): number[] =>
    Array.from({ length: points.length / 2 }, (_, i) => points[2 * i + axis]);
  const handle = createHandle<LineHandle>(
    {
      Type: 'line',
      get XData(): number[] {
        return coordinates(0);
      },
      get YData(): number[] {
        return coordinates(1);
      },
      Color: color,
      LineStyle: '-',
      LineWidth: 0.5,
      Marker: 'none',
      MarkerSize: 6,
      MarkerEdgeColor: 'auto',
      MarkerFaceColor: 'none',
      Visible: 'on',
    },
    {
      Color: colorOr('none'),
      LineStyle: checkLineStyle,
      LineWidth: checkPositive,
      Marker: oneOf(...Object.keys(MARKERS)),
      MarkerSize: checkPositive,
      MarkerEdgeColor: colorOr('auto', 'none'),
      MarkerFaceColor: colorOr('none'),
      Visible: checkOnOff,
    },
    ['DisplayName', 'LineJoin', 'MarkerIndices'],
  );
  const mark = (): LineMark => ({
    kind: 'line',
    lines: [points],
    color: cssColor(handle.Color),
    dash: LINE_STYLES[handle.LineStyle],
    width: handle.LineWidth * PIXELS_PER_POINT,
    marker: MARKERS[handle.Marker],
    markerSize: handle.MarkerSize * PIXELS_PER_POINT,
    markerColor: cssColor(handle.MarkerEdgeColor),
    markerFill: cssColor(handle.MarkerFaceColor),
  });
  return { handle, mark };
}

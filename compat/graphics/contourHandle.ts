import { checkPositive } from '../../src/core/check.js';
import type { Curve, Rect } from '../../src/core/types.js';
import type { ContourMark } from '../../src/figure/model.js';
import type { Plotted } from './axesHandle.js';
import { createHandle, type Check } from './handle.js';
import { parseLineSpec } from './lineSpec.js';
import {
  checkLineStyle,
  checkOnOff,
  colorOr,
  cssColor,
  LINE_STYLES,
  PIXELS_PER_POINT,
  type Color,
  type LineStyle,
  type OnOff,
} from './values.js';

/** What every drawing of level curves has, wherever the curves came from. */
export interface CurvesHandle {
  readonly Type: 'contour';
  /** 'flat' colours by level. `LineColor` and `Color` are its older names. */
  EdgeColor: Color;
  LineColor: Color;
  Color: Color;
  LineStyle: LineStyle;
  LineWidth: number;
  Visible: OnOff;
}

const UNSUPPORTED = [
  'DisplayName',
  'EdgeAlpha',
  'FaceAlpha',
  'FaceColor',
  'Fill',
  'LabelColor',
  'LabelFormat',
  'LabelSpacing',
  'ShowText',
  'TextList',
  'TextStep',
];

/** `own` holds the properties that belong to the source of the curves; accessors among them stay live. */
export function createContour<Own extends object>(
  shown: () => { curves: Curve[]; domain?: Rect },
  own: Own,
  ownChecks: { [Name in keyof Own]?: Check },
): Plotted<CurvesHandle & Own> {
  const style: CurvesHandle = {
    Type: 'contour',
    EdgeColor: 'flat',
    get LineColor(): Color {
      return style.EdgeColor;
    },
    set LineColor(color) {
      style.EdgeColor = color;
    },
    get Color(): Color {
      return style.EdgeColor;
    },
    set Color(color) {
      style.EdgeColor = color;
    },
    LineStyle: '-',
    LineWidth: 0.5,
    Visible: 'on',
  };
  const checkColor = colorOr('flat', 'none');
  const handle = createHandle(
    Object.defineProperties(style, Object.getOwnPropertyDescriptors(own)),
    {
      EdgeColor: checkColor,
      LineColor: checkColor,
      Color: checkColor,
      LineStyle: checkLineStyle,
      LineWidth: checkPositive,
      Visible: checkOnOff,
      ...ownChecks,
    },
    UNSUPPORTED,
  ) as CurvesHandle & Own;
  const mark = (): ContourMark => ({
    kind: 'contour',
    ...shown(),
    color: cssColor(handle.EdgeColor),
    dash: LINE_STYLES[handle.LineStyle],
    width: handle.LineWidth * PIXELS_PER_POINT,
  });
  return { handle, mark };
}

/** The name-value pairs that a leading line spec stands for. As in MATLAB, contours ignore its marker. */
export function withLineSpec(args: unknown[]): unknown[] {
  const spec = parseLineSpec(args[0]);
  if (!spec) return args;
  return [
    ...Object.entries(spec)
      .filter(([name]) => name !== 'Marker')
      .flat(),
    ...args.slice(1),
  ];
}

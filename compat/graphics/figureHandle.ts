import { badArgument } from '../../src/core/errors.js';
import { checkSide, checkText, isNumberList } from '../../src/figure/check.js';
import type { Figure } from '../../src/figure/model.js';
import { axesData, createAxes, type AxesHandle } from './axesHandle.js';
import { createHandle } from './handle.js';
import { colorOr, checkOnOff, cssColor, type Color, type OnOff } from './values.js';

export interface FigureHandle {
  readonly Type: 'figure';
  readonly Number: number;
  /** The SVG's `<title>`. */
  Name: string;
  Color: Color;
  /** [left, bottom, width, height] in pixels; the last two are the size of the saved figure. */
  Position: readonly number[];
  /** Scripts hide the window of a figure that they only save. No window is ever opened. */
  Visible: OnOff;
  readonly CurrentAxes: AxesHandle;
}

function checkPosition(name: string, value: unknown): readonly number[] {
  if (!isNumberList(value) || value.length !== 4)
    throw badArgument(name, '[left, bottom, width, height]', value);
  checkSide(`the width in ${name}`, value[2]);
  checkSide(`the height in ${name}`, value[3]);
  return Object.freeze(Array.from(value));
}

export function createFigure(number: number): FigureHandle {
  return createHandle<FigureHandle>(
    {
      Type: 'figure',
      Number: number,
      Name: '',
      Color: Object.freeze([1, 1, 1]),
      Position: Object.freeze([0, 0, 560, 420]),
      Visible: 'off',
      CurrentAxes: createAxes(),
    },
    { Name: checkText, Color: colorOr('none'), Position: checkPosition, Visible: checkOnOff },
    ['Colormap', 'NumberTitle', 'PaperPosition', 'Units'],
  );
}

export function figureData(figure: FigureHandle): Figure {
  return {
    axes: [axesData(figure.CurrentAxes)],
    name: figure.Name,
    background: cssColor(figure.Color),
    width: figure.Position[2],
    height: figure.Position[3],
  };
}

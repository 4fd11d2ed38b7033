import { checkPositive } from '../src/core/check.js';
import { badArgument } from '../src/core/errors.js';
import type { Figure } from '../src/figure/model.js';
import { axesData, type AxesHandle } from './graphics/axesHandle.js';
import { findFigure } from './graphics/current.js';
import { figureData, type FigureHandle } from './graphics/figureHandle.js';
import { createHandle, isHandle, refuse, setProperties } from './graphics/handle.js';
import { checkOnOff, type Color, colorOr, cssColor, oneOf } from './graphics/values.js';
import { destinationOf, writeFigure } from './graphics/writeFigure.js';

interface Settings {
  Type: 'exportgraphics';
  Resolution?: number;
  BackgroundColor: Color;
  ContentType: string;
  Colorspace: string;
  Append: boolean;
}

function checkAppend(name: string, value: unknown): false {
  if (checkOnOff(name, value) === 'on')
    throw badArgument(name, 'false, since a file holds one figure', value);
  return false;
}

/** Names are matched as a handle's properties are: in any case, and by a prefix. */
function readSettings(pairs: unknown[]): Settings {
  const settings = createHandle<Settings>(
    {
      Type: 'exportgraphics',
      Resolution: undefined,
      BackgroundColor: [1, 1, 1],
      ContentType: 'auto',
      Colorspace: 'rgb',
      Append: false,
    },
    {
      Resolution: checkPositive,
      BackgroundColor: colorOr('none', 'current'),
      ContentType: oneOf('auto', 'vector', 'image'),
      Colorspace: oneOf('rgb'),
      Append: checkAppend,
    },
  );
  setProperties('exportgraphics', settings, pairs);
  return settings;
}

/** One axes of a figure, at the size of its cells. */
function alone(figure: Figure, handle: AxesHandle): Figure {
  const { place, ...axes } = axesData(handle);
  const { rows = 1, columns = 1, rowSpan = 1, columnSpan = 1 } = place ?? {};
  return {
    axes: [axes],
    name: figure.name,
    background: figure.background,
    width: figure.width && Math.round((figure.width * columnSpan) / columns),
    height: figure.height && Math.round((figure.height * rowSpan) / rows),
  };
}

/** Writes a figure, a tiled layout or one axes: `exportgraphics(gca(), 'a.png', 'Resolution', 300)`. */
export function exportgraphics(
  target: FigureHandle | AxesHandle | { readonly Type: 'tiledlayout' },
  filename: string,
  ...pairs: unknown[]
): void {
  const figure = findFigure(target);
  if (!figure) {
    const name = 'exportgraphics: the first argument';
    refuse('MATLAB:exportgraphics:invalidHandle', name, 'an open figure or axes, such as gca()', target);
  }
  const destination = destinationOf('exportgraphics', filename);
  const { Resolution, BackgroundColor } = readSettings(pairs);
  const whole = figureData(figure);
  const data = isHandle<AxesHandle>(target, 'axes') ? alone(whole, target) : whole;
  const background = cssColor(BackgroundColor) ?? data.background;
  writeFigure('exportgraphics', { ...data, background }, destination, Resolution);
}

import { extname } from 'node:path';
import { checkBoolean, checkOptions } from '../src/core/check.js';
import { checkSamples } from '../src/figure/check.js';
import type { Axes } from '../src/figure/model.js';
import { renderSvg } from '../src/figure/renderSvg.js';
import { writeWhole } from '../src/io/files.js';
import type { AxesHandle } from './graphics/axesHandle.js';
import { findFigure } from './graphics/current.js';
import { figureData, type FigureHandle } from './graphics/figureHandle.js';
import { refuse } from './graphics/handle.js';
import { withIdentifier } from './numeric.js';

/** Additions to MATLAB's `saveas`. They change the file, not the figure. */
export interface SaveOptions {
  /** x, y, f triples, such as `info.samples` from `level`, drawn as dots under the rest. */
  samples?: ArrayLike<number>;
  /** Lists the levels beside their colours. */
  key?: boolean;
  /** A unit is as long on x as on y. */
  equal?: boolean;
}

function withOptions(axes: Axes, options: unknown): Axes {
  const {
    samples,
    key = false,
    equal = false,
  } = checkOptions('saveas: options', options, ['samples', 'key', 'equal']);
  const marks = [...axes.marks];
  if (samples !== undefined)
    marks.unshift({ kind: 'samples', samples: checkSamples('saveas: samples', samples) });
  return {
    ...axes,
    marks,
    key: checkBoolean('saveas: key', key),
    equal: checkBoolean('saveas: equal', equal),
  };
}

function svgPath(filename: unknown, format: unknown): string {
  if (typeof filename !== 'string' || filename === '') {
    refuse('MATLAB:saveas:invalidFilename', 'saveas: the file name', 'a string that is not empty', filename);
  }
  const extension = extname(filename).toLowerCase();
  if (format === undefined) {
    if (extension === '.svg') return filename;
    refuse(
      'MATLAB:saveas:badFormat',
      'saveas: the file name',
      'one that ends in .svg, the only format',
      filename,
    );
  }
  if (typeof format !== 'string' || format.toLowerCase() !== 'svg') {
    refuse('MATLAB:saveas:badFormat', 'saveas: the format', "'svg'", format);
  }
  return extension ? filename : `${filename}.svg`;
}

/** Writes a figure as SVG, whole or not at all: `saveas(gcf(), 'a.svg')` or `saveas(gcf(), 'a', 'svg')`. */
export function saveas(
  target: FigureHandle | AxesHandle | number,
  filename: string,
  ...rest: [options?: SaveOptions] | [format: string, options?: SaveOptions]
): void {
  const figure = findFigure(target);
  if (!figure) {
    refuse(
      'MATLAB:saveas:invalidHandle',
      'saveas: the first argument',
      'an open figure, such as gcf()',
      target,
    );
  }
  const [format, options = {}] = typeof rest[0] === 'object' ? [undefined, rest[0]] : rest;
  const path = svgPath(filename, format);
  const data = figureData(figure);
  const axes = withIdentifier('MATLAB:saveas:invalidOption', () =>
    data.axes.map((one) => withOptions(one, options)),
  );
  withIdentifier('MATLAB:print:CannotCreateOutputFile', () => writeWhole(path, renderSvg({ ...data, axes })));
}

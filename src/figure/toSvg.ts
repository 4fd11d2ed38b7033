import { checkBoolean, checkChoice, checkOptions, checkPositive, checkRect } from '../core/check.js';
import type { Curve, Rect } from '../core/types.js';
import { checkCurves, checkSamples, checkSide, checkText } from './check.js';
import { DASHES, type Axes, type Dash, type Mark } from './model.js';
import { renderSvg } from './renderSvg.js';

export interface SvgOptions {
  /** The part of the plane to show. Default: round limits that hold the curves and samples. */
  rect?: Readonly<Rect> | ArrayLike<number>;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  /** In pixels. Default 560 by 420, less what `equal` leaves empty. */
  width?: number;
  height?: number;
  /** x, y, f triples, as in `LevelResult.samples`, drawn as dots under the curves. */
  samples?: ArrayLike<number>;
  /** A unit is as long on x as on y. Default false. */
  equal?: boolean;
  /** One CSS colour for all curves. Default: a colour for each level. */
  color?: string;
  /** In pixels. Default 1.25. */
  lineWidth?: number;
  dash?: Dash;
  /** Lists the levels beside their colours. Default true; there is none when `color` is given. */
  key?: boolean;
  /** A CSS colour, or 'none'. Default white. */
  background?: string;
}

type Checks = { [Name in keyof SvgOptions]-?: (name: string, value: unknown) => SvgOptions[Name] };

const CHECKS: Checks = {
  rect: checkRect,
  title: checkText,
  xlabel: checkText,
  ylabel: checkText,
  width: checkSide,
  height: checkSide,
  samples: checkSamples,
  equal: checkBoolean,
  color: checkText,
  lineWidth: checkPositive,
  dash: (name, value) => checkChoice(name, value, DASHES),
  key: checkBoolean,
  background: checkText,
};

function checkSvgOptions(options: SvgOptions): void {
  const names = Object.keys(CHECKS) as (keyof SvgOptions)[];
  const given = checkOptions('options', options, names);
  for (const name of names) if (given[name] !== undefined) CHECKS[name](name, given[name]);
}

/** Draws curves in a pair of axes, and returns the SVG document. */
export function toSvg(curves: Curve[], options: SvgOptions = {}): string {
  const checked = checkCurves('curves', curves);
  checkSvgOptions(options);
  const { rect, title, xlabel, ylabel, samples, equal, color, lineWidth, dash, key = true } = options;
  const marks: Mark[] = [{ kind: 'contour', curves: checked, color, width: lineWidth, dash }];
  if (samples) marks.unshift({ kind: 'samples', samples });
  const axes: Axes = { marks, title, xlabel, ylabel, equal, key };
  if (rect) {
    axes.xlim = [rect[0], rect[1]];
    axes.ylim = [rect[2], rect[3]];
  }
  const { width, height, background } = options;
  return renderSvg({ axes: [axes], width, height, background, name: title || 'Level curves' });
}

import { checkBoolean, checkChoice, checkOptions, checkPositive, checkRect } from '../core/check.js';
import type { Curve, Rect } from '../core/types.js';
import { checkCurves, checkPoints, checkPolygons, checkSamples, checkSide, checkText } from './check.js';
import { pointsMark } from './marks/pointsMark.js';
import { DASHES, type Axes, type Dash, type Mark } from './model.js';
import { renderSvg } from './renderSvg.js';

/** x0, y0, x1, y1, …, or [x, y] pairs, or complex numbers. */
type Points = ArrayLike<number> | readonly (ArrayLike<number> | { re: number; im: number })[];

export interface SvgOptions {
  /** The part of the plane to show. Default: round limits that hold all that is drawn. */
  rect?: Readonly<Rect> | ArrayLike<number>;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  /** In pixels. Default 560 by 420, less what `equal` leaves empty. */
  width?: number;
  height?: number;
  /** x, y, f triples, as in `LevelResult.samples`, drawn as dots under the curves. */
  samples?: ArrayLike<number>;
  /** Polygons [outer, …holes], such as a chart's `stable`, shaded under everything else. */
  regions?: readonly (readonly Points[])[];
  /** A CSS colour. Default pale blue. */
  regionsColor?: string;
  /** Names the shading in a legend. */
  regionsLabel?: string;
  /** Marked with crosses, such as a pseudospectrum's `eigenvalues`. */
  points?: Points;
  /** Names the crosses in a legend. */
  pointsLabel?: string;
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
  regions: checkPolygons,
  regionsColor: checkText,
  regionsLabel: checkText,
  points: checkPoints,
  pointsLabel: checkText,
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
  if (options.regions) {
    const polygons = checkPolygons('regions', options.regions);
    marks.unshift({ kind: 'region', polygons, color: options.regionsColor, label: options.regionsLabel });
  }
  if (options.points) marks.push(pointsMark(checkPoints('points', options.points), options.pointsLabel));
  const axes: Axes = { marks, title, xlabel, ylabel, equal, key };
  if (rect) {
    axes.xlim = [rect[0], rect[1]];
    axes.ylim = [rect[2], rect[3]];
  }
  const { width, height, background } = options;
  return renderSvg({ axes: [axes], width, height, background, name: title || 'Level curves' });
}
